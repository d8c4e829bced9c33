import { In, LessThan } from 'typeorm';
import type { Context, Transaction } from '../../../platform/context.js';
import { findScoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { removeFilesLater } from '../../../platform/storage/remove-files.js';
import { returnQuota } from '../../billing/contract.js';
import { cancelIfUnfinished } from '../../jobs/contract.js';
import { Output } from '../outputs/output.entity.js';
import { dropOutputFile } from '../outputs/outputs.js';
import { Image } from './image.entity.js';

function withCopies(tx: Transaction, id: string, lock = sql``): Promise<Image[]> {
  return query(
    tx,
    sql`WITH RECURSIVE family AS (
          SELECT ${id}::uuid AS id UNION SELECT images.id FROM content.images JOIN family ON original_id = family.id
        )
        SELECT * FROM content.images WHERE id IN (SELECT id FROM family) ORDER BY id ${lock}`,
  );
}

/** Removes an image with its styled copies, and stops the jobs that would add more. */
export async function removeImage(
  tx: Transaction,
  id: string,
  { onlyIfExpired = false } = {},
): Promise<void> {
  const found = await withCopies(tx, id);
  const tenantId = found[0]?.tenantId;
  if (!tenantId) return;
  const unfinished = await query<Output>(
    tx,
    sql`SELECT job_id FROM content.outputs
        WHERE tenant_id = ${tenantId} AND source_image_id = ANY(${found.map((image) => image.id)})
          AND status IN ('PENDING', 'PROCESSING')`,
  );
  // An image that is being styled, or has a copy with time left, waits for the next round.
  if (onlyIfExpired && unfinished.length > 0) return;
  await cancelIfUnfinished(
    tx,
    unfinished.flatMap(({ jobId }) => jobId ?? []),
  );

  await withCopies(tx, id, sql`FOR UPDATE`);
  // Read again: a copy may have been added while we waited for the locks.
  const images = await withCopies(tx, id, sql`FOR UPDATE`);
  if (onlyIfExpired && images.some(({ expiresAt }) => !expiresAt || expiresAt > tx.clock.now()))
    return;

  await tx.db.delete(Image, { id: In(images.map((image) => image.id)) });
  for (const image of images) {
    const output = await findScoped(tx, Output, image.id, { lock: true });
    if (output) await dropOutputFile(tx, output);
    else {
      await returnQuota(tx, { tenantId }, 'storageBytes', image.file.bytes);
      await removeFilesLater(tx, [image.file.key, image.thumbnailKey]);
    }
  }
}

export async function removeExpiredImages(ctx: Context): Promise<void> {
  const expired = await ctx.db.find(Image, {
    where: { expiresAt: LessThan(ctx.clock.now()) },
    take: 10_000,
  });
  for (const { id } of expired)
    await transaction(ctx, (tx) => removeImage(tx, id, { onlyIfExpired: true }));
}
