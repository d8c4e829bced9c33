import type { Context, Transaction } from '../context.js';
import { transaction } from '../database/transaction.js';
import { Refusal, UserError } from '../errors.js';

/**
 * Writes files, then the rows that name them. In this order a crash leaves at worst a file that
 * nothing names, never a row without its file.
 */
export async function storeThenRecord<Result>(
  ctx: Context,
  files: readonly { key: string; content: Buffer }[],
  record: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  await Promise.all(files.map(({ key, content }) => ctx.storage.write(key, content)));
  return recordOrRemove(
    ctx,
    files.map(({ key }) => key),
    record,
  );
}

/** Writes the rows of files that are already stored, and removes the files if that is refused. */
export async function recordOrRemove<Result>(
  ctx: Context,
  keys: readonly string[],
  record: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  try {
    return await transaction(ctx, record);
  } catch (error) {
    // After any other error the commit may have gone through, so the files must stay.
    if (error instanceof UserError || error instanceof Refusal)
      await Promise.all(keys.map((key) => ctx.storage.remove(key)));
    throw error;
  }
}
