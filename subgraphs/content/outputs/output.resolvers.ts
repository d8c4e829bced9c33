import { imageById } from '../images/image.loaders.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { outputById, outputsOfJob } from './output.loaders.js';

export const outputResolvers: Resolvers = {
  Query: {
    output: (_, { id }, ctx) => outputById(ctx, id),
  },
  Job: {
    outputs: ({ id }, _, ctx) => outputsOfJob(ctx, id),
  },
  Output: {
    url: ({ file }, _, { storage }) => file && storage.downloadUrl(file.key),
    mimeType: ({ file }) => file?.mimeType ?? null,
    width: ({ file }) => file?.width ?? null,
    height: ({ file }) => file?.height ?? null,
    job: ({ jobId }) => ({ id: jobId }),
    sourceImage: ({ sourceImageId }, _, ctx) =>
      sourceImageId ? imageById(ctx, sourceImageId) : null,
  },
};
