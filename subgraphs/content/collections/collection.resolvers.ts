import { paginate } from '../../../platform/database/paging.js';
import { scopedOrShared } from '../../../platform/database/scope.js';
import { heldForIdentity, holderResolvers } from '../custody/holder.js';
import { countsOfCollection } from '../outputs/output.loaders.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { Collection } from './collection.entity.js';
import { collectionById, priceOfCollection } from './collection.loaders.js';
import { createCollection, createSimpleCollection, updateCollection } from './collections.js';
import { generateFromCollection } from './generate.js';
import { allowanceOf, generateSamples } from './samples.js';

export const collectionResolvers: Resolvers = {
  Query: {
    collection: (_, { id }, ctx) => collectionById(ctx, id),
    collections: (_, { socialIdentity, ...page }, ctx) =>
      paginate(
        heldForIdentity(
          scopedOrShared(ctx, Collection).andWhere('row.inputType IS NULL'),
          socialIdentity,
        ),
        page,
      ),
    developCollections: (_, { inputType, ...page }, ctx) =>
      paginate(
        scopedOrShared(ctx, Collection).andWhere(
          inputType ? 'row.inputType = :inputType' : 'row.inputType IS NOT NULL',
          { inputType },
        ),
        page,
      ),
  },
  Mutation: {
    collectionCreate: async (_, { input }, ctx) => ({
      collection: await createCollection(ctx, input),
    }),
    collectionCreateSimple: async (_, { input }, ctx) => ({
      collection: await createSimpleCollection(ctx, input),
    }),
    collectionUpdate: async (_, { input }, ctx) => ({
      collection: await updateCollection(ctx, input),
    }),
    collectionGenerate: async (_, { input }, ctx) => ({
      output: await generateFromCollection(ctx, input),
    }),
    collectionSamplesGenerate: (_, { input }, ctx) => generateSamples(ctx, input),
  },
  Collection: {
    ...holderResolvers,
    coverUrl: ({ coverKey }, _, { storage }) => (coverKey ? storage.downloadUrl(coverKey) : null),
    price: (collection, _, ctx) => priceOfCollection(ctx, collection),
    isGlobal: ({ tenantId }) => tenantId === null,
    workflowName: ({ workflow }) => workflow,
    samples: (collection, _, ctx) =>
      ctx.principal.kind === 'member' ? allowanceOf(ctx, collection) : null,
    outputCounts: ({ id }, _, ctx) => countsOfCollection(ctx, id),
  },
};
