import { requireMember } from '../../../platform/access/principal.js';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { styleById } from '../styles/styles.js';
import { deleteImage, keepImage, updateImage } from './gallery.js';
import { runOnImage } from './image-jobs.js';
import { Image } from './image.entity.js';
import { historyOfImage, imageById } from './image.loaders.js';

const NEW_FOR_SECONDS = 300;

/** What an image shows in a gallery, whoever is looking. */
export const pictureResolvers = {
  url: ({ file }: Image, _: unknown, { storage }: Context) => storage.downloadUrl(file.key),
  thumbnailUrl: ({ file, thumbnailKey }: Image, _: unknown, { storage }: Context) =>
    storage.downloadUrl(thumbnailKey ?? file.key),
  isNew: ({ createdAt }: Image, _: unknown, { clock }: Context) =>
    secondsAfter(createdAt, NEW_FOR_SECONDS) > clock.now(),
};

export const imageResolvers: Resolvers = {
  Query: {
    image: (_, { id }, ctx) => imageById(ctx, id),
    images: (_, { isPublic, isOwn, includeTemporary, ...page }, ctx) => {
      const { userId } = requireMember(ctx);
      const rows = scoped(ctx, Image).andWhere('(row.isPublic OR row.userId = :userId)', {
        userId,
      });
      if (isPublic != null) rows.andWhere('row.isPublic = :isPublic', { isPublic });
      if (isOwn != null)
        rows.andWhere(isOwn ? 'row.userId = :userId' : 'row.userId IS DISTINCT FROM :userId');
      if (!includeTemporary) rows.andWhere('row.expiresAt IS NULL');
      return paginate(rows, page);
    },
  },
  Mutation: {
    imageResize: (_, { input }, ctx) =>
      runOnImage(ctx, { operation: 'imageResize', input }, 'image-resize', {
        width: input.width ?? null,
        height: input.height ?? null,
      }),
    imageUpscale: (_, { input }, ctx) =>
      runOnImage(ctx, { operation: 'imageUpscale', input }, 'image-upscale', {
        factor: input.factor ?? null,
      }),
    imageKeep: async (_, { input }, ctx) => ({ image: await keepImage(ctx, input.id) }),
    imageUpdate: async (_, { input }, ctx) => ({ image: await updateImage(ctx, input) }),
    imageDelete: async (_, { input }, ctx) => ({
      deletedId: (await deleteImage(ctx, input.id)).id,
    }),
  },
  Image: {
    ...pictureResolvers,
    mimeType: ({ file }) => file.mimeType,
    width: ({ file }) => file.width ?? null,
    height: ({ file }) => file.height ?? null,
    original: ({ originalId }, _, ctx) => (originalId ? imageById(ctx, originalId) : null),
    style: ({ styleId }, _, ctx) => (styleId ? styleById(ctx, styleId) : null),
    history: ({ id }, page, ctx) => historyOfImage(ctx, id, page),
    owner: ({ userId }) => (userId ? { id: userId } : null),
  },
};
