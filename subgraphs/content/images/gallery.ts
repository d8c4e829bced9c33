import { requireOwnerOrAdmin } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { Kiosk } from '../kiosk/kiosk.entity.js';
import type { Output } from '../outputs/output.entity.js';
import type { ImageUpdateInput } from '../resolver-types.generated.js';
import { temporaryUntil } from '../settings.js';
import { Image } from './image.entity.js';
import { requireImage } from './image.loaders.js';
import { removeImage } from './remove-image.js';

/** Wakes the subscribers of `imageAdded` and, for a public image, those of the kiosk. */
export async function announceImage(
  tx: Transaction,
  { id, tenantId, isPublic }: Image,
): Promise<void> {
  tx.pubsub.announce(tx, `images:${tenantId}`, id);
  const kiosk = isPublic && (await tx.db.findOneBy(Kiosk, { tenantId }));
  if (kiosk) tx.pubsub.announce(tx, `kiosk:${kiosk.id}`, id);
}

export async function addStyledImage(
  tx: Transaction,
  output: Output,
  file: StoredFile,
): Promise<void> {
  const { id, tenantId, userId, styleId, sourceImageId } = output;
  if (!file.mimeType.startsWith('image/')) return;
  // The original may have gone since the job read it. If it has not, it stays until the commit.
  const [original] = await query<Image>(
    tx,
    sql`SELECT id FROM content.images WHERE id = ${sourceImageId} FOR KEY SHARE`,
  );
  const image = await insertRow(tx, Image, {
    id,
    tenantId,
    userId,
    file,
    styleId,
    originalId: original?.id ?? null,
    thumbnailKey: null,
    isPublic: false,
    expiresAt: temporaryUntil(tx),
  });
  await announceImage(tx, image);
}

function changeOwnImage(
  ctx: Context,
  id: string,
  change: (tx: Transaction, image: Image) => Promise<unknown>,
): Promise<Image> {
  return transaction(ctx, async (tx) => {
    const image = await requireImage(tx, id, 'id');
    requireOwnerOrAdmin(tx, image.userId);
    await change(tx, image);
    return image;
  });
}

/** Its originals are kept with it, since removing one would take it along. */
export async function keep(tx: Transaction, image: Image): Promise<void> {
  const kept = await query(
    tx,
    sql`WITH RECURSIVE line AS (
          SELECT id, original_id FROM content.images WHERE id = ${image.id}
          UNION SELECT images.id, images.original_id FROM content.images JOIN line ON images.id = line.original_id
        )
        UPDATE content.images SET expires_at = NULL WHERE id IN (SELECT id FROM line) RETURNING id`,
  );
  if (kept.length === 0) throw notFound('image', 'id');
  image.expiresAt = null;
  await announceImage(tx, image);
}

export function keepImage(ctx: Context, id: string): Promise<Image> {
  return changeOwnImage(ctx, id, keep);
}

export function updateImage(ctx: Context, { id, isPublic }: ImageUpdateInput): Promise<Image> {
  return changeOwnImage(ctx, id, async (tx, image) => {
    await updateRow(tx, Image, image, { isPublic });
    if (isPublic) await announceImage(tx, image);
  });
}

export function deleteImage(ctx: Context, id: string): Promise<Image> {
  return changeOwnImage(ctx, id, (tx) => removeImage(tx, id));
}
