import { paginate } from '../../../platform/database/paging.js';
import { havingId, scoped } from '../../../platform/database/scope.js';
import { collectionById } from '../collections/collection.loaders.js';
import { heldForIdentity, holderResolvers } from '../custody/holder.js';
import { countsOfDeck } from '../outputs/output.loaders.js';
import { fileResolvers } from '../outputs/output.resolvers.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { Deck } from './deck.entity.js';
import {
  completedOutputsOfDeck,
  coverOfDeck,
  deckById,
  outputsOfDeck,
  publishedDeckById,
} from './deck.loaders.js';
import { archiveDeck, createDeck, lockDeck, publishDeck, updateDeck } from './decks.js';

export const deckResolvers: Resolvers = {
  Query: {
    deck: (_, { id }, ctx) => deckById(ctx, id),
    decks: (_, { collectionId, socialIdentity, isArchived, ...page }, ctx) => {
      const rows = scoped(ctx, Deck).andWhere(
        isArchived ? 'row.archivedAt IS NOT NULL' : 'row.archivedAt IS NULL',
      );
      return paginate(
        heldForIdentity(havingId(rows, 'collectionId', collectionId), socialIdentity),
        page,
      );
    },
    publishedDeck: (_, { id }, ctx) => publishedDeckById(ctx, id),
  },
  Mutation: {
    deckCreate: async (_, { input }, ctx) => ({ deck: await createDeck(ctx, input) }),
    deckUpdate: async (_, { input }, ctx) => ({ deck: await updateDeck(ctx, input) }),
    deckPublish: async (_, { input }, ctx) => ({ deck: await publishDeck(ctx, input) }),
    deckLock: async (_, { input }, ctx) => ({ deck: await lockDeck(ctx, input.id) }),
    deckArchive: async (_, { input }, ctx) => ({ deck: await archiveDeck(ctx, input) }),
  },
  Deck: {
    ...holderResolvers,
    cover: ({ id }, _, ctx) => coverOfDeck(ctx, id),
    collection: ({ collectionId }, _, ctx) =>
      collectionId ? collectionById(ctx, collectionId) : null,
    outputs: ({ id }, page, ctx) => outputsOfDeck(ctx, id, page),
    outputCounts: ({ id }, _, ctx) => countsOfDeck(ctx, id),
  },
  PublishedDeck: {
    cover: ({ id }, _, ctx) => coverOfDeck(ctx, id),
    outputs: ({ id }, page, ctx) => completedOutputsOfDeck(ctx, id, page),
  },
  PublishedOutput: fileResolvers,
};
