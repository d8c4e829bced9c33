import type { Context, Transaction } from '../context.js';
import { query, sql } from './sql.js';

/**
 * Runs `work` in one commit, joining the caller's transaction if there is one. Inside, use `tx`
 * alone: the outer context would wait for a second connection while holding the first.
 */
export function transaction<Result>(
  ctx: Context | Transaction,
  work: (tx: Transaction) => Promise<Result>,
): Promise<Result> {
  if ('inTransaction' in ctx) return work(ctx);
  return ctx.database.transaction((db) => work({ ...ctx, db, inTransaction: true }));
}

/** Makes transactions that name the same thing take turns, where there is no row to lock yet. */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  await query(tx, sql`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
}
