import type { Context, Transaction } from '../../../../platform/context.js';
import { updateRow } from '../../../../platform/database/rows.js';
import { query, sql } from '../../../../platform/database/sql.js';
import type { Wallet } from '../../credits/credit.entities.js';
import { customerIdAt } from '../../customers/customers.js';
import { insertOrder, sendOrder } from '../../payments/orders.js';
import { Order } from '../../payments/payment.entities.js';
import { daysAfter, earliest } from '../../plans/months.js';
import { isRefusal, providerNamed } from '../../providers/registry.js';
import { statusAt } from '../status.js';
import type { PlanSubscription } from '../subscription.entity.js';
import { renewalOrder, type OwnSubscription } from './charges.js';
import { unsettledOrderOf, updateOwn, withLocked } from './own-changes.js';

/** Charges the subscriptions whose paid time is over: once a day through their grace, and then ends them. */
export async function renewOwnSubscriptions(ctx: Context): Promise<void> {
  const due = await query<PlanSubscription>(
    ctx,
    sql`SELECT * FROM billing.subscriptions
        WHERE mandate IS NOT NULL AND state <> 'ENDED' AND (mandate ->> 'paidUntil')::bigint <= ${ctx.clock.now().getTime()}`,
  );
  for (const subscription of due) {
    await renew(ctx, subscription).catch((err: unknown) =>
      ctx.log.warn({ err, subscriptionId: subscription.id }, 'a renewal did not go through'),
    );
  }
}

async function renew(ctx: Context, given: PlanSubscription): Promise<void> {
  const provider = await providerNamed(ctx, given.provider);
  const order = await withLocked(ctx, given, async (tx, subscription, wallet) => {
    const now = tx.clock.now();
    const { id: subscriptionId, tenantId, cancelAt, state, mandate } = subscription;
    if (state === 'ENDED' || mandate.paidUntil > now.getTime()) return null;
    const open = await unsettledOrderOf(tx, subscription);
    if (open?.externalId) return null;
    if (open && open.terms?.period?.startsAt === mandate.paidUntil) return open;
    // A swap that never reached the provider was for a period that is now over.
    if (open) await updateRow(tx, Order, open, { status: 'FAILED' });

    if (cancelAt || statusAt(subscription, now) === 'ENDED') {
      await updateOwn(tx, wallet, subscription, {
        state: 'ENDED',
        endedAt: earliest(subscription.entitledUntil, now),
      });
      return null;
    }
    const last = await tx.db.findOne(Order, {
      where: { tenantId, subscriptionId },
      order: { id: 'DESC' },
    });
    if (state === 'PAST_DUE' && last && daysAfter(last.createdAt, 1) > now) return null;
    return insertOrder(tx, provider, await renewalOrder(tx, subscription));
  });
  if (!order) return;

  try {
    // The buyer may have stored a newer way to pay since.
    const paymentMethodId =
      (await provider.findMandate?.(await customerIdAt(ctx, provider, given.tenantId))) ??
      given.mandate?.id;
    await sendOrder(ctx, order, { paymentMethodId });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    await withLocked(ctx, given, (tx, subscription, wallet) =>
      markPastDue(tx, wallet, subscription, order),
    );
  }
}

/** A swap that fails changes nothing. A renewal that fails starts the grace days. */
export async function markPastDue(
  tx: Transaction,
  wallet: Wallet,
  subscription: OwnSubscription,
  { terms }: Order,
): Promise<void> {
  const { period } = terms ?? {};
  if (
    subscription.state === 'ENDED' ||
    (period && period.startsAt !== subscription.mandate.paidUntil)
  )
    return;
  await updateOwn(
    tx,
    wallet,
    subscription,
    period
      ? {
          state: 'PAST_DUE',
          periodStartsAt: new Date(period.startsAt),
          periodEndsAt: new Date(period.endsAt),
        }
      : { state: 'ENDED', endedAt: tx.clock.now() },
  );
}
