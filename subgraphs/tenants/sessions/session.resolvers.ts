import type { Resolvers } from '../resolver-types.generated.js';
import { refreshSession, revokeSession } from './sessions.js';
import { signIn, switchTenant } from './sign-in.js';

export const sessionResolvers: Resolvers = {
  Mutation: {
    sessionCreate: (_, { input }, ctx) => signIn(ctx, input),
    tenantSwitch: (_, { input }, ctx) => switchTenant(ctx, input.tenantId),
    sessionRefresh: (_, { input }, ctx) => refreshSession(ctx, input.refreshToken),
    sessionRevoke: async (_, { input }, ctx) => ({
      revokedAt: await revokeSession(ctx, input.refreshToken),
    }),
  },
};
