import { isInteger, parse, stringify } from 'lossless-json';
import { isNestedDeeperThan, isRecord, type Json } from './json.js';

// An integer beyond 2^53, such as a seed, travels and is stored as { "$int": "its digits" }. That
// survives every JSON parser between the edges, where these functions convert it.

export function exactInteger(digits: string): Json {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : { $int: digits };
}

/** The digits of a large integer, or undefined for any other value. */
export function digitsOf(value: unknown): string | undefined {
  if (!isRecord(value) || Object.keys(value).length !== 1) return undefined;
  return typeof value.$int === 'string' && /^-?[1-9]\d*$/.test(value.$int) ? value.$int : undefined;
}

export const MAX_JSON_NESTING = 64;

/** Like `JSON.parse`, but it rounds no integer, and refuses what would overflow a recursive reader. */
export function parseExactJson(text: string): Json {
  const value = JSON.parse(text) as Json;
  if (isNestedDeeperThan(value, MAX_JSON_NESTING)) {
    throw new SyntaxError(`It is nested more than ${MAX_JSON_NESTING} levels deep.`);
  }
  if (!/[:[,]\s*-?\d{16}/.test(text)) return value;
  return parse(text, null, {
    parseNumber: (digits) => (isInteger(digits) ? exactInteger(digits) : Number(digits)),
    onDuplicateKey: ({ newValue }) => newValue,
  }) as Json;
}

/** JSON for a provider, with large integers written as numbers. */
export function stringifyExactJson(value: unknown): string {
  const plain: unknown = JSON.parse(JSON.stringify(value ?? null), (_key, member: unknown) => {
    const digits = digitsOf(member);
    return digits === undefined ? member : BigInt(digits);
  });
  return stringifyValue(plain);
}

/** The library would trust an `isLosslessNumber` key in a user's object, so it sees only leaves. */
function stringifyValue(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(stringifyValue).join(',')}]`;
  if (!isRecord(value)) return stringify(value) ?? 'null';
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}:${stringifyValue(member)}`,
  );
  return `{${members.join(',')}}`;
}
