import type { Resolvers } from '../resolver-types.generated.js';
import { claimCustody, createClaimToken } from './custody.js';

export const custodyResolvers: Resolvers = {
  Mutation: {
    custodyTokenCreate: (_, { input }, ctx) => createClaimToken(ctx, input.socialIdentity),
    custodyClaim: (_, { input }, ctx) => claimCustody(ctx, input.token),
  },
};
