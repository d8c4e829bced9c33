import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { requireMember, requireOwnerOrAdmin } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { scopedLoader } from '../../../platform/database/loaders.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { findScoped } from '../../../platform/database/scope.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { tooLarge } from '../../../platform/http/request-body.js';
import { MAX_IMAGE_BYTES } from '../../../platform/images/image-limits.js';
import { takeInImage } from '../../../platform/images/intake.js';
import { sniffImage } from '../../../platform/images/sniff.js';
import { integerFrom, parseInput, requiredText } from '../../../platform/input.js';
import { removeFilesLater } from '../../../platform/storage/remove-files.js';
import {
  newUploadKey,
  requireUploaded,
  uploadDeadline,
} from '../../../platform/storage/signed-uploads.js';
import { newFileKey, type StoredFile } from '../../../platform/storage/storage.js';
import { recordOrRemove } from '../../../platform/storage/store-file.js';
import { returnQuota, takeQuota } from '../../billing/contract.js';
import { imageById } from '../images/image.loaders.js';
import { outputById } from '../outputs/output.loaders.js';
import type { FileUploadCreateInput } from '../resolver-types.generated.js';
import { temporaryUntil } from '../settings.js';
import { UploadedFile } from './file.entity.js';

export const FILES_AREA = 'files';
const MAX_VIDEO_BYTES = 2_000_000_000;

export const relationType = requiredText(50)
  .nullish()
  .transform((text) => text ?? null);

export const fileById = scopedLoader(UploadedFile);

export function videoTypeOf(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 64);
  if (/^.E\xdf\xa3.*webm/s.test(start)) return 'video/webm';
  return /^....ftyp(?!crx|qt)/s.test(start) && !sniffImage(head) ? 'video/mp4' : undefined;
}

/** Stores a video as it is, and an image as the intake leaves it. */
export async function storeMedia(
  ctx: Context,
  tenantId: string,
  bytes: Buffer,
): Promise<StoredFile> {
  const videoType = videoTypeOf(bytes);
  const { content, ...description } = videoType
    ? { content: bytes, mimeType: videoType }
    : await takeInImage(bytes);
  const key = newFileKey(FILES_AREA, tenantId, description.mimeType);
  return { ...description, key, bytes: await ctx.storage.write(key, content) };
}

export async function createFileUpload(ctx: Context, input: FileUploadCreateInput) {
  const { tenantId, userId } = requireMember(ctx);
  const given = parseInput(
    z.object({ bytes: integerFrom(1, MAX_VIDEO_BYTES), relationType }),
    input,
  );
  const uploadKey = newUploadKey(tenantId);
  const file = await transaction(ctx, async (tx) => {
    await takeQuota(tx, tenantId, 'storageBytes', given.bytes);
    return insertRow(tx, UploadedFile, {
      ...given,
      tenantId,
      userId,
      uploadKey,
      file: null,
      expiresAt: uploadDeadline(tx),
    });
  });
  return { file, uploadUrl: await ctx.storage.uploadUrl(uploadKey, given.bytes) };
}

async function checkedCopyOf(
  ctx: Context,
  { tenantId, bytes }: UploadedFile,
  uploadKey: string,
): Promise<StoredFile> {
  await requireUploaded(ctx, uploadKey, bytes);
  if (bytes <= MAX_IMAGE_BYTES)
    return storeMedia(ctx, tenantId, await buffer(await ctx.storage.read(uploadKey)));
  const mimeType = videoTypeOf(
    await buffer(await ctx.storage.read(uploadKey, { start: 0, end: 255 })),
  );
  if (!mimeType) throw tooLarge('What is not an MP4 or a WebM', MAX_IMAGE_BYTES);
  const key = newFileKey(FILES_AREA, tenantId, mimeType);
  await ctx.storage.copy(uploadKey, key);
  return { key, mimeType, bytes };
}

export async function completeFileUpload(ctx: Context, id: string): Promise<UploadedFile> {
  const found = await fileById(ctx, id);
  if (!found) throw notFound('file', 'id');
  requireOwnerOrAdmin(ctx, found.userId);
  if (!found.uploadKey) return found;

  const file = await checkedCopyOf(ctx, found, found.uploadKey);
  return recordOrRemove(ctx, [file.key], async (tx) => {
    const row = await findScoped(tx, UploadedFile, id, { lock: true });
    if (!row) throw notFound('file', 'id');
    if (row.file) return row;
    await returnQuota(tx, row, 'storageBytes', row.bytes);
    await takeQuota(tx, row.tenantId, 'storageBytes', file.bytes);
    await removeFilesLater(tx, [row.uploadKey]);
    return updateRow(tx, UploadedFile, row, {
      file,
      bytes: file.bytes,
      uploadKey: null,
      expiresAt: row.relationType ? null : temporaryUntil(tx),
    });
  });
}

async function removeFiles(tx: Transaction, condition: Sql): Promise<void> {
  for (const row of await query<UploadedFile>(
    tx,
    sql`DELETE FROM content.files WHERE ${condition} RETURNING *`,
  )) {
    await returnQuota(tx, row, 'storageBytes', row.bytes);
    await removeFilesLater(tx, [row.file?.key, row.uploadKey]);
  }
}

export function deleteFile(ctx: Context, id: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    const found = await fileById(tx, id);
    if (!found) throw notFound('file', 'id');
    requireOwnerOrAdmin(tx, found.userId);
    await removeFiles(tx, sql`id = ${id}`);
  });
}

export async function removeExpiredFiles(ctx: Context): Promise<void> {
  const isExpired = sql`expires_at < ${ctx.clock.now()}`;
  for (const { id } of await query<UploadedFile>(
    ctx,
    sql`SELECT id FROM content.files WHERE ${isExpired} LIMIT 10000`,
  )) {
    await transaction(ctx, (tx) => removeFiles(tx, sql`id = ${id} AND ${isExpired}`));
  }
}

/** The file of an image, an output or an upload that the caller may use. */
export async function findUsableFile(ctx: Context, id: string): Promise<StoredFile | null> {
  return (
    ((await imageById(ctx, id)) ?? (await outputById(ctx, id)) ?? (await fileById(ctx, id)))
      ?.file ?? null
  );
}
