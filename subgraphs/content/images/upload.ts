import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { readFormFile } from '../../../platform/http/request-body.js';
import type { Route } from '../../../platform/http/route.js';
import { MAX_IMAGE_BYTES } from '../../../platform/images/image-limits.js';
import { takeInImage } from '../../../platform/images/intake.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { storeThenRecord } from '../../../platform/storage/store-file.js';
import { takeQuota } from '../../billing/contract.js';
import { Image } from './image.entity.js';

async function storeImage(ctx: Context, bytes: Buffer): Promise<Image> {
  const { tenantId, userId } = requireMember(ctx);
  const { content, ...description } = await takeInImage(bytes);
  const key = newFileKey('images', tenantId, description.mimeType);
  const file = { ...description, key, bytes: content.length };

  return storeThenRecord(ctx, [{ key, content }], async (tx) => {
    await takeQuota(tx, tenantId, 'storageBytes', file.bytes);
    return insertRow(tx, Image, { tenantId, userId, file });
  });
}

export const imageUploadRoute: Route = {
  method: 'POST',
  path: '/api/images/upload',
  access: { role: 'MEMBER', scopes: ['tenant:write'], rateLimit: 'uploadsPerMinute' },
  async handle(ctx, request, reply) {
    const { id, file } = await storeImage(
      ctx,
      await readFormFile(request, 'image', MAX_IMAGE_BYTES),
    );
    const url = await ctx.storage.downloadUrl(file.key);
    reply.code(201);
    return { id, url, width: file.width, height: file.height };
  },
};
