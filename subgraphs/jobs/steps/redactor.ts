import { toStorableJson, toStorableText } from '../../../platform/input.js';
import { mapStrings, type Json } from '../../../platform/json.js';

const SECRET_NAME =
  /authorization|cookie|password|secret|signature|credential|token$|^auth$|(^|[-_]|api)key$/i;
const SECRET_IN_TEXT =
  /(bearer\s+|[?&][\w-]*(?:key|token|secret|signature|sig|password)=|:\/\/[^/\s:@]+:(?=[^/\s]*@))[^\s&"'@]+/gi;
const REMOVED = '[removed]';
const MAX_STRING_LENGTH = 2000;
const MAX_JSON_LENGTH = 50_000;

/** Takes secrets out of what a step records: those it was handed, and what looks like one. */
export class Redactor {
  readonly #secrets: string[] = [];

  hide(secret: string): void {
    // Shorter values, such as "1", would blot out ordinary text.
    if (secret.length >= 6) this.#secrets.push(secret);
  }

  /** Only the secrets that it was handed, for a result that must otherwise stay as it is. */
  known(text: string): string {
    return this.#secrets.reduce((clean, secret) => clean.replaceAll(secret, REMOVED), text);
  }

  text(text: string): string {
    const clean = this.known(text).slice(0, MAX_STRING_LENGTH);
    return toStorableText(clean.replace(SECRET_IN_TEXT, `$1${REMOVED}`));
  }

  json(value: unknown): Json {
    const clean = mapStrings(toStorableJson(value), (text, path) =>
      SECRET_NAME.test(path.at(-1) ?? '') ? REMOVED : this.text(text),
    );
    const text = JSON.stringify(clean);
    return text.length > MAX_JSON_LENGTH
      ? toStorableText(`${text.slice(0, MAX_JSON_LENGTH)}…`)
      : clean;
  }
}
