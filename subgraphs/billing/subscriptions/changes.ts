import { MoreThan } from 'typeorm';
import type { Context } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { invalidInput } from '../../../platform/input.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import { offeredPlanPrice, planPriceById } from '../catalog/catalog.loaders.js';
import { requireEligible } from '../payments/checkout.js';
import { externalPriceOf } from '../payments/orders.js';
import { Invoice } from '../payments/payment.entities.js';
import {
  notSupported,
  type ExternalPrice,
  type Preview,
  type SubscriptionChange,
} from '../providers/provider.js';
import {
  atProvider,
  isRefusal,
  providerKey,
  providerNamed,
  providerThatCan,
} from '../providers/registry.js';
import type {
  BillingInterval,
  PaymentCapability,
  PlanSubscriptionChangeInput,
  PlanSubscriptionStatus,
} from '../resolver-types.generated.js';
import { syncFrom } from '../sync/record-facts.js';
import { previewOwnCharge } from './own-billing/charges.js';
import { changeOwnSubscription } from './own-billing/own-changes.js';
import { restoreScheduleTask } from './repair-tasks.js';
import { billedSeats } from './seats.js';
import { statusAt } from './status.js';
import { PlanSubscription } from './subscription.entity.js';

const DAYS_IN: Record<BillingInterval, number> = { DAY: 1, WEEK: 7, MONTH: 30, YEAR: 360 };

const CAPABILITY_FOR: Record<SubscriptionChange['type'], PaymentCapability> = {
  price: 'PLAN_CHANGES',
  schedule: 'SCHEDULED_CHANGES',
  unschedule: 'SCHEDULED_CHANGES',
  cancel: 'CANCEL',
  resume: 'RESUME',
  anchor: 'BILLING_ANCHOR',
  trialEnd: 'TRIALS',
  discount: 'COUPONS',
};

/** A subscription of the caller's whose status is one of these. */
export async function requireSubscription(
  ctx: Context,
  id: string,
  ...allowed: PlanSubscriptionStatus[]
): Promise<PlanSubscription> {
  const subscription = await requireScoped(ctx, PlanSubscription, id);
  const status = statusAt(subscription, ctx.clock.now());
  if (allowed.includes(status)) return subscription;
  throw new UserError(
    'SUBSCRIPTION_STATUS',
    `The subscription is ${status}, and this needs it ${allowed.join(' or ')}.`,
  );
}

/** Asks the provider, and then reads back what it did. Our row changes only by that reading. */
export async function changeAtProvider(
  ctx: Context,
  subscription: PlanSubscription,
  change: SubscriptionChange,
  key = newId(),
): Promise<PlanSubscription> {
  const provider = await providerThatCan(ctx, CAPABILITY_FOR[change.type], subscription.provider);
  if (subscription.mandate) await changeOwnSubscription(ctx, provider, subscription, change);
  else {
    await atProvider(ctx, () => provider.changeSubscription?.(subscription, change, key));
    await atProvider(ctx, () =>
      syncFrom(ctx, provider, { kind: 'subscription', id: subscription.externalId }),
    );
  }
  return ctx.db.findOneByOrFail(PlanSubscription, { id: subscription.id });
}

async function priceAtProvider(
  ctx: Context,
  { provider }: PlanSubscription,
  priceId: string,
): Promise<ExternalPrice> {
  return atProvider(ctx, async () =>
    externalPriceOf(
      ctx,
      await providerNamed(ctx, provider),
      (await planPriceById(ctx, priceId)).price,
    ),
  );
}

/** Providers refuse most changes while one is scheduled. It is put back if the change fails, or if `keep` says so. */
export async function aroundSchedule(
  ctx: Context,
  subscription: PlanSubscription,
  { keep }: { keep: boolean },
  change: (current: PlanSubscription) => Promise<PlanSubscription>,
): Promise<PlanSubscription> {
  const { id, priceId, scheduledPriceId } = subscription;
  if (!scheduledPriceId) return change(subscription);
  try {
    const free = await changeAtProvider(ctx, subscription, { type: 'unschedule' });
    const changed = await change(free).catch(async (error: unknown) => {
      if (isRefusal(error)) await schedule(ctx, free, scheduledPriceId);
      throw error;
    });
    return keep ? await schedule(ctx, changed, scheduledPriceId) : changed;
  } catch (error) {
    if (!isRefusal(error))
      await enqueue(ctx, restoreScheduleTask, { id, priceId, scheduledPriceId });
    throw error;
  }
}

export async function schedule(
  ctx: Context,
  subscription: PlanSubscription,
  priceId: string,
): Promise<PlanSubscription> {
  const price = await priceAtProvider(ctx, subscription, priceId);
  return changeAtProvider(ctx, subscription, {
    type: 'schedule',
    price,
    quantity: subscription.quantity,
  });
}

