import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, UserError } from '../../../platform/errors.js';
import { fetchOutbound, OutboundRefused, upTo } from '../../../platform/http/outbound.js';
import { MAX_IMAGE_BYTES } from '../../../platform/images/image-limits.js';
import { takeInImage } from '../../../platform/images/intake.js';
import { invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import type { Json } from '../../../platform/json.js';
import { mediaTypeOf } from '../../../platform/storage/media-types.js';
import { newFileKey, type StoredFile } from '../../../platform/storage/storage.js';
import { recordOrRemove } from '../../../platform/storage/store-file.js';
import { takeQuota } from '../../billing/contract.js';
import { requireCollection } from '../collections/collection.loaders.js';
import { requireWithinEditions } from '../collections/generate.js';
import { holderFor, requireHolder } from '../custody/holder.js';
import { choosePlace } from '../decks/places.js';
import { findUsableFile } from '../files/files.js';
import type {
  OutputCompleteInput,
  OutputCreateInput,
  OutputFailInput,
} from '../resolver-types.generated.js';
import { Output } from './output.entity.js';
import { afterCompletion, insertOutput } from './outputs.js';

// Outputs of work that is done elsewhere, and only recorded here.

export const OUTPUTS_AREA = 'outputs';
const DOWNLOAD = { maxBytes: 200 * 1024 * 1024, timeoutMs: 45_000 };

const metadata = z
  .custom<Json>()
  .refine((value) => JSON.stringify(value).length <= 65_536, 'must be at most 64 kB')
  .nullish();

export function createOutput(ctx: Context, input: OutputCreateInput): Promise<Output> {
  const { tenantId } = requireMember(ctx);
  const holder = holderFor(ctx, input.socialIdentity);
  const { inputMetadata = null } = parseInput(z.object({ inputMetadata: metadata }), input);
  return transaction(ctx, async (tx) => {
    const id = await idempotent(tx, { operation: 'outputCreate', input }, async () => {
      const collection =
        input.collectionId == null ? null : await requireCollection(tx, input.collectionId);
      const output = await insertOutput(tx, {
        tenantId,
        ...holder,
        ...(await choosePlace(tx, holder, collection, input)),
        inputMetadata,
        source: input.source ?? 'UNKNOWN',
        collectionId: collection?.id ?? null,
        purpose: collection ? 'EDITION' : 'ORDINARY',
      });
      if (collection) await requireWithinEditions(tx, tenantId, collection);
      return output.id;
    });
    return requireScoped(tx, Output, id);
  });
}

function requireOpen(ctx: Context, output: Output): Output {
  requireHolder(ctx, output);
  if (output.jobId)
    throw new UserError('OUTPUT_OWNED_BY_JOB', 'Only its job can settle this output.');
  if (output.status !== 'PENDING')
    throw new UserError('OUTPUT_ENDED', `The output has already ended as ${output.status}.`);
  return output;
}

export async function completeOutput(ctx: Context, input: OutputCompleteInput): Promise<Output> {
  const { outputMetadata = null } = parseInput(z.object({ outputMetadata: metadata }), input);
  const { id, tenantId } = requireOpen(ctx, await requireScoped(ctx, Output, input.id));
  const file = await storeResult(ctx, tenantId, input);
  return recordOrRemove(ctx, [file.key], async (tx) => {
    const output = requireOpen(tx, await requireScoped(tx, Output, id, { lock: true }));
    await takeQuota(tx, tenantId, 'storageBytes', file.bytes);
    await updateRow(tx, Output, output, { status: 'COMPLETED', file, outputMetadata });
    await afterCompletion(tx, output, file);
    return output;
  });
}

async function storeResult(
  ctx: Context,
  tenantId: string,
  { fileId, url, text }: OutputCompleteInput,
): Promise<StoredFile> {
  if ([fileId, url, text].filter(Boolean).length !== 1)
    throw invalidInput([], 'Give one of fileId, url and text.');
  const keyFor = (mimeType: string) => newFileKey(OUTPUTS_AREA, tenantId, mimeType);
  const write = async (mimeType: string, content: Buffer | Readable) => {
    const key = keyFor(mimeType);
    return { key, mimeType, bytes: await ctx.storage.write(key, content) };
  };
  if (text) return write('text/plain', Buffer.from(text));
  if (url) return download(ctx, url, write);

  const source = await findUsableFile(ctx, fileId ?? '');
  if (!source) throw notFound('file', 'fileId');
  const key = keyFor(source.mimeType);
  await ctx.storage.copy(source.key, key);
  return { ...source, key };
}

async function download(
  ctx: Context,
  url: string,
  write: (mimeType: string, content: Buffer | Readable) => Promise<StoredFile>,
): Promise<StoredFile> {
  const refusal = (cause: string) =>
    new UserError('DOWNLOAD_FAILED', `url: ${cause}`, { field: ['input', 'url'] });
  let body: Readable | undefined;
  try {
    const answer = await fetchOutbound(ctx, url, DOWNLOAD);
    body = answer.body;
    if (answer.status !== 200) throw refusal(`It answered ${answer.status}.`);
    const mimeType = mediaTypeOf(answer.headers.get('content-type'), new URL(url).pathname);
    if (!mimeType.startsWith('image/')) return await write(mimeType, body);
    const { content, ...description } = await takeInImage(
      await buffer(upTo(MAX_IMAGE_BYTES, body)),
    );
    return { ...description, ...(await write(description.mimeType, content)) };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw refusal(error instanceof OutboundRefused ? error.message : 'It could not be fetched.');
  } finally {
    body?.destroy();
  }
}

export function failOutput(ctx: Context, input: OutputFailInput): Promise<Output> {
  const { message } = parseInput(z.object({ message: requiredText(2000) }), input);
  return transaction(ctx, async (tx) => {
    const output = requireOpen(tx, await requireScoped(tx, Output, input.id, { lock: true }));
    return updateRow(tx, Output, output, { status: 'FAILED', failureMessage: message });
  });
}
