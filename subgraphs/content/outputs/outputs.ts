import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { needsThumbnail } from '../../../platform/images/thumbnail.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import { removeFilesLater } from '../../../platform/storage/remove-files.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { returnQuota, takeQuota } from '../../billing/contract.js';
import { submitJob, type Submission } from '../../jobs/contract.js';
import { requireHolder } from '../custody/holder.js';
import { NO_PLACE, placeInOwnDeck, requireUnlocked } from '../decks/places.js';
import { outputCompleted } from '../events.js';
import { addStyledImage } from '../images/gallery.js';
import { Image } from '../images/image.entity.js';
import { removeImage } from '../images/remove-image.js';
import type { OutputHideInput, OutputMoveInput } from '../resolver-types.generated.js';
import { removeFromMuxLater, sendToMuxLater } from './mux.js';
import { Output } from './output.entity.js';
import { thumbnailTask } from './thumbnails.js';

export type NewOutput = Pick<Output, 'tenantId' | 'userId'> & Partial<Output>;

export function insertOutput(tx: Transaction, values: NewOutput): Promise<Output> {
  return insertRow(tx, Output, {
    heldFor: null,
    status: 'PENDING',
    source: 'DIRECT_API',
    purpose: 'ORDINARY',
    price: 0,
    jobId: null,
    collectionId: null,
    deckId: null,
    position: null,
    sourceImageId: null,
    sourceOutputId: null,
    styleId: null,
    inputMetadata: null,
    outputMetadata: null,
    traits: [],
    file: null,
    thumbnailKey: null,
    muxAssetId: null,
    playbackId: null,
    failureMessage: null,
    hiddenAt: null,
    deletedAt: null,
    ...values,
  });
}

/** Starts a job, unless the tenant's storage is full: its result could then not be refused. */
export async function submitForOutput(
  tx: Transaction,
  submission: Submission,
): Promise<Pick<Output, 'jobId' | 'price'>> {
  const { id: jobId, price } = await submitJob(tx, submission);
  await takeQuota(tx, submission.tenantId, 'storageBytes', 0);
  return { jobId, price };
}

/** All that follows from an output's getting its file. */
export async function afterCompletion(
  tx: Transaction,
  output: Output,
  file: StoredFile,
): Promise<void> {
  if (output.styleId) await addStyledImage(tx, output, file);
  if (needsThumbnail(file)) await enqueue(tx, thumbnailTask, { id: output.id });
  await sendToMuxLater(tx, output.id, file);
  await publish(tx, outputCompleted, output.tenantId, { outputId: output.id, jobId: output.jobId });
}

export async function lockOwnOutput(tx: Transaction, id: string): Promise<Output> {
  const output = await requireScoped(tx, Output, id, { lock: true });
  requireHolder(tx, output);
  return output;
}

export function hideOutput(ctx: Context, { id, isHidden }: OutputHideInput): Promise<Output> {
  return transaction(ctx, async (tx) => {
    const output = await lockOwnOutput(tx, id);
    if (output.deletedAt && !isHidden)
      throw new UserError('OUTPUT_DELETED', 'Its file has been removed.');
    return updateRow(tx, Output, output, {
      hiddenAt: isHidden ? (output.hiddenAt ?? tx.clock.now()) : null,
    });
  });
}

export function moveOutput(ctx: Context, { id, deckId = null }: OutputMoveInput): Promise<Output> {
  return transaction(ctx, async (tx) => {
    const output = await lockOwnOutput(tx, id);
    if (deckId === output.deckId) return output;
    const place = deckId === null ? NO_PLACE : await placeInOwnDeck(tx, deckId);
    await requireUnlocked(tx, output.deckId);
    return updateRow(tx, Output, output, place);
  });
}

export function deleteOutput(ctx: Context, id: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    const found = await requireScoped(tx, Output, id);
    requireHolder(tx, found);
    if (await tx.db.existsBy(Image, { id })) return removeImage(tx, id);
    const output = await lockOwnOutput(tx, id);
    if (output.status === 'PENDING' || output.status === 'PROCESSING') {
      throw new UserError('OUTPUT_UNFINISHED', 'It has not ended yet. Cancel its job first.');
    }
    await dropOutputFile(tx, output);
  });
}

/** The row stays, since its job and its charge do. */
export async function dropOutputFile(tx: Transaction, output: Output): Promise<void> {
  const { tenantId, file, thumbnailKey, muxAssetId } = output;
  const now = tx.clock.now();
  await updateRow(tx, Output, output, {
    file: null,
    thumbnailKey: null,
    muxAssetId: null,
    playbackId: null,
    hiddenAt: output.hiddenAt ?? now,
    deletedAt: output.deletedAt ?? now,
  });
  await returnQuota(tx, { tenantId }, 'storageBytes', file?.bytes ?? 0);
  await removeFilesLater(tx, [file?.key, thumbnailKey]);
  await removeFromMuxLater(tx, muxAssetId);
}
