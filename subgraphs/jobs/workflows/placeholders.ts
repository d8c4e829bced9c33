import { stringifyExactJson } from '../../../platform/exact-json.js';
import { invalidInput } from '../../../platform/input.js';
import { mapStrings, type Json } from '../../../platform/json.js';

const PLACEHOLDER = /\{\{\s*([A-Za-z_]\w*(?:\.[\w-]+)*)\s*\}\}/g;
const WHOLE_VALUE = new RegExp(`^${PLACEHOLDER.source}$`);

/** What a placeholder names: a variable, or `steps`, a step and a path into its result. */
export type Placeholder = string[];

export function placeholdersIn(template: Json): Placeholder[] {
  const found: Placeholder[] = [];
  mapStrings(template, (text) => {
    for (const [, name = ''] of text.matchAll(PLACEHOLDER)) found.push(name.split('.'));
    return text;
  });
  return found;
}

/**
 * Fills a parsed template in one pass, so no value is ever read as JSON or as another placeholder.
 * A placeholder that is a whole value keeps its type. Within the string at `url`, values are encoded.
 */
export function fillIn(template: Json, valueOf: (placeholder: Placeholder) => Json): Json {
  return mapStrings(template, (text, path) => {
    const whole = WHOLE_VALUE.exec(text)?.[1];
    if (whole) return valueOf(whole.split('.'));
    const isUrl = path.length === 1 && path[0] === 'url';
    return text.replace(PLACEHOLDER, (_, name: string) => {
      const value = asText(valueOf(name.split('.')));
      return isUrl ? asUrlPart(value, name) : value;
    });
  });
}

function asText(value: Json): string {
  if (value === null) return '';
  return typeof value === 'string' ? value : stringifyExactJson(value);
}

function asUrlPart(text: string, name: string): string {
  // No encoding keeps these from moving up the path.
  if (text === '.' || text === '..')
    throw invalidInput(['variables', name], 'cannot be part of a URL');
  return encodeURIComponent(text);
}
