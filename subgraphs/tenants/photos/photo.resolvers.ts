import { etagOf } from '../etags.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { userById } from '../users/user.loaders.js';
import { findPhoto, listPhotos, reactionsOf } from './photo-lists.js';
import { createPhotoUpload } from './photo-uploads.js';
import { deletePhoto, moderatePhoto, react } from './photos.js';

export const photoResolvers: Resolvers = {
  Query: {
    eventPhoto: (_, { eventId, id }, ctx) => findPhoto(ctx, eventId, id),
    eventPhotos: (_, args, ctx) => listPhotos(ctx, args),
  },
  Mutation: {
    photoUploadCreate: (_, { input }, ctx) => createPhotoUpload(ctx, input),
    photoModerate: async (_, { input }, ctx) => ({ photo: await moderatePhoto(ctx, input) }),
    photoDelete: async (_, { input }, ctx) => ({ deletedId: (await deletePhoto(ctx, input)).id }),
    photoLike: async (_, { input }, ctx) => ({
      photo: await react(ctx, input.id, 'LIKE', input.isLiked),
    }),
    photoView: async (_, { input }, ctx) => ({ photo: await react(ctx, input.id, 'VIEW') }),
  },
  Photo: {
    url: ({ file }, _, { storage }) => storage.downloadUrl(file.key),
    thumbnailUrl: ({ thumbnailKey }, _, { storage }) => storage.downloadUrl(thumbnailKey),
    width: ({ file }) => file.width,
    height: ({ file }) => file.height,
    likes: async ({ id }, _, ctx) => (await reactionsOf(ctx, id))?.likes ?? 0,
    views: async ({ id }, _, ctx) => (await reactionsOf(ctx, id))?.views ?? 0,
    isLiked: async ({ id }, _, ctx) => (await reactionsOf(ctx, id))?.isLiked ?? false,
    uploader: ({ userId }, _, ctx) => userById(ctx, userId),
    etag: etagOf,
  },
};
