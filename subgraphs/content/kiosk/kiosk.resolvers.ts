import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { havingId, scoped } from '../../../platform/database/scope.js';
import { Image } from '../images/image.entity.js';
import { pictureResolvers } from '../images/image.resolvers.js';
import { statusOf } from '../outputs/output.resolvers.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { listStyles } from '../styles/styles.js';
import { updateKiosk } from './kiosk-settings.js';
import { Kiosk } from './kiosk.entity.js';
import { applyStyleAtKiosk, asVisitor, findKiosk, keepAtKiosk, stylingOf } from './visitors.js';

const galleryOf = (ctx: Context, kiosk: Kiosk) =>
  scoped(asVisitor(ctx, kiosk), Image).andWhere('row.isPublic');

export const kioskResolvers: Resolvers = {
  Query: {
    kioskSettings: (_, __, ctx) =>
      ctx.db.findOneBy(Kiosk, { tenantId: requireMember(ctx).tenantId }),
    kiosk: (_, { id }, ctx) => findKiosk(ctx, id),
    kioskStyling: async (_, { kioskId, id }, ctx) =>
      stylingOf(ctx, await findKiosk(ctx, kioskId), id),
    async kioskImage(_, { kioskId, id }, ctx) {
      const kiosk = await findKiosk(ctx, kioskId);
      return kiosk && havingId(galleryOf(ctx, kiosk), 'id', id).getOne();
    },
  },
  Mutation: {
    kioskSettingsUpdate: async (_, { input }, ctx) => ({
      kioskSettings: await updateKiosk(ctx, input),
    }),
    kioskStyleApply: async (_, { input }, ctx) => ({
      kioskStyling: await applyStyleAtKiosk(ctx, input),
    }),
    kioskStylingKeep: async (_, { input }, ctx) => ({
      kioskStyling: await keepAtKiosk(ctx, input),
    }),
  },
  Kiosk: {
    styles: (kiosk, page, ctx) => listStyles(asVisitor(ctx, kiosk), page),
    images: (kiosk, page, ctx) => paginate(galleryOf(ctx, kiosk), page),
  },
  KioskImage: pictureResolvers,
  KioskStyling: {
    status: statusOf,
    url: ({ file, hiddenAt }, _, { storage }) =>
      file && !hiddenAt ? storage.downloadUrl(file.key) : null,
  },
};
