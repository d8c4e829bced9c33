import type { FastifyReply, FastifyRequest } from 'fastify';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { readFormFile } from '../../../platform/http/request-body.js';
import { searchParameters, type Route } from '../../../platform/http/route.js';
import { MAX_IMAGE_BYTES } from '../../../platform/images/image-limits.js';
import { takeInImage } from '../../../platform/images/intake.js';
import { needsThumbnail } from '../../../platform/images/thumbnail.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { storeThenRecord } from '../../../platform/storage/store-file.js';
import { takeQuota } from '../../billing/contract.js';
import { thumbnailTask } from '../outputs/thumbnails.js';
import { announceImage } from './gallery.js';
import { Image } from './image.entity.js';

export const IMAGES_AREA = 'images';

/** Takes in the image of a multipart form, and answers 201. */
export async function receiveImage(
  ctx: Context,
  request: FastifyRequest,
  reply: FastifyReply,
  values: Pick<Image, 'tenantId' | 'userId' | 'isPublic' | 'expiresAt'>,
) {
  const { content, ...description } = await takeInImage(
    await readFormFile(request, 'image', MAX_IMAGE_BYTES),
  );
  const key = newFileKey(IMAGES_AREA, values.tenantId, description.mimeType);
  const file = { ...description, key, bytes: content.length };

  const { id } = await storeThenRecord(ctx, [{ key, content }], async (tx) => {
    await takeQuota(tx, values.tenantId, 'storageBytes', file.bytes);
    const image = await insertRow(tx, Image, {
      ...values,
      file,
      thumbnailKey: null,
      originalId: null,
      styleId: null,
    });
    if (needsThumbnail(file)) await enqueue(tx, thumbnailTask, { id: image.id });
    await announceImage(tx, image);
    return image;
  });
  reply.code(201);
  return { id, url: await ctx.storage.downloadUrl(key), width: file.width, height: file.height };
}

export const imageUploadRoute: Route = {
  method: 'POST',
  path: '/api/images/upload',
  access: { role: 'MEMBER', scopes: ['tenant:write'], rateLimit: 'uploadsPerMinute' },
  handle(ctx, request, reply) {
    const { tenantId, userId } = requireMember(ctx);
    return receiveImage(ctx, request, reply, {
      tenantId,
      userId,
      isPublic: searchParameters(request).get('public') === 'true',
      expiresAt: null,
    });
  },
};
