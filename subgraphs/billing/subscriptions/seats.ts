import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { defineTask, enqueue, onTask } from '../../../platform/queue/tasks.js';
import type { Plan } from '../catalog/catalog.entities.js';
import { planPriceById } from '../catalog/catalog.loaders.js';
import { changeCount } from '../entitlements/quotas.js';
import { setQuantity } from './changes.js';
import type { PlanSubscription } from './subscription.entity.js';

export const syncSeatsTask = defineTask<{ tenantId: string }>('billing.sync-seats', {
  maxAttempts: 12,
});

const perSeatSubscriptions = (tenantId: string) =>
  sql`SELECT subscriptions.* FROM billing.subscriptions JOIN billing.plans ON plans.id = plan_id
      WHERE tenant_id = ${tenantId} AND is_per_seat AND state IN ('ACTIVE', 'TRIALING')`;

/** Notes how many seats a tenant fills, and has a subscription that is billed by the seat follow. */
export async function recordSeats(tx: Transaction, tenantId: string, seats: number): Promise<void> {
  await changeCount(tx, { tenantId }, 'seats', { first: seats, next: sql`${seats}::bigint` });
  if ((await query(tx, perSeatSubscriptions(tenantId))).length > 0)
    await enqueue(tx, syncSeatsTask, { tenantId }, { key: `seats ${tenantId}` });
}

export async function billedSeats(
  ctx: Context,
  tenantId: string,
  { minimums }: Plan,
): Promise<number> {
  const [seats] = await query<{ used: number }>(
    ctx,
    sql`SELECT used FROM billing.quota_usage WHERE tenant_id = ${tenantId} AND subject_id = tenant_id AND key = 'seats'`,
  );
  return Math.max(seats?.used ?? 1, minimums.seats ?? 1, 1);
}

/** It sets the quantity to what it should be, so a repeat finds nothing to do. */
export const seatSync = onTask(syncSeatsTask, async (ctx, { tenantId }) => {
  for (const subscription of await query<PlanSubscription>(ctx, perSeatSubscriptions(tenantId))) {
    const { plan } = await planPriceById(ctx, subscription.priceId);
    await setQuantity(ctx, subscription, await billedSeats(ctx, tenantId, plan));
  }
});
