import { LessThan } from 'typeorm';
import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import { secondsAfter } from '../../../platform/clock.js';
import { systemContext, type Context, type Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { readBody } from '../../../platform/http/request-body.js';
import { pathParameter, searchParameters, type Route } from '../../../platform/http/route.js';
import { MAX_IMAGE_BYTES } from '../../../platform/images/image-limits.js';
import { takeInImage } from '../../../platform/images/intake.js';
import { thumbnailOf } from '../../../platform/images/thumbnail.js';
import { optionalText, parseInput } from '../../../platform/input.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { storeThenRecord } from '../../../platform/storage/store-file.js';
import { takeQuota } from '../../billing/contract.js';
import { photoUploaded } from '../events.js';
import { PhotoEvent } from '../photo-events/event.entities.js';
import { lockEvent } from '../photo-events/event.loaders.js';
import {
  limitsOf,
  packageLimitExceeded,
  requireOpenGallery,
} from '../photo-events/package-limits.js';
import type { PhotoUploadCreateInput } from '../resolver-types.generated.js';
import { Photo, PhotoUpload } from './photo.entity.js';

export const PHOTOS_AREA = 'photos';
const PURPOSE = 'photo upload';
const UPLOAD_SECONDS = 900;

export function announcePhoto(tx: Transaction, { id, eventId }: Photo): void {
  tx.pubsub.announce(tx, `event-photos:${eventId}`, id);
}

function requireNotArchived({ status }: PhotoEvent): void {
  if (status === 'ARCHIVED')
    throw new UserError('EVENT_ARCHIVED', 'The event takes no more photos.', { status: 409 });
}

export function createPhotoUpload(ctx: Context, input: PhotoUploadCreateInput) {
  const { tenantId, userId } = requireMember(ctx);
  const { caption } = parseInput(z.object({ caption: optionalText(500).nullish() }), input);
  return transaction(ctx, async (tx) => {
    const event = await lockEvent(tx, input.eventId);
    const ofEvent = { tenantId, eventId: event.id };
    requireNotArchived(event);
    await requireOpenGallery(tx, event);

    await tx.db.delete(PhotoUpload, { ...ofEvent, expiresAt: LessThan(tx.clock.now()) });
    const { photos } = await limitsOf(tx, event);
    const taken =
      (await tx.db.countBy(Photo, ofEvent)) + (await tx.db.countBy(PhotoUpload, ofEvent));
    if (taken >= (photos ?? Infinity))
      throw packageLimitExceeded(`The event can have ${photos} photos.`);

    const { id, expiresAt } = await insertRow(tx, PhotoUpload, {
      ...ofEvent,
      userId,
      caption: caption ?? '',
      expiresAt: secondsAfter(tx.clock.now(), UPLOAD_SECONDS),
    });
    return {
      photoId: id,
      expiresAt,
      uploadUrl: `${tx.publicUrl}/api/photos/${id}?signature=${tx.secrets.sign(PURPOSE, id)}`,
    };
  });
}

async function heldPlace(ctx: Context, id: string): Promise<PhotoUpload> {
  const upload = await ctx.db.findOneBy(PhotoUpload, { id });
  if (upload && upload.expiresAt >= ctx.clock.now()) return upload;
  throw new UserError(
    'UPLOAD_EXPIRED',
    'This link has been used or has expired. Ask for a new one.',
    { status: 410 },
  );
}

export async function receivePhoto(
  ctx: Context,
  id: string,
  readBytes: () => Promise<Buffer>,
): Promise<Photo> {
  const { tenantId, eventId, userId, caption } = await heldPlace(ctx, id);
  const { content, ...description } = await takeInImage(await readBytes());
  const file = {
    ...description,
    key: newFileKey(PHOTOS_AREA, tenantId, description.mimeType),
    bytes: content.length,
  };
  const thumbnail = {
    key: newFileKey(PHOTOS_AREA, tenantId, 'image/webp'),
    content: await thumbnailOf(content),
  };

  return storeThenRecord(ctx, [{ key: file.key, content }, thumbnail], async (tx) => {
    const event = await lockEvent(tx, eventId);
    requireNotArchived(event);
    // Again, under the lock: the place may have been used, or given to another, meanwhile.
    await tx.db.delete(PhotoUpload, (await heldPlace(tx, id)).id);
    await takeQuota(tx, tenantId, 'storageBytes', file.bytes);
    await updateRow(tx, PhotoEvent, event, { uploads: event.uploads + 1 });
    const photo = await insertRow(tx, Photo, {
      id,
      tenantId,
      eventId,
      userId,
      caption,
      file,
      thumbnailKey: thumbnail.key,
      status: 'PENDING',
      rejectionReason: null,
      version: 1,
    });
    announcePhoto(tx, photo);
    await publish(tx, photoUploaded, tenantId, { eventId, photoId: id });
    return photo;
  });
}

export const photoUploadRoute: Route = {
  method: 'PUT',
  path: '/api/photos/:id',
  access: 'own',
  async handle(ctx, request, reply) {
    const id = pathParameter(request, 'id');
    if (!ctx.secrets.verify(PURPOSE, id, searchParameters(request).get('signature') ?? ''))
      throw new Refusal('FORBIDDEN', "The link's signature is not valid.");
    const { file } = await receivePhoto(systemContext(ctx, ctx), id, () =>
      readBody(request, MAX_IMAGE_BYTES, 'The photo'),
    );
    reply.code(201);
    return {
      id,
      url: await ctx.storage.downloadUrl(file.key),
      width: file.width,
      height: file.height,
    };
  },
};
