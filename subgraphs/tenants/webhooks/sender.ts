import { createHmac } from 'node:crypto';
import type { Context } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { fetchOutbound, OutboundRefused } from '../../../platform/http/outbound.js';
import { onTask } from '../../../platform/queue/tasks.js';
import { deliverTask, queueDelivery } from './deliveries.js';
import { endpointById, SECRET_PURPOSE } from './endpoints.js';
import { WebhookDelivery, type WebhookEndpoint } from './webhook.entities.js';

const TIMEOUT_MS = 15_000;
/** The waits between tries, in seconds. They add up to a little over a day. */
export const BACKOFF = [5, 60, 300, 1800, 7200, 18_000, 28_800, 36_000];
const MOST_AT_ONCE_PER_ENDPOINT = 10;

const underWay = new Map<Promise<void>, string>();

/**
 * The task starts the request and ends without waiting for it, so a slow receiver holds no worker.
 * It queues its own next try first, which is what makes up for a crash.
 */
export const webhookDelivery = onTask(deliverTask, async (ctx, { id }) => {
  const delivery = await ctx.db.findOneBy(WebhookDelivery, { id, status: 'PENDING' });
  const endpoint = delivery && (await endpointById(ctx, delivery.endpointId));
  if (!endpoint) return;
  if (!endpoint.isEnabled || delivery.attempts > BACKOFF.length)
    return void (await updateRow(ctx, WebhookDelivery, delivery, { status: 'FAILED' }));

  const isBusy = () =>
    [...underWay.values()].filter((endpointId) => endpointId === endpoint.id).length >=
    MOST_AT_ONCE_PER_ENDPOINT;
  const waited = (ctx.clock.now().getTime() - delivery.createdAt.getTime()) / 1000;
  if (isBusy()) return queueDelivery(ctx, id, 1 + Math.min(waited, 600) * Math.random());

  await transaction(ctx, async (tx) => {
    await updateRow(tx, WebhookDelivery, delivery, { attempts: delivery.attempts + 1 });
    await queueDelivery(tx, id, (2 * TIMEOUT_MS) / 1000);
  });
  const sending: Promise<void> = send(ctx, endpoint, delivery)
    .then((outcome) => recordOutcome(ctx, delivery, outcome))
    .catch((err: unknown) =>
      ctx.log.warn({ err, deliveryId: id }, "a delivery's outcome was not recorded"),
    )
    .finally(() => underWay.delete(sending));
  underWay.set(sending, endpoint.id);
});

export async function finishDeliveries(): Promise<void> {
  await Promise.all(underWay.keys());
}

type Outcome = Pick<WebhookDelivery, 'responseStatus' | 'error'>;

async function send(
  ctx: Context,
  { url, sealedSecret }: WebhookEndpoint,
  { id, body }: WebhookDelivery,
): Promise<Outcome> {
  const timestamp = String(Math.floor(ctx.clock.now().getTime() / 1000));
  const key = Buffer.from(ctx.secrets.unseal(SECRET_PURPOSE, sealedSecret), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const headers = {
    'content-type': 'application/json',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
  try {
    const answer = await fetchOutbound(ctx, url, {
      method: 'POST',
      headers,
      body,
      redirect: 'manual',
      timeoutMs: TIMEOUT_MS,
      maxBytes: 0,
    });
    answer.body.destroy();
    return {
      responseStatus: answer.status,
      error: answer.status < 300 ? null : `It answered ${answer.status}.`,
    };
  } catch (error) {
    return {
      responseStatus: null,
      error:
        error instanceof OutboundRefused
          ? error.message
          : 'It could not be reached, or did not answer in time.',
    };
  }
}

function recordOutcome(ctx: Context, delivery: WebhookDelivery, outcome: Outcome): Promise<void> {
  const wait = outcome.error ? BACKOFF[delivery.attempts - 1] : undefined;
  const status = !outcome.error ? 'DELIVERED' : wait ? 'PENDING' : 'FAILED';
  return transaction(ctx, async (tx) => {
    await updateRow(tx, WebhookDelivery, delivery, { ...outcome, status });
    if (wait) await queueDelivery(tx, delivery.id, wait);
  });
}
