import { requireMember } from '../../../platform/access/principal.js';
import { listOfLimits } from '../catalog/catalog.resolvers.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { benefitsOf, grantEntitlement, revokeEntitlement } from './benefits.js';
import { entitlementsOf, plansOfTenant } from './entitlements.js';
import { recordUsage, usageOf } from './usage.js';

export const entitlementResolvers: Resolvers = {
  Query: {
    entitlements: (_, __, ctx) => entitlementsOf(ctx, requireMember(ctx)),
  },
  Mutation: {
    entitlementGrant: async (_, { input }, ctx) => ({
      benefit: await grantEntitlement(ctx, input),
    }),
    entitlementRevoke: async (_, { input }, ctx) => ({
      benefit: await revokeEntitlement(ctx, input.id),
    }),
    usageRecord: async (_, { input }, ctx) => ({ usage: await recordUsage(ctx, input) }),
  },
  Tenant: {
    plan: async ({ id }, _, ctx) => (await plansOfTenant(ctx, id))[0] ?? null,
    entitlements: ({ id }, _, ctx) => entitlementsOf(ctx, { tenantId: id }),
    usage: ({ id }, _, ctx) => usageOf(ctx, id),
    benefits: ({ id }, _, ctx) => benefitsOf(ctx, id),
  },
  Event: {
    packages: ({ id }, _, ctx) => benefitsOf(ctx, id),
  },
  Entitlements: { limits: ({ limits }) => listOfLimits(limits) },
  Benefit: {
    resourceId: ({ tenantId, subjectId }) => (subjectId === tenantId ? null : subjectId),
    limits: ({ limits }) => listOfLimits(limits),
  },
};
