import type { Transaction } from '../../../platform/context.js';
import { query, queryOne, sql, type Sql } from '../../../platform/database/sql.js';
import type { Hold } from './credit.entities.js';

/**
 * Takes credits from the lots that expire first, and names the parts `drawn`. The lots need no locks
 * of their own: the caller holds their wallet's.
 */
export function drawing(tenantId: string, walletId: string, amount: number): Sql {
  return sql`in_order AS (
               SELECT id, remaining, sum(remaining) OVER (ORDER BY expires_at NULLS LAST, id) - remaining AS earlier
               FROM billing.lots WHERE tenant_id = ${tenantId} AND wallet_id = ${walletId} AND remaining > 0
             ), drawn AS (
               SELECT id, least(remaining, ${amount} - earlier) AS amount FROM in_order WHERE earlier < ${amount}
             ), reduced AS (
               UPDATE billing.lots SET remaining = remaining - drawn.amount FROM drawn WHERE lots.id = drawn.id
             )`;
}

/** Takes a hold's credits, and notes how many came from each lot. */
export async function drawFromLots(tx: Transaction, hold: Hold): Promise<void> {
  const parts = await query<{ amount: number }>(
    tx,
    sql`WITH ${drawing(hold.tenantId, hold.walletId, hold.amount)}
        INSERT INTO billing.hold_parts (tenant_id, hold_id, lot_id, amount)
        SELECT ${hold.tenantId}, ${hold.id}, id, amount FROM drawn RETURNING amount`,
  );
  const drawn = parts.reduce((sum, { amount }) => sum + amount, 0);
  if (drawn !== hold.amount) throw new Error(`Wallet ${hold.walletId} disagrees with its lots.`);
}

/**
 * Puts a hold's credits back where they came from, less those that have been taken back meanwhile.
 * Gives how many that were, and the earliest expiry among the lots.
 */
export function returnToLots(
  tx: Transaction,
  hold: Hold,
): Promise<{ dueAt: Date | null; overdrawn: number }> {
  return queryOne(
    tx,
    sql`WITH part AS (
          SELECT lot_id, parts.amount, least(parts.amount, overdrawn) AS owed
          FROM billing.hold_parts AS parts JOIN billing.lots ON lots.id = lot_id
          WHERE parts.tenant_id = ${hold.tenantId} AND hold_id = ${hold.id}
        ), restored AS (
          UPDATE billing.lots SET remaining = remaining + part.amount - owed, overdrawn = overdrawn - owed
          FROM part WHERE lots.id = lot_id RETURNING expires_at, owed
        )
        SELECT min(expires_at) AS due_at, coalesce(sum(owed), 0) AS overdrawn FROM restored`,
  );
}
