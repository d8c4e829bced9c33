import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { publish } from '../../../platform/events/events.js';
import { quotaExceeded, quotaWarning } from '../events.js';
import { entitlementsOf, type Subject } from './entitlements.js';
import { limitRefusal } from './refusals.js';

/** A quota whose key ends in `PerMonth` starts again with each calendar month, in UTC. */
export function periodOf({ clock }: Context, key: string): string {
  return key.endsWith('PerMonth') ? clock.now().toISOString().slice(0, 7) : '';
}

function counterOf(ctx: Context, { tenantId, resourceId = tenantId }: Subject, key: string): Sql {
  return sql`${tenantId}::uuid, ${resourceId}::uuid, ${key}::text, ${periodOf(ctx, key)}::text`;
}

const isCounter = (counter: Sql) => sql`(tenant_id, subject_id, key, period) = (${counter})`;

interface CountChange {
  /** What the count becomes if it has no row yet, and what it becomes otherwise. */
  first: number;
  next: Sql;
  /** The change is refused if it would pass this. */
  ceiling?: number;
  /** Passing 80%, 90% and all of this is published, once each. */
  maximum?: number;
}

/** Gives the new count, or null if it was refused. The row stays locked, so of two takers of the last one, one gets it. */
export async function changeCount(
  tx: Transaction,
  subject: Subject,
  key: string,
  { first, next, ceiling = Number.MAX_SAFE_INTEGER, maximum }: CountChange,
): Promise<number | null> {
  if (first > ceiling) return null;
  const counter = counterOf(tx, subject, key);
  const [row] = await query<{ used: number; warned: number }>(
    tx,
    sql`INSERT INTO billing.quota_usage (tenant_id, subject_id, key, period, used) VALUES (${counter}, ${first})
        ON CONFLICT (tenant_id, subject_id, key, period) DO UPDATE SET used = ${next} WHERE ${next} <= ${ceiling}
        RETURNING used, warned`,
  );
  if (!row || maximum === undefined) return row?.used ?? null;

  const { used, warned } = row;
  const passed = [80, 90, 100].filter(
    (percent) =>
      percent > warned &&
      (percent < 100 ? used > 0 && used * 100 >= maximum * percent : used > maximum),
  );
  for (const percent of passed) {
    await (percent < 100
      ? publish(tx, quotaWarning, subject.tenantId, { key, percent, used, maximum })
      : publish(tx, quotaExceeded, subject.tenantId, { key, used, maximum }));
  }
  if (passed.length > 0)
    await query(
      tx,
      sql`UPDATE billing.quota_usage SET warned = ${passed.at(-1)} WHERE ${isCounter(counter)}`,
    );
  return used;
}

export async function resetCount(tx: Transaction, subject: Subject, key: string): Promise<void> {
  await query(
    tx,
    sql`DELETE FROM billing.quota_usage WHERE ${isCounter(counterOf(tx, subject, key))}`,
  );
}

/** Uses up part of a quota if that stays within `maximum`, and says whether it did. */
export async function tryTakeQuota(
  tx: Transaction,
  subject: Subject,
  key: string,
  { amount = 1, maximum }: { amount?: number; maximum?: number },
): Promise<boolean> {
  return (
    (await changeCount(tx, subject, key, {
      first: amount,
      next: sql`quota_usage.used + ${amount}`,
      ceiling: maximum,
      maximum,
    })) !== null
  );
}

/** Uses up part of a tenant's quota, or refuses with the plans that allow more. */
export async function takeQuota(
  tx: Transaction,
  tenantId: string,
  key: string,
  amount = 1,
): Promise<void> {
  const maximum = (await entitlementsOf(tx, { tenantId })).limits[key];
  if (!(await tryTakeQuota(tx, { tenantId }, key, { amount, maximum })))
    throw await limitRefusal(tx, key, maximum ?? Infinity);
}

export async function returnQuota(
  tx: Transaction,
  subject: Subject,
  key: string,
  amount = 1,
): Promise<void> {
  await query(
    tx,
    sql`UPDATE billing.quota_usage SET used = greatest(used - ${amount}, 0) WHERE ${isCounter(counterOf(tx, subject, key))}`,
  );
}

/** For a limit on something that the caller counts, under a lock of its own. */
export async function requireWithinLimit(
  ctx: Context,
  tenantId: string,
  key: string,
  count: number,
): Promise<void> {
  const maximum = (await entitlementsOf(ctx, { tenantId })).limits[key] ?? Infinity;
  if (count > maximum) throw await limitRefusal(ctx, key, maximum);
}
