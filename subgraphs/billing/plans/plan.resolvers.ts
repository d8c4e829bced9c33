import type { Resolvers } from '../resolver-types.generated.js';
import { planOfTenant } from './plan.loaders.js';
import { assignPlan, listPlans } from './plans.js';

export const planResolvers: Resolvers = {
  Query: {
    plans: (_, __, ctx) => listPlans(ctx),
  },
  Mutation: {
    planAssign: async (_, { input }, ctx) => ({
      plan: await assignPlan(ctx, input),
      tenant: { id: input.tenantId },
    }),
  },
  Tenant: {
    plan: ({ id }, _, ctx) => planOfTenant(ctx, id),
  },
  Plan: {
    limits: ({ limits }) =>
      Object.entries(limits).flatMap(([key, value]) => (value === undefined ? [] : { key, value })),
  },
};
