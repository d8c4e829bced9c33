import { z } from 'zod';
import { UserError } from './errors.js';

/** Checks a mutation's input, and reports every field at fault at once. */
export function parseInput<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [first, ...others] = result.error.issues.map(({ path, message }) =>
    invalidInput(path.map(String), message),
  );
  if (!first) throw result.error;
  throw new UserError(first.code, first.message, { ...first.options, others });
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
