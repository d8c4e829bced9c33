import type Stripe from 'stripe';
import type { ExternalPrice, Preview, SubscriptionChange } from '../provider.js';
import { fromStripeAmount, idOf, mainItemOf, secondsOf } from './stripe-client.js';
import { stripeDiscount } from './stripe-sales.js';

type PriceChange = { price: ExternalPrice; quantity: number };

function itemsAfter(subscription: Stripe.Subscription, { price, quantity }: PriceChange) {
  const main = mainItemOf(subscription);
  const meters = subscription.items.data.filter((item) => item !== main);
  // A subscriber whose price stays keeps the meters that came with it.
  const wanted = main?.price.id === price.id ? meters.map((item) => item.price.id) : price.meters;
  return [
    { id: main?.id, price: price.id, quantity },
    ...meters
      .filter((item) => !wanted.includes(item.price.id))
      .map(({ id }) => ({ id, deleted: true })),
    ...wanted
      .filter((id) => !meters.some((item) => item.price.id === id))
      .map((id) => ({ price: id })),
  ];
}

export async function changeStripeSubscription(
  stripe: Stripe,
  id: string,
  change: SubscriptionChange,
  idempotencyKey: string,
): Promise<unknown> {
  const subscription = await stripe.subscriptions.retrieve(id);
  const update = (params: Stripe.SubscriptionUpdateParams) =>
    stripe.subscriptions.update(id, params, { idempotencyKey });
  // Charged now, and undone whole if that is declined.
  const atOnce = {
    proration_behavior: 'always_invoice',
    payment_behavior: 'error_if_incomplete',
  } as const;
  const scheduleId = idOf(subscription.schedule);
  // What is left of a schedule whose change has happened would still be in the way.
  if (scheduleId) await stripe.subscriptionSchedules.release(scheduleId);

  switch (change.type) {
    case 'price': {
      const main = mainItemOf(subscription);
      if (main?.price.id === change.price.id && main.quantity === change.quantity) return undefined;
      return update({
        items: itemsAfter(subscription, change),
        ...atOnce,
        ...(!change.prorate && { proration_behavior: 'none' }),
      });
    }
    case 'schedule':
      return schedule(stripe, id, change);
    case 'unschedule':
      return undefined;
    case 'cancel':
      if (subscription.status === 'canceled') return undefined;
      return change.isNow
        ? stripe.subscriptions.cancel(id, { prorate: false })
        : update({ cancel_at_period_end: true });
    case 'resume':
      return update(
        subscription.cancel_at_period_end ? { cancel_at_period_end: false } : { cancel_at: '' },
      );
    case 'anchor':
      return update({ billing_cycle_anchor: { type: 'now' }, ...atOnce });
    case 'trialEnd':
      return update({ trial_end: secondsOf(change.at), proration_behavior: 'none' });
    case 'discount':
      return update({ discounts: [await stripeDiscount(stripe, change.discount)] });
  }
}

/** A schedule that is made from a subscription takes no phases in the same call. Both calls are safe to repeat. */
async function schedule(
  stripe: Stripe,
  subscriptionId: string,
  { price, quantity }: PriceChange,
): Promise<unknown> {
  const {
    id,
    phases: [current],
  } = await stripe.subscriptionSchedules.create({ from_subscription: subscriptionId });
  const { recurring } = await stripe.prices.retrieve(price.id);
  if (!current || !recurring)
    throw new Error(`Subscription ${subscriptionId} cannot be scheduled.`);
  // A phase drops whatever it does not repeat.
  const kept = {
    discounts: current.discounts.map(({ discount, coupon }) =>
      discount ? { discount: idOf(discount) } : { coupon: idOf(coupon) },
    ),
    default_tax_rates: current.default_tax_rates?.map((rate) => rate.id),
    proration_behavior: 'none',
  } as const;
  return stripe.subscriptionSchedules.update(id, {
    end_behavior: 'release',
    phases: [
      {
        ...kept,
        start_date: current.start_date,
        end_date: current.end_date,
        trial_end: current.trial_end ?? undefined,
        items: current.items.map((item) => ({ price: idOf(item.price), quantity: item.quantity })),
      },
      {
        ...kept,
        duration: { interval: recurring.interval },
        items: [{ price: price.id, quantity }, ...price.meters.map((meter) => ({ price: meter }))],
      },
    ],
  });
}

export async function previewStripeInvoice(
  stripe: Stripe,
  id: string,
  change?: SubscriptionChange & { type: 'price' },
): Promise<Preview> {
  const subscription = await stripe.subscriptions.retrieve(id);
  const isSameInterval =
    change &&
    (await stripe.prices.retrieve(change.price.id)).recurring?.interval ===
      mainItemOf(subscription)?.price.recurring?.interval;
  if (isSameInterval && !change.prorate) return { amount: 0, lines: [] };
  const { total, currency, lines } = await stripe.invoices.createPreview({
    subscription: id,
    subscription_details: change && {
      items: itemsAfter(subscription, change),
      proration_behavior: change.prorate ? 'always_invoice' : 'none',
    },
  });
  return {
    amount: fromStripeAmount(total, currency),
    lines: lines.data.map(({ description, amount }) => ({
      description: description ?? '',
      amount: fromStripeAmount(amount, currency),
    })),
  };
}
