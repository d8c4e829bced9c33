import type { Context, Transaction } from '../context.js';
import { errorCode } from '../errors.js';
import { isStalePlan } from './preparing-client.js';
import { query, sql } from './sql.js';

const DEADLOCK = '40P01';

/**
 * Runs `work` in one commit, joining the caller's transaction if there is one. Inside, use `tx`
 * alone: the outer context would wait for a second connection while holding the first.
 */
export function transaction<Result>(
  ctx: Context | Transaction,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  if ('onCommit' in ctx) return work(ctx);
  const attempt = () => commit(ctx, work);
  // The order of locks makes deadlocks rare. The one that PostgreSQL gives up on has changed nothing.
  const again = (error: unknown) =>
    errorCode(error) === DEADLOCK || isStalePlan(error)
      ? attempt()
      : Promise.reject(error as Error);
  return attempt().catch(again).catch(again);
}

async function commit<Result>(
  ctx: Context,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  let committing: Transaction | undefined;
  try {
    return await ctx.database.transaction(async (db) => {
      const tx = { ...ctx, db, onCommit: [] };
      const result = await work(tx);
      committing = tx;
      return result;
    });
  } finally {
    // A commit whose answer was lost may well have happened.
    for (const callback of committing?.onCommit ?? []) callback();
  }
}

/** For waking others up: outside a transaction it runs at once, and after a rollback never. */
export function afterCommit(ctx: Context | Transaction, callback: () => void): void {
  if ('onCommit' in ctx) ctx.onCommit.push(callback);
  else callback();
}

/** Makes transactions that name the same thing take turns, where there is no row to lock yet. */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  await query(tx, sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
}
