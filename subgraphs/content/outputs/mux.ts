import type { Mux } from '@mux/mux-node';
import { z } from 'zod';
import { systemContext, type Context, type Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { findScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, UserError } from '../../../platform/errors.js';
import { readBody } from '../../../platform/http/request-body.js';
import type { Route } from '../../../platform/http/route.js';
import { MAX_JSON_BYTES } from '../../../platform/http/server.js';
import { valueAt } from '../../../platform/json.js';
import { defineTask, enqueue, onTask } from '../../../platform/queue/tasks.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { contentSettings } from '../settings.js';
import { Output } from './output.entity.js';
import { outputById } from './output.loaders.js';

const createAssetTask = defineTask<{ outputId: string }>('content.create-mux-asset', {
  maxAttempts: 6,
});
const deleteAssetTask = defineTask<{ assetId: string }>('content.delete-mux-asset', {
  maxAttempts: 10,
});

async function openMux(ctx: Context): Promise<Mux> {
  const {
    MUX_TOKEN_ID: tokenId,
    MUX_TOKEN_SECRET: tokenSecret,
    MUX_WEBHOOK_SECRET: webhookSecret,
    MUX_BASE_URL: baseURL,
  } = contentSettings(ctx);
  const sdk = await import('@mux/mux-node');
  // Its own retries carry no idempotency key.
  return new sdk.Mux({ tokenId, tokenSecret, webhookSecret, baseURL, maxRetries: 0 });
}

export async function sendToMuxLater(
  tx: Transaction,
  outputId: string,
  { mimeType }: StoredFile,
): Promise<void> {
  if (mimeType.startsWith('video/') && contentSettings(tx).MUX_TOKEN_ID)
    await enqueue(tx, createAssetTask, { outputId });
}

export async function removeFromMuxLater(tx: Transaction, assetId: string | null): Promise<void> {
  if (assetId) await enqueue(tx, deleteAssetTask, { assetId });
}

/** The first asset that is heard of is the output's. Any other is left from a retry, and is removed. */
function adoptAsset(
  ctx: Context,
  outputId: string,
  assetId: string,
  playbackId?: string | null,
): Promise<void> {
  return transaction(ctx, async (tx) => {
    const output = await findScoped(tx, Output, outputId, { lock: true });
    if (!output) return;
    if (output.file && (output.muxAssetId ?? assetId) === assetId)
      await updateRow(tx, Output, output, { muxAssetId: assetId, playbackId });
    else if (playbackId !== null) await removeFromMuxLater(tx, assetId);
  });
}

export const muxTasks = [
  onTask(createAssetTask, async (ctx, { outputId }) => {
    const output = await outputById(ctx, outputId);
    if (!output?.file || output.muxAssetId) return;
    const url = await ctx.storage.downloadUrl(output.file.key);
    const { id } = await (
      await openMux(ctx)
    ).video.assets.create({
      inputs: [{ url }],
      playback_policies: ['public'],
      passthrough: outputId,
    });
    await adoptAsset(ctx, outputId, id);
  }),

  onTask(deleteAssetTask, async (ctx, { assetId }) => {
    await (await openMux(ctx)).video.assets.delete(assetId).catch((error: unknown) => {
      if (valueAt(error, ['status']) !== 404) throw error;
    });
  }),
];

const assetEvent = z.object({
  type: z.enum(['video.asset.ready', 'video.asset.errored', 'video.asset.deleted']),
  data: z.object({
    id: z.string(),
    passthrough: z.string(),
    playback_ids: z.array(z.object({ id: z.string().regex(/^\w+$/) })).default([]),
  }),
});

export const muxWebhookRoute: Route = {
  method: 'POST',
  path: '/webhooks/mux',
  access: 'own',
  async handle(ctx, request) {
    if (!contentSettings(ctx).MUX_WEBHOOK_SECRET) throw notFound('webhook');
    const body = (await readBody(request, MAX_JSON_BYTES)).toString();
    const headers = { 'mux-signature': String(request.headers['mux-signature']) };
    const verified = await (await openMux(ctx)).webhooks.unwrap(body, headers).catch(() => {
      throw new UserError('INVALID_SIGNATURE', 'The signature is wrong, or too old.');
    });

    const { type, data } = assetEvent.safeParse(verified).data ?? {};
    const playbackId = type === 'video.asset.ready' ? (data?.playback_ids[0]?.id ?? null) : null;
    if (data) await adoptAsset(systemContext(ctx, ctx), data.passthrough, data.id, playbackId);
    return { received: true };
  },
};
