import type { Context } from '../../../../platform/context.js';
import { planPriceById } from '../../catalog/catalog.loaders.js';
import { share, sum } from '../../money.js';
import type { NewOrder } from '../../payments/orders.js';
import { couponLines, lasting, ownTotals } from '../../payments/own-totals.js';
import type { Line, Period } from '../../payments/payment.entities.js';
import { intervalsAfter } from '../../plans/months.js';
import type { Discount, Preview, SubscriptionChange } from '../../providers/provider.js';
import type { BillingInterval } from '../../resolver-types.generated.js';
import { billedSeats } from '../seats.js';
import type { Mandate, PlanSubscription } from '../subscription.entity.js';

// For providers that only charge a stored mandate, the periods, proration and renewals are ours.

export type OwnSubscription = PlanSubscription & { mandate: Mandate };

type PriceChange = SubscriptionChange & { type: 'price' };

function nextPeriodEnd({ anchor }: Mandate, interval: BillingInterval, after: number): number {
  let count = 1;
  while (intervalsAfter(new Date(anchor), interval, count).getTime() <= after) count++;
  return intervalsAfter(new Date(anchor), interval, count).getTime();
}

async function orderFor(
  ctx: Context,
  subscription: OwnSubscription,
  period: Period,
  lines: Line[],
  discount: Discount | null,
): Promise<NewOrder & Preview> {
  const { id: subscriptionId, tenantId, name, subjectId, mandate } = subscription;
  const { carried, ...totals } = await ownTotals(ctx, tenantId, lines, discount, mandate.carried);
  const { priceId, quantity } = period;
  const { currency } = (await planPriceById(ctx, priceId)).price;
  return {
    ...totals,
    tenantId,
    subscriptionId,
    currency,
    discount,
    terms: { priceId, quantity, name, subjectId, period, carried },
  };
}

/** The period after the last that was paid for, at the scheduled price if there is one. */
export async function renewalOrder(
  ctx: Context,
  subscription: OwnSubscription,
): Promise<NewOrder & Preview> {
  const { mandate, tenantId } = subscription;
  const from = await planPriceById(ctx, subscription.priceId);
  const { plan, price } = await planPriceById(
    ctx,
    subscription.scheduledPriceId ?? subscription.priceId,
  );
  const quantity = plan.isPerSeat ? await billedSeats(ctx, tenantId, plan) : subscription.quantity;
  const startsAt = mandate.paidUntil;
  const endsAt = nextPeriodEnd(
    price.interval === from.price.interval ? mandate : { ...mandate, anchor: startsAt },
    price.interval,
    startsAt,
  );
  const line = { description: plan.name, amount: price.amount * quantity, quantity };
  return orderFor(
    ctx,
    subscription,
    { priceId: price.id, quantity, startsAt, endsAt, isProrated: false },
    [line],
    mandate.discount,
  );
}

/** The rest of the period at the new price, or a whole new one if its length changes, less what is unused of the old. */
export async function swapOrder(
  ctx: Context,
  subscription: OwnSubscription,
  { price: { id: priceId }, quantity }: PriceChange,
): Promise<NewOrder & Preview> {
  const { mandate, periodStartsAt } = subscription;
  const from = await planPriceById(ctx, subscription.priceId);
  const { plan, price } = await planPriceById(ctx, priceId);
  const now = ctx.clock.now();
  const left = Math.max(mandate.paidUntil - now.getTime(), 0);
  const isProrated = price.interval === from.price.interval;
  const endsAt = isProrated ? mandate.paidUntil : intervalsAfter(now, price.interval).getTime();

  const full = price.amount * quantity;
  const prorated = (amount: number) =>
    isProrated ? share(amount, left, endsAt - periodStartsAt.getTime()) : amount;
  const coupon = couponLines(lasting(mandate.discount), full).map((line) => ({
    ...line,
    amount: -prorated(-line.amount),
  }));
  const credit = share(mandate.paid.amount, left, mandate.paid.forMs);
  // Taking less never costs more, even if a coupon for one period made this one cheap.
  const isLess = isProrated && full <= from.price.amount * subscription.quantity;
  const most = isLess ? credit - sum(coupon.map(({ amount }) => amount)) : Infinity;
  const lines = [
    {
      description: isProrated ? `${plan.name}, for the rest of the period` : plan.name,
      quantity,
      amount: Math.min(prorated(full), most),
    },
    ...coupon,
    { description: `Unused time on ${from.plan.name}`, amount: -credit },
  ];
  return orderFor(
    ctx,
    subscription,
    { priceId, quantity, startsAt: now.getTime(), endsAt, isProrated },
    lines,
    null,
  );
}

export async function previewOwnCharge(
  ctx: Context,
  subscription: PlanSubscription,
  change?: PriceChange,
): Promise<Preview> {
  const own = subscription as OwnSubscription;
  if (!change) return renewalOrder(ctx, own);
  const { lines, amount, terms } = await swapOrder(ctx, own, change);
  return { lines, amount: amount || Math.min(own.mandate.carried - (terms?.carried ?? 0), 0) };
}
