import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { UploadedFile } from './file.entity.js';
import { completeFileUpload, createFileUpload, deleteFile, fileById } from './files.js';

export const uploadedFileResolvers: Resolvers = {
  Query: {
    file: (_, { id }, ctx) => fileById(ctx, id),
    files: (_, { relationType, ...page }, ctx) => {
      const rows = scoped(ctx, UploadedFile).andWhere('row.expiresAt IS NULL');
      if (relationType != null) rows.andWhere('row.relationType = :relationType', { relationType });
      return paginate(rows, page);
    },
  },
  Mutation: {
    fileUploadCreate: (_, { input }, ctx) => createFileUpload(ctx, input),
    fileUploadComplete: async (_, { input }, ctx) => ({
      file: await completeFileUpload(ctx, input.id),
    }),
    fileDelete: (_, { input: { id } }, ctx) => deleteFile(ctx, id).then(() => ({ deletedId: id })),
  },
  File: {
    url: ({ file }, _, { storage }) => file && storage.downloadUrl(file.key),
    mimeType: ({ file }) => file?.mimeType ?? null,
  },
};
