import { z } from 'zod';
import { requireMember, requireOwnerOrAdmin } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { findScoped, requireScoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { parseInput, requiredText } from '../../../platform/input.js';
import { removeFilesLater } from '../../../platform/storage/remove-files.js';
import { tenantsOfKeys } from '../../../platform/storage/storage.js';
import type { Subgraph } from '../../../platform/subgraph.js';
import { returnQuota } from '../../billing/contract.js';
import { EXPORTS_AREA } from '../administration/export-and-delete.js';
import { nextVersion } from '../etags.js';
import { photoModerated } from '../events.js';
import type { PhotoDeleteInput, PhotoModerateInput } from '../resolver-types.generated.js';
import { findPhoto } from './photo-lists.js';
import { announcePhoto, PHOTOS_AREA } from './photo-uploads.js';
import { Photo } from './photo.entity.js';

function withPhoto(
  ctx: Context,
  id: string,
  work: (tx: Transaction, photo: Photo) => Promise<unknown>,
): Promise<Photo> {
  return transaction(ctx, async (tx) => {
    const { eventId } = await requireScoped(tx, Photo, id);
    const photo = await findPhoto(tx, eventId, id, sql`FOR NO KEY UPDATE`);
    if (!photo) throw notFound('photo', 'id');
    await work(tx, photo);
    return photo;
  });
}

const isShown = ({ status }: Photo) => status === 'APPROVED' || status === 'FEATURED';

export function moderatePhoto(ctx: Context, input: PhotoModerateInput): Promise<Photo> {
  const { id, status } = input;
  const rejectionReason =
    status === 'REJECTED'
      ? parseInput(z.object({ reason: requiredText(500) }), { reason: input.reason ?? '' }).reason
      : null;
  return withPhoto(ctx, id, async (tx, photo) => {
    const wasShown = isShown(photo);
    await updateRow(tx, Photo, photo, {
      status,
      rejectionReason,
      version: nextVersion(photo, input.ifMatch, { photo }),
    });
    if (isShown(photo) && !wasShown) announcePhoto(tx, photo);
    await publish(tx, photoModerated, photo.tenantId, {
      eventId: photo.eventId,
      photoId: id,
      status,
    });
  });
}

export function deletePhoto(ctx: Context, { id, ifMatch }: PhotoDeleteInput): Promise<Photo> {
  return withPhoto(ctx, id, async (tx, photo) => {
    requireOwnerOrAdmin(tx, photo.userId);
    nextVersion(photo, ifMatch, { photo });
    await tx.db.delete(Photo, id);
    await returnQuota(tx, photo, 'storageBytes', photo.file.bytes);
    await removeFilesLater(tx, [photo.file.key, photo.thumbnailKey]);
  });
}

export function react(
  ctx: Context,
  id: string,
  kind: 'LIKE' | 'VIEW',
  isOn = true,
): Promise<Photo> {
  const { tenantId, userId } = requireMember(ctx);
  const now = ctx.clock.now();
  return withPhoto(ctx, id, (tx) =>
    query(
      tx,
      isOn
        ? sql`INSERT INTO tenants.photo_reactions VALUES (${tenantId}, ${id}, ${userId}, ${kind}, ${now}) ON CONFLICT DO NOTHING`
        : sql`UPDATE tenants.photo_reactions SET removed_at = ${now} WHERE photo_id = ${id} AND user_id = ${userId} AND kind = ${kind} AND removed_at IS NULL`,
    ),
  );
}

export const photoFiles: Subgraph['files'] = {
  areas: [PHOTOS_AREA, EXPORTS_AREA],
  async named(ctx, keys) {
    const rows = await query<{ key: string }>(
      ctx,
      sql`SELECT key FROM tenants.photos, unnest(ARRAY[file ->> 'key', thumbnail_key]) AS key
          WHERE tenant_id = ANY(${tenantsOfKeys(keys)}) AND key = ANY(${keys})`,
    );
    return rows.map(({ key }) => key);
  },
  find: async (ctx, id) => (await findScoped(ctx, Photo, id))?.file ?? null,
};
