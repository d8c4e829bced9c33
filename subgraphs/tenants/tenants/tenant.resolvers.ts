import { paginate } from '../../../platform/database/paging.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { userById } from '../users/user.loaders.js';
import { Tenant } from './tenant.entities.js';
import { tenantById, tenantOfMembership, viewersMemberships } from './tenant.loaders.js';
import { createTenant, registerTenant } from './tenants.js';

export const tenantResolvers: Resolvers = {
  Query: {
    viewer: (_, __, { principal }) => principal,
    tenant: (_, { id }, ctx) => tenantById(ctx, id),
    tenants: (_, page, { db }) => paginate(db.createQueryBuilder(Tenant, 'row'), page),
  },
  Mutation: {
    tenantRegister: (_, { input }, ctx) => registerTenant(ctx, input),
    tenantCreate: (_, { input }, ctx) => createTenant(ctx, input),
  },
  Viewer: {
    user: (viewer, _, ctx) => (viewer.kind === 'member' ? userById(ctx, viewer.userId) : null),
    tenant: (viewer, _, ctx) =>
      viewer.kind === 'member' ? tenantById(ctx, viewer.tenantId) : null,
    role: (viewer) => (viewer.kind === 'member' ? viewer.role : null),
    scopes: (viewer) => (viewer.kind === 'member' ? viewer.scopes : []),
    isOperator: ({ kind }) => kind === 'operator',
    memberships: (_, __, ctx) => viewersMemberships(ctx),
  },
  Membership: {
    tenant: async ({ tenantId }, _, ctx) => (await tenantOfMembership(ctx, tenantId)) as Tenant,
  },
};
