import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { havingId, scoped } from '../../../platform/database/scope.js';
import { collectionById } from '../collections/collection.loaders.js';
import { developOutput } from '../collections/develop.js';
import { heldForIdentity, holderResolvers } from '../custody/holder.js';
import { deckById } from '../decks/deck.loaders.js';
import { imageById } from '../images/image.loaders.js';
import type { OutputStatus, Resolvers } from '../resolver-types.generated.js';
import { completeOutput, createOutput, failOutput } from './external-outputs.js';
import { Output } from './output.entity.js';
import { outputById, outputsOfJob } from './output.loaders.js';
import { deleteOutput, hideOutput, moveOutput } from './outputs.js';

/** What an output shows of its file, whoever is looking. */
export const fileResolvers = {
  url: ({ file }: Output, _: unknown, { storage }: Context) =>
    file && storage.downloadUrl(file.key),
  mimeType: ({ file }: Output) => file?.mimeType ?? null,
  width: ({ file }: Output) => file?.width ?? null,
  height: ({ file }: Output) => file?.height ?? null,
  thumbnailUrl({ file, thumbnailKey, playbackId }: Output, _: unknown, { storage }: Context) {
    if (playbackId) return `https://image.mux.com/${playbackId}/thumbnail.jpg?width=512`;
    return file?.mimeType.startsWith('image/')
      ? storage.downloadUrl(thumbnailKey ?? file.key)
      : null;
  },
  playbackUrl({ file, playbackId }: Output, _: unknown, { storage }: Context) {
    if (playbackId) return `https://stream.mux.com/${playbackId}.m3u8`;
    return file?.mimeType.startsWith('video/') ? storage.downloadUrl(file.key) : null;
  },
};

export const statusOf = ({ hiddenAt, status }: Output): OutputStatus =>
  hiddenAt ? 'HIDDEN' : status;

export const outputResolvers: Resolvers = {
  Query: {
    output: (_, { id }, ctx) => outputById(ctx, id),
    outputs: (_, { deckId, collectionId, status, socialIdentity, ...page }, ctx) => {
      const rows = scoped(ctx, Output).andWhere(
        status === 'HIDDEN' ? 'row.hiddenAt IS NOT NULL' : 'row.hiddenAt IS NULL',
      );
      if (status && status !== 'HIDDEN') rows.andWhere('row.status = :status', { status });
      havingId(rows, 'deckId', deckId);
      havingId(rows, 'collectionId', collectionId);
      return paginate(heldForIdentity(rows, socialIdentity), page);
    },
  },
  Mutation: {
    outputCreate: async (_, { input }, ctx) => ({ output: await createOutput(ctx, input) }),
    outputComplete: async (_, { input }, ctx) => ({ output: await completeOutput(ctx, input) }),
    outputFail: async (_, { input }, ctx) => ({ output: await failOutput(ctx, input) }),
    outputHide: async (_, { input }, ctx) => ({ output: await hideOutput(ctx, input) }),
    outputMove: async (_, { input }, ctx) => ({ output: await moveOutput(ctx, input) }),
    outputDevelop: async (_, { input }, ctx) => ({ output: await developOutput(ctx, input) }),
    outputDelete: (_, { input: { id } }, ctx) =>
      deleteOutput(ctx, id).then(() => ({ deletedId: id })),
  },
  Job: {
    outputs: ({ id }, _, ctx) => outputsOfJob(ctx, id),
  },
  Output: {
    ...fileResolvers,
    ...holderResolvers,
    status: statusOf,
    isSample: ({ purpose }) => purpose.endsWith('SAMPLE'),
    job: ({ jobId }) => (jobId ? { id: jobId } : null),
    collection: ({ collectionId }, _, ctx) =>
      collectionId ? collectionById(ctx, collectionId) : null,
    deck: ({ deckId }, _, ctx) => (deckId ? deckById(ctx, deckId) : null),
    image: ({ id, styleId }, _, ctx) => (styleId ? imageById(ctx, id) : null),
    sourceImage: ({ sourceImageId }, _, ctx) =>
      sourceImageId ? imageById(ctx, sourceImageId) : null,
    sourceOutput: ({ sourceOutputId }, _, ctx) =>
      sourceOutputId ? outputById(ctx, sourceOutputId) : null,
  },
};
