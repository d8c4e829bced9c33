import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Refusal } from '../../../platform/errors.js';
import { entitlementsOf, upgradesAbove, type Subject } from './entitlements.js';

/** A quota whose key ends in `PerMonth` starts again with each calendar month, in UTC. */
function counterOf({ clock }: Context, { tenantId, resourceId = tenantId }: Subject, key: string) {
  const period = key.endsWith('PerMonth') ? clock.now().toISOString().slice(0, 7) : '';
  return sql`${tenantId}::uuid, ${resourceId}::uuid, ${key}::text, ${period}::text`;
}

/**
 * Uses up part of a quota if that stays within `maximum`, and says whether it did. The counter's
 * row stays locked until the commit, so of two takers of the last one, only one gets it.
 */
export async function tryTakeQuota(
  tx: Transaction,
  subject: Subject,
  key: string,
  { amount = 1, maximum = Number.MAX_SAFE_INTEGER }: { amount?: number; maximum?: number },
): Promise<boolean> {
  if (amount > maximum) return false;
  const [taken] = await query(
    tx,
    sql`INSERT INTO billing.quota_usage (tenant_id, subject_id, key, period, used)
        VALUES (${counterOf(tx, subject, key)}, ${amount})
        ON CONFLICT (tenant_id, subject_id, key, period) DO UPDATE
          SET used = quota_usage.used + excluded.used
          WHERE quota_usage.used + excluded.used <= ${maximum}
        RETURNING used`,
  );
  return taken !== undefined;
}

/** Uses up part of a tenant's quota, or refuses with the plans that allow more. */
export async function takeQuota(
  tx: Transaction,
  tenantId: string,
  key: string,
  amount = 1,
): Promise<void> {
  const maximum = (await entitlementsOf(tx, { tenantId })).limits[key];
  if (await tryTakeQuota(tx, { tenantId }, key, { amount, maximum })) return;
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
    sql`UPDATE billing.quota_usage SET used = greatest(used - ${amount}, 0)
        WHERE (tenant_id, subject_id, key, period) = (${counterOf(tx, subject, key)})`,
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

async function limitRefusal(ctx: Context, key: string, maximum: number): Promise<Refusal> {
  const { plans, advice } = await upgradesAbove(ctx, key, maximum);
  const message = `This would pass your plan's limit "${key}" of ${maximum}.${advice}`;
  return new Refusal('ENTITLEMENT_REQUIRED', message, { limit: key, maximum, plans });
}

export async function recordSeats(tx: Transaction, tenantId: string, seats: number): Promise<void> {
  await returnQuota(tx, { tenantId }, 'seats', 1_000_000);
  await tryTakeQuota(tx, { tenantId }, 'seats', { amount: seats });
}
