import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import { insertRow } from '../../../platform/database/rows.js';
import { readJson, tooLarge } from '../../../platform/http/request-body.js';
import type { Route } from '../../../platform/http/route.js';
import { MAX_IMAGE_BYTES } from '../../../platform/images/image-limits.js';
import { invalidInput } from '../../../platform/input.js';
import { recordOrRemove } from '../../../platform/storage/store-file.js';
import { takeQuota } from '../../billing/contract.js';
import { temporaryUntil } from '../settings.js';
import { UploadedFile } from './file.entity.js';
import { relationType, storeMedia } from './files.js';

/** Base64 is a third longer, and escaped line breaks add to that. */
const MAX_BODY_BYTES = 1.5 * MAX_IMAGE_BYTES;

const upload = z.object({ data: z.string('must be the file, in base64'), relationType });

function decode(data: string): Buffer {
  const text = data.replace(/^\s*data:[^,]*,/i, '').replace(/\s+/g, '');
  // Node's decoder skips what it does not know, which would store a damaged file.
  if (/[^\w+/-]/.test(text.replace(/={1,2}$/, ''))) throw invalidInput(['data'], 'is not base64');
  const bytes = Buffer.from(text, 'base64');
  if (bytes.length > MAX_IMAGE_BYTES) throw tooLarge('The file', MAX_IMAGE_BYTES);
  return bytes;
}

export const base64UploadRoute: Route = {
  method: 'POST',
  path: '/upload-base64',
  access: { role: 'MEMBER', scopes: ['tenant:write'], rateLimit: 'uploadsPerMinute' },
  async handle(ctx, request, reply) {
    const { tenantId, userId } = requireMember(ctx);
    if (Number(request.headers['content-length']) > MAX_BODY_BYTES)
      throw tooLarge('The file', MAX_IMAGE_BYTES);
    const { data, relationType } = await readJson(request, upload, MAX_BODY_BYTES);
    const file = await storeMedia(ctx, tenantId, decode(data));

    const { id, expiresAt } = await recordOrRemove(ctx, [file.key], async (tx) => {
      await takeQuota(tx, tenantId, 'storageBytes', file.bytes);
      return insertRow(tx, UploadedFile, {
        tenantId,
        userId,
        file,
        relationType,
        bytes: file.bytes,
        uploadKey: null,
        expiresAt: relationType ? null : temporaryUntil(tx),
      });
    });
    reply.code(201);
    return {
      id,
      url: await ctx.storage.downloadUrl(file.key),
      mimeType: file.mimeType,
      bytes: file.bytes,
      expiresAt,
    };
  },
};
