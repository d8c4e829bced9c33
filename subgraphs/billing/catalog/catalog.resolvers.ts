import { GraphQLError, GraphQLScalarType } from 'graphql';
import type { Context } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { query, sql } from '../../../platform/database/sql.js';
import { plansInForce } from '../entitlements/entitlements.js';
import { sum, toDecimal } from '../money.js';
import { assignPlan } from '../plans/plans.js';
import type { Limit, Resolvers } from '../resolver-types.generated.js';
import { createPlan, deletePlan, updatePlan } from './apply-catalog.js';
import type { CreditsByType, Limits, Plan, StatedLimits } from './catalog.entities.js';
import { listPlans, listPrices, offeredProducts, pricesOnOffer } from './catalog.loaders.js';

export function listOfLimits(limits: StatedLimits, minimums: Limits = {}): Limit[] {
  return Object.entries(limits).map(([key, maximum]) => ({ key, maximum, minimum: minimums[key] }));
}

const byType = (credits: CreditsByType) =>
  Object.entries(credits).map(([type, amount]) => ({ type, amount }));

/** A plan with no price is private, unless it is the default. */
export async function publicPlans(ctx: Context): Promise<Plan[]> {
  const [plans, prices] = await Promise.all([listPlans(ctx), listPrices(ctx)]);
  return plans.filter(
    ({ id, isDefault }) =>
      isDefault || prices.some(({ itemId, isArchived }) => itemId === id && !isArchived),
  );
}

const subscribersOf = rowLoader(
  (ctx, ids) =>
    query<{ planId: string; count: number }>(
      ctx,
      sql`SELECT plan_id, count(DISTINCT tenant_id) FROM (${plansInForce(ctx)}) AS held WHERE plan_id = ANY(${ids}) GROUP BY plan_id`,
    ),
  ({ planId }) => planId,
);

export const catalogResolvers: Resolvers = {
  Query: {
    plans: (_, __, ctx) => (ctx.principal.kind === 'operator' ? listPlans(ctx) : publicPlans(ctx)),
    products: (_, __, ctx) => offeredProducts(ctx),
  },
  Mutation: {
    planAssign: async (_, { input }, ctx) => ({
      plan: await assignPlan(ctx, input),
      tenant: { id: input.tenantId },
    }),
    planCreate: async (_, { input }, ctx) => ({ plan: await createPlan(ctx, input) }),
    planUpdate: async (_, { input }, ctx) => ({ plan: await updatePlan(ctx, input) }),
    planDelete: async (_, { input }, ctx) => ({ deletedId: await deletePlan(ctx, input.key) }),
  },
  Plan: {
    prices: ({ id }, _, ctx) => pricesOnOffer(ctx, id),
    monthlyCredits: ({ credits }) => sum(Object.values(credits)),
    monthlyCreditsByType: ({ credits }) => byType(credits),
    limits: ({ limits, minimums }) => listOfLimits(limits, minimums),
    subscriberCount: async ({ id }, _, ctx) => (await subscribersOf(ctx, id))?.count ?? 0,
  },
  Product: {
    prices: ({ id }, _, ctx) => pricesOnOffer(ctx, id),
    credits: ({ credits }) => byType(credits),
    limits: ({ limits }) => listOfLimits(limits),
  },
  Price: { money: (price) => price },
  Money: { decimal: toDecimal },
  Amount: new GraphQLScalarType({
    name: 'Amount',
    parseValue(value) {
      if (Number.isSafeInteger(value)) return value;
      throw new GraphQLError('Expected a whole number of minor units.');
    },
  }),
};
