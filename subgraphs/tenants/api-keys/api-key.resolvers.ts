import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { userById } from '../users/user.loaders.js';
import { ApiKey } from './api-key.entity.js';
import { createApiKey, revokeApiKey } from './api-keys.js';

export const apiKeyResolvers: Resolvers = {
  Query: {
    apiKeys: (_, page, ctx) => paginate(scoped(ctx, ApiKey), page),
  },
  Mutation: {
    apiKeyCreate: (_, { input }, ctx) => createApiKey(ctx, input),
    apiKeyRevoke: async (_, { input }, ctx) => ({ apiKey: await revokeApiKey(ctx, input.id) }),
  },
  ApiKey: {
    user: ({ userId }, _, ctx) => userById(ctx, userId),
  },
};
