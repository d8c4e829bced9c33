import type { Resolvers } from '../resolver-types.generated.js';
import { listWorkers } from '../workers/workers.js';
import { callersKeys, deleteProviderKey, setProviderKey } from './provider-keys.js';
import { connectorsOf } from './registry.js';
import { termsOf, updateTerms } from './terms.js';

export const connectorResolvers: Resolvers = {
  Query: {
    connectors: (_, __, ctx) =>
      Promise.all(connectorsOf(ctx).map((connector) => termsOf(ctx, connector))),
    workers: (_, __, ctx) => listWorkers(ctx),
    providerKeys: (_, __, ctx) => callersKeys(ctx),
  },
  Mutation: {
    connectorUpdate: async (_, { input }, ctx) => ({ connector: await updateTerms(ctx, input) }),
    providerKeySet: async (_, { input }, ctx) => ({
      providerKey: await setProviderKey(ctx, input),
    }),
    providerKeyDelete: async (_, { input }, ctx) => ({
      providerKey: await deleteProviderKey(ctx, input.name),
    }),
  },
};
