import { UserError } from './errors.js';

/** Editors and shells on Windows write UTF-16, not always with a byte-order mark. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file as a person saved it, with no byte-order mark and with `\n` for line ends. */
export function decodeTextFile(bytes: Uint8Array, name: string): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text.replace(/\r\n?/g, '\n');
  } catch {
    // Reported below, like text with NUL in it.
  }
  throw new UserError('INVALID_INPUT', `${name} is not UTF-8 or UTF-16 text. Save it as UTF-8.`);
}
