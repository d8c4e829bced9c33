import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { startImageJob } from './image-jobs.js';
import { Image } from './image.entity.js';
import { imageById } from './image.loaders.js';

export const imageResolvers: Resolvers = {
  Query: {
    image: (_, { id }, ctx) => imageById(ctx, id),
    images: (_, page, ctx) => paginate(scoped(ctx, Image), page),
  },
  Mutation: {
    imageResize: (_, { input }, ctx) =>
      startImageJob(ctx, { operation: 'imageResize', input }, () => ({
        workflow: 'image-resize',
        variables: { width: input.width ?? null, height: input.height ?? null },
      })),
    imageUpscale: (_, { input }, ctx) =>
      startImageJob(ctx, { operation: 'imageUpscale', input }, () => ({
        workflow: 'image-upscale',
        variables: { factor: input.factor ?? 2 },
      })),
  },
  Image: {
    url: ({ file }, _, { storage }) => storage.downloadUrl(file.key),
    mimeType: ({ file }) => file.mimeType,
    width: ({ file }) => file.width,
    height: ({ file }) => file.height,
    owner: ({ userId }) => (userId ? { id: userId } : null),
  },
};
