import { paginate } from '../../../platform/database/paging.js';
import { havingId, scoped } from '../../../platform/database/scope.js';
import { planPriceById, planWithKey } from '../catalog/catalog.loaders.js';
import { linesIn } from '../payments/payment.resolvers.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { changePlan, previewOf, previewPlanChange } from './changes.js';
import {
  applyDiscount,
  cancelScheduledChange,
  cancelSubscription,
  extendTrial,
  resetAnchor,
  resumeSubscription,
  updateQuantity,
} from './commands.js';
import { acceptOffer, offersFor } from './offers.js';
import { isEntitled, statusAt } from './status.js';
import { PlanSubscription } from './subscription.entity.js';

const withPayload = async (subscription: Promise<PlanSubscription>) => ({
  planSubscription: await subscription,
});

export const subscriptionResolvers: Resolvers = {
  Query: {
    planSubscriptions: async (_, { status, plan, ...page }, ctx) => {
      const rows = scoped(ctx, PlanSubscription);
      const statusNow = `CASE WHEN row.status <> 'INCOMPLETE' AND row.entitledUntil <= :now THEN 'ENDED' ELSE row.status END`;
      if (status) rows.andWhere(`${statusNow} = ANY(:status)`, { status, now: ctx.clock.now() });
      return paginate(
        havingId(rows, 'planId', plan == null ? plan : (await planWithKey(ctx, plan)).id),
        page,
      );
    },
    planSubscriptionChangePreview: (_, { input }, ctx) => previewPlanChange(ctx, input),
  },
  Mutation: {
    planSubscriptionChange: (_, { input }, ctx) => withPayload(changePlan(ctx, input)),
    planSubscriptionChangeCancel: (_, { input }, ctx) =>
      withPayload(cancelScheduledChange(ctx, input.id)),
    planSubscriptionCancel: (_, { input }, ctx) => withPayload(cancelSubscription(ctx, input)),
    planSubscriptionResume: (_, { input }, ctx) => withPayload(resumeSubscription(ctx, input.id)),
    planSubscriptionQuantityUpdate: (_, { input }, ctx) => withPayload(updateQuantity(ctx, input)),
    planSubscriptionAnchorReset: (_, { input }, ctx) => withPayload(resetAnchor(ctx, input)),
    planSubscriptionDiscountApply: (_, { input }, ctx) => withPayload(applyDiscount(ctx, input)),
    planSubscriptionTrialExtend: (_, { input }, ctx) => withPayload(extendTrial(ctx, input)),
    cancellationOfferAccept: (_, { input }, ctx) => withPayload(acceptOffer(ctx, input)),
  },
  PlanSubscription: {
    tenant: ({ tenantId }) => ({ id: tenantId }),
    resourceId: ({ tenantId, subjectId }) => (subjectId === tenantId ? null : subjectId),
    status: (subscription, _, { clock }) => statusAt(subscription, clock.now()),
    endsAt: ({ state, entitledUntil }) => (state === 'INCOMPLETE' ? null : entitledUntil),
    plan: async ({ priceId }, _, ctx) => (await planPriceById(ctx, priceId)).plan,
    price: async ({ priceId }, _, ctx) => (await planPriceById(ctx, priceId)).price,
    scheduledPlan: async ({ scheduledPriceId: id }, _, ctx) =>
      id ? (await planPriceById(ctx, id)).plan : null,
    scheduledPrice: async ({ scheduledPriceId: id }, _, ctx) =>
      id ? (await planPriceById(ctx, id)).price : null,
    cancellationOffers: (subscription, _, ctx) => offersFor(ctx, subscription),
    async upcomingInvoice(subscription, _, ctx) {
      if (subscription.cancelAt || !isEntitled(statusAt(subscription, ctx.clock.now())))
        return null;
      const { currency } = (await planPriceById(ctx, subscription.priceId)).price;
      const { amount, lines } = await previewOf(ctx, subscription);
      return {
        issuesAt: subscription.periodEndsAt,
        total: { amount, currency },
        lines: linesIn(currency, lines),
      };
    },
  },
};
