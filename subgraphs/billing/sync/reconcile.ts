import { IsNull, LessThan, LessThanOrEqual } from 'typeorm';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { settleDueWallets } from '../credits/wallets.js';
import { warnOfExpiringCards } from '../customers/cards.js';
import { announceLapsedBenefits } from '../entitlements/benefits.js';
import { Order } from '../payments/payment.entities.js';
import { daysAfter } from '../plans/months.js';
import type { Lookup } from '../providers/facts.js';
import type { PaymentProvider } from '../providers/provider.js';
import { configuredProviders } from '../providers/registry.js';
import { withLocked } from '../subscriptions/own-billing/own-changes.js';
import { renewOwnSubscriptions } from '../subscriptions/own-billing/renewals.js';
import { refreshSubscription } from '../subscriptions/refresh.js';
import { PlanSubscription } from '../subscriptions/subscription.entity.js';
import { syncFrom } from './record-facts.js';

/** Card networks allow disputes for about this long. */
const OPEN_TO_CHANGE_DAYS = 120;
const ABANDONED_DAYS = 30;

async function lookupsFor(ctx: Context, provider: PaymentProvider): Promise<Lookup[]> {
  const now = ctx.clock.now();
  const ofProvider = sql`provider = ${provider.name}`;
  const things = sql`SELECT tenant_id, 'order' AS kind, external_id AS id FROM billing.orders WHERE ${ofProvider} AND status IN ('OPEN', 'PENDING')
    UNION ALL SELECT tenant_id, 'subscription', external_id FROM billing.subscriptions WHERE ${ofProvider} AND state <> 'ENDED' AND mandate IS NULL
    UNION ALL SELECT tenant_id, 'payment', external_id FROM billing.invoices WHERE ${ofProvider} AND amount > 0 AND issued_at > ${daysAfter(now, -OPEN_TO_CHANGE_DAYS)}`;
  if (!provider.readsWholeCustomers)
    return query(ctx, sql`SELECT kind, id FROM (${things}) AS things WHERE id IS NOT NULL`);
  if (!provider.createCustomer)
    return query(
      ctx,
      sql`SELECT DISTINCT 'customer' AS kind, tenant_id AS id FROM (${things}) AS things`,
    );
  return query(
    ctx,
    sql`SELECT 'customer' AS kind, external_id AS id FROM billing.customers WHERE ${ofProvider} AND tenant_id IN (SELECT tenant_id FROM (${things}) AS things)`,
  );
}

/** Reads again all that could have changed, which repairs whatever a missed webhook left. Gives how many readings failed. */
export async function reconcile(ctx: Context): Promise<number> {
  let failures = 0;
  const fail = (provider: PaymentProvider) => (err: unknown) => {
    failures++;
    ctx.log.warn({ err, provider: provider.name }, 'a provider could not be read');
    return [];
  };
  for (const provider of await configuredProviders(ctx)) {
    const discovered = (await provider.discover?.().catch(fail(provider))) ?? [];
    const lookups = new Map(
      [...discovered, ...(await lookupsFor(ctx, provider))].map((lookup) => [lookup.id, lookup]),
    );
    for (const lookup of lookups.values())
      await syncFrom(ctx, provider, lookup).catch(fail(provider));
  }
  // Should one be paid after all, its webhook completes it.
  await ctx.db.update(
    Order,
    {
      status: 'OPEN',
      subscriptionId: IsNull(),
      createdAt: LessThan(daysAfter(ctx.clock.now(), -ABANDONED_DAYS)),
    },
    { status: 'FAILED' },
  );
  return failures;
}

/** Does what the passing of time calls for. It is safe to run twice, or late. */
export async function processBilling(ctx: Context): Promise<void> {
  await renewOwnSubscriptions(ctx);
  for (const due of await ctx.db.find(PlanSubscription, {
    where: { dueAt: LessThanOrEqual(ctx.clock.now()) },
    take: 10_000,
  })) {
    await withLocked(ctx, due, (tx, subscription, wallet) =>
      refreshSubscription(tx, wallet, subscription),
    );
  }
  await settleDueWallets(ctx);
  await announceLapsedBenefits(ctx);
  await warnOfExpiringCards(ctx);
}
