import type { Context } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { notFound } from '../../../platform/errors.js';
import { listCoupons, listOffers, planPriceById } from '../catalog/catalog.loaders.js';
import { alreadyRedeemed, fitsCurrency, redeemedBy, redeemOnce } from '../payments/discounts.js';
import { daysAfter } from '../plans/months.js';
import type { SubscriptionChange } from '../providers/provider.js';
import { configuredProviders } from '../providers/registry.js';
import type {
  CancellationOffer,
  CancellationOfferAcceptInput,
  CancellationOfferKind,
  PaymentCapability,
} from '../resolver-types.generated.js';
import { aroundSchedule, changeAtProvider } from './changes.js';
import { isOver } from './status.js';
import { PlanSubscription } from './subscription.entity.js';

interface EligibleOffer extends CancellationOffer {
  change: SubscriptionChange;
}

const ORDER: CancellationOfferKind[] = ['COUPON', 'PROMOTION_CODE', 'EXTRA_DAYS'];
const NEEDS: Record<CancellationOfferKind, PaymentCapability> = {
  COUPON: 'COUPONS',
  PROMOTION_CODE: 'PROMOTION_CODES',
  EXTRA_DAYS: 'TRIALS',
};

/** Offers are for those who pay: never during a trial, or while a payment is owed. */
export async function offersFor(
  ctx: Context,
  subscription: PlanSubscription,
): Promise<EligibleOffer[]> {
  const now = ctx.clock.now();
  const provider = (await configuredProviders(ctx)).find(
    ({ name }) => name === subscription.provider,
  );
  if (!provider || subscription.state !== 'ACTIVE' || isOver(subscription, now)) return [];
  const [{ plan, price }, offers, coupons, used] = await Promise.all([
    planPriceById(ctx, subscription.priceId),
    listOffers(ctx),
    listCoupons(ctx),
    redeemedBy(ctx, subscription.tenantId),
  ]);

  return offers
    .filter(
      ({ key, plans, afterDays }) =>
        !used.includes(`offer ${key}`) &&
        (plans?.includes(plan.key) ?? true) &&
        daysAfter(subscription.startedAt, afterDays) <= now,
    )
    .flatMap(({ key, title, promotionCode, extraDays, ...offer }): EligibleOffer[] => {
      if (extraDays)
        return [
          {
            key,
            title,
            kind: 'EXTRA_DAYS',
            change: { type: 'trialEnd', at: daysAfter(subscription.periodEndsAt, extraDays) },
          },
        ];
      if (promotionCode)
        return [
          {
            key,
            title,
            kind: 'PROMOTION_CODE',
            change: { type: 'discount', discount: { promotionCode } },
          },
        ];
      const coupon = coupons.find(
        (it) => it.key === offer.coupon && fitsCurrency(it, price.currency),
      );
      return coupon
        ? [{ key, title, kind: 'COUPON', change: { type: 'discount', discount: { coupon } } }]
        : [];
    })
    .filter(({ kind }) => provider.capabilities.includes(NEEDS[kind]))
    .sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
}

export async function acceptOffer(
  ctx: Context,
  { id, offer: key }: CancellationOfferAcceptInput,
): Promise<PlanSubscription> {
  const subscription = await requireScoped(ctx, PlanSubscription, id);
  const offer = (await offersFor(ctx, subscription)).find((it) => it.key === key);
  if (!offer)
    throw (await redeemedBy(ctx, subscription.tenantId)).includes(`offer ${key}`)
      ? alreadyRedeemed()
      : notFound('offer for this subscription', 'offer');

  await redeemOnce(ctx, subscription.tenantId, `offer ${key}`, async () => {
    const resumed = subscription.cancelAt
      ? await changeAtProvider(ctx, subscription, { type: 'resume' })
      : subscription;
    await aroundSchedule(ctx, resumed, { keep: true }, (current) =>
      changeAtProvider(ctx, current, offer.change),
    );
  });
  return requireScoped(ctx, PlanSubscription, id);
}