/** Extra days turn the rest of a paid period into a trial, in which a provider charges for no change. */
export async function risesForFree(
  ctx: Context,
  { id, tenantId, state }: PlanSubscription,
): Promise<boolean> {
  if (state !== 'TRIALING' || ctx.principal.kind !== 'member') return false;
  return ctx.db.existsBy(Invoice, {
    tenantId,
    subscriptionId: id,
    status: 'PAID',
    amount: MoreThan(0),
  });
}

export function riseMustWait(): UserError {
  return new UserError(
    'SUBSCRIPTION_STATUS',
    'This period has extra days, so more can be had only from its end.',
  );
}

async function planChange(ctx: Context, input: PlanSubscriptionChangeInput) {
  const subscription = await requireSubscription(ctx, input.id, 'ACTIVE', 'TRIALING');
  const from = await planPriceById(ctx, subscription.priceId);
  const { plan, price } = await offeredPlanPrice(ctx, input.plan, input.priceId);
  if (price.currency !== from.price.currency)
    throw invalidInput(['priceId'], `must be in ${from.price.currency}`);
  if (plan.isAddOn !== from.plan.isAddOn)
    throw invalidInput(['plan'], 'cannot change between a plan and an add-on');
  if (plan.id !== from.plan.id) await requireEligible(ctx, subscription.tenantId, plan);

  const quantity = plan.isPerSeat
    ? await billedSeats(ctx, subscription.tenantId, plan)
    : subscription.quantity;
  const [days, oldDays] = [DAYS_IN[price.interval], DAYS_IN[from.price.interval]];
  // Within one plan, a longer commitment is the upgrade, though it costs less by the day.
  const isUpgrade =
    plan.id === from.plan.id
      ? days > oldDays
      : price.amount * quantity * oldDays > from.price.amount * subscription.quantity * days;
  const mustWait = isUpgrade && (await risesForFree(ctx, subscription));
  const timing = input.timing ?? (isUpgrade && !mustWait ? 'NOW' : 'PERIOD_END');
  if (timing === 'NOW' && mustWait) throw riseMustWait();
  const prorate = input.prorate !== false;
  if (timing === 'NOW' && isUpgrade && !prorate && ctx.principal.kind === 'member') {
    throw new Refusal(
      'FORBIDDEN',
      'Only the operator can upgrade without charging for the rest of the period.',
    );
  }
  await providerThatCan(
    ctx,
    timing === 'NOW' ? 'PLAN_CHANGES' : 'SCHEDULED_CHANGES',
    subscription.provider,
  );
  const change = {
    type: 'price',
    price: await priceAtProvider(ctx, subscription, price.id),
    quantity,
    prorate,
  } as const;
  return { subscription, price, timing, change };
}

export async function changePlan(
  ctx: Context,
  input: PlanSubscriptionChangeInput,
): Promise<PlanSubscription> {
  const { subscription, price, timing, change } = await planChange(ctx, input);
  const key = providerKey(subscription.tenantId, 'change', input);
  return aroundSchedule(ctx, subscription, { keep: false }, async (current) =>
    price.id === current.priceId
      ? current
      : changeAtProvider(
          ctx,
          current,
          timing === 'NOW' ? change : { ...change, type: 'schedule' },
          key,
        ),
  );
}

export async function previewOf(
  ctx: Context,
  subscription: PlanSubscription,
  change?: SubscriptionChange & { type: 'price' },
): Promise<Preview> {
  if (subscription.mandate) return previewOwnCharge(ctx, subscription, change);
  const provider = await providerNamed(ctx, subscription.provider);
  const preview = await atProvider(ctx, () => provider.preview?.(subscription, change));
  if (!preview) throw notSupported(provider, 'previews');
  return preview;
}

export async function previewPlanChange(ctx: Context, input: PlanSubscriptionChangeInput) {
  const { subscription, price, timing, change } = await planChange(ctx, input);
  const { currency } = price;
  return {
    timing,
    effectiveAt: timing === 'NOW' ? ctx.clock.now() : subscription.periodEndsAt,
    dueNow: {
      currency,
      amount:
        timing === 'NOW' && subscription.state !== 'TRIALING'
          ? (await previewOf(ctx, subscription, change)).amount
          : 0,
    },
    recurring: { currency, amount: price.amount * change.quantity },
  };
}

export async function setQuantity(
  ctx: Context,
  subscription: PlanSubscription,
  quantity: number,
  key?: string,
): Promise<PlanSubscription> {
  if (quantity === subscription.quantity) return subscription;
  const price = await priceAtProvider(ctx, subscription, subscription.priceId);
  return aroundSchedule(ctx, subscription, { keep: true }, (current) =>
    changeAtProvider(ctx, current, { type: 'price', price, quantity, prorate: true }, key),
  );
}
