import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { integerFrom, invalidInput, parseInput } from '../../../platform/input.js';
import { planPriceById } from '../catalog/catalog.loaders.js';
import { discountForCode, nameOfDiscount, redeemOnce } from '../payments/discounts.js';
import { providerKey, providerNamed } from '../providers/registry.js';
import type {
  PlanSubscriptionAnchorResetInput,
  PlanSubscriptionCancelInput,
  PlanSubscriptionDiscountApplyInput,
  PlanSubscriptionQuantityUpdateInput,
  PlanSubscriptionTrialExtendInput,
} from '../resolver-types.generated.js';
import {
  aroundSchedule,
  changeAtProvider,
  requireSubscription,
  riseMustWait,
  risesForFree,
  setQuantity,
} from './changes.js';
import { isOver } from './status.js';
import { PlanSubscription } from './subscription.entity.js';

const RUNNING = ['ACTIVE', 'TRIALING'] as const;

export async function cancelScheduledChange(ctx: Context, id: string): Promise<PlanSubscription> {
  const subscription = await requireScoped(ctx, PlanSubscription, id);
  return subscription.scheduledPriceId
    ? changeAtProvider(ctx, subscription, { type: 'unschedule' })
    : subscription;
}

export async function cancelSubscription(
  ctx: Context,
  { id, timing }: PlanSubscriptionCancelInput,
): Promise<PlanSubscription> {
  const subscription = await requireScoped(ctx, PlanSubscription, id);
  // One that is unpaid has no period to wait for.
  const isNow =
    timing === 'NOW' || subscription.state === 'PAST_DUE' || subscription.state === 'INCOMPLETE';
  if (isOver(subscription, ctx.clock.now()) || (subscription.cancelAt && !isNow))
    return subscription;
  return aroundSchedule(ctx, subscription, { keep: false }, (current) =>
    changeAtProvider(ctx, current, { type: 'cancel', isNow }),
  );
}

export async function resumeSubscription(ctx: Context, id: string): Promise<PlanSubscription> {
  return changeAtProvider(ctx, await requireSubscription(ctx, id, 'CANCELLED'), { type: 'resume' });
}

export async function updateQuantity(
  ctx: Context,
  input: PlanSubscriptionQuantityUpdateInput,
): Promise<PlanSubscription> {
  const { quantity } = parseInput(z.object({ quantity: integerFrom(1, 1000) }), input);
  const subscription = await requireSubscription(ctx, input.id, ...RUNNING);
  if ((await planPriceById(ctx, subscription.priceId)).plan.isPerSeat)
    throw invalidInput(['quantity'], "follows the tenant's seats on this plan");
  if (quantity > subscription.quantity && (await risesForFree(ctx, subscription)))
    throw riseMustWait();
  return setQuantity(
    ctx,
    subscription,
    quantity,
    providerKey(subscription.tenantId, 'quantity', input),
  );
}

export async function resetAnchor(
  ctx: Context,
  input: PlanSubscriptionAnchorResetInput,
): Promise<PlanSubscription> {
  const subscription = await requireSubscription(ctx, input.id, 'ACTIVE');
  const key = providerKey(subscription.tenantId, 'anchor', input);
  return aroundSchedule(ctx, subscription, { keep: true }, (current) =>
    changeAtProvider(ctx, current, { type: 'anchor' }, key),
  );
}

export async function extendTrial(
  ctx: Context,
  { id, trialEndsAt: at }: PlanSubscriptionTrialExtendInput,
): Promise<PlanSubscription> {
  const subscription = await requireSubscription(ctx, id, 'TRIALING');
  if (at <= subscription.periodEndsAt)
    throw invalidInput(['trialEndsAt'], "must be after the trial's present end");
  return aroundSchedule(ctx, subscription, { keep: true }, (current) =>
    changeAtProvider(ctx, current, { type: 'trialEnd', at }),
  );
}

export async function applyDiscount(
  ctx: Context,
  { id, promotionCode }: PlanSubscriptionDiscountApplyInput,
): Promise<PlanSubscription> {
  const subscription = await requireSubscription(ctx, id, ...RUNNING);
  const { price } = await planPriceById(ctx, subscription.priceId);
  const discount = await discountForCode(
    ctx,
    await providerNamed(ctx, subscription.provider),
    promotionCode,
    price.currency,
  );
  await redeemOnce(ctx, subscription.tenantId, nameOfDiscount(discount), async () => {
    await aroundSchedule(ctx, subscription, { keep: true }, (current) =>
      changeAtProvider(ctx, current, { type: 'discount', discount }),
    );
  });
  return requireScoped(ctx, PlanSubscription, id);
}
