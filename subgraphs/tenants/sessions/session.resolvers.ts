import type { Resolvers } from '../resolver-types.generated.js';
import { refreshSession, revokeSession } from './sessions.js';
import { signIn } from './sign-in.js';

export const sessionResolvers: Resolvers = {
  Mutation: {
    sessionCreate: (_, { input }, ctx) => signIn(ctx, input),
    sessionRefresh: (_, { input }, ctx) => refreshSession(ctx, input.refreshToken),
    sessionRevoke: async (_, { input }, ctx) => ({
      revokedAt: await revokeSession(ctx, input.refreshToken),
    }),
  },
};
