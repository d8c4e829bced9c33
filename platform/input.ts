import { z } from 'zod';
import { UserError } from './errors.js';
import { isRecord, type Json, type JsonObject } from './json.js';

/** Checks a mutation's input, and reports every field at fault at once. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  refuseIfAny(
    result.error.issues.map(({ path, message }) => invalidInput(path.map(String), message)),
  );
  throw result.error;
}

export function invalidInput(path: readonly string[], problem: string): UserError {
  const message = path.length > 0 ? `${path.join('.')}: ${problem}` : problem;
  return new UserError('INVALID_INPUT', message, { field: ['input', ...path] });
}

/** A name or title: trimmed, and not empty. */
export function requiredText(maxLength = 200): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'must not be empty')
    .max(maxLength, `must be at most ${maxLength} characters`);
}

/** PostgreSQL stores neither NUL nor half of a surrogate pair. */
export function isStorableText(text: string): boolean {
  return !text.includes('\0') && text.isWellFormed();
}

export function assertStorableText(value: unknown, path: readonly string[] = []): void {
  if (typeof value === 'string' && !isStorableText(value)) {
    const problem = 'contains a NUL character or a lone surrogate';
    throw new UserError('INVALID_INPUT', `${path.join('.')}: ${problem}`, { field: path });
  }
  if (typeof value !== 'object' || value === null) return;
  for (const [key, member] of Object.entries(value)) {
    assertStorableText(key, path);
    assertStorableText(member, [...path, key]);
  }
}

/** For text from a provider or a program, which must not fail the write that records it. */
export function toStorableText(text: string): string {
  return text.replaceAll('\0', '').toWellFormed();
}

export function toStorableJson(value: unknown): Json {
  return JSON.parse(JSON.stringify(value ?? null), (_key, member: unknown) => {
    if (typeof member === 'string') return toStorableText(member);
    if (!isRecord(member)) return member;
    return Object.fromEntries(Object.entries(member).map(([key, it]) => [toStorableText(key), it]));
  }) as Json;
}

/** Text that may be empty. */
export function optionalText(maxLength = 2000): z.ZodString {
  return z.string().trim().max(maxLength, `must be at most ${maxLength} characters`);
}

export function integerFrom(min: number, max: number): z.ZodInt {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.int({ error }).min(min, { error }).max(max, { error });
}

export const jsonObject = z.custom<JsonObject>(isRecord, 'must be an object');

/** Throws several faults of one input as one error, if there are any. */
export function refuseIfAny([first, ...others]: readonly UserError[]): void {
  if (first) throw new UserError(first.code, first.message, { ...first.options, others });
}

/** The members that were given, for an update in which what is left out stays. */
export function givenIn<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as Partial<Values>;
}

export const hexColor = z
  .string()
  .trim()
  .toLowerCase()
  .regex(/^#[\da-f]{6}$/, 'must be a colour, as in #4f46e5');

export const webUrl = z
  .url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL' })
  .max(2000);
