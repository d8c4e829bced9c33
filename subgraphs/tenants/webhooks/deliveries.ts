import { LessThan } from 'typeorm';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { onEveryEvent } from '../../../platform/events/events.js';
import { defineTask, enqueue } from '../../../platform/queue/tasks.js';
import { secondsSinceOldest, type DatabaseGauge } from '../../../platform/telemetry/metrics.js';
import { WebhookDelivery, type WebhookEndpoint } from './webhook.entities.js';

export const deliverTask = defineTask<{ id: string }>('tenants.deliver-webhook');

/** Each delivery has one task: queueing it again moves that. Those that have waited yield to new ones. */
export function queueDelivery(ctx: Context, id: string, delaySeconds = 0): Promise<void> {
  return enqueue(
    ctx,
    deliverTask,
    { id },
    { key: `webhook ${id}`, delaySeconds, priority: delaySeconds > 0 ? 10 : 0 },
  );
}

/** Where a file is stored is ours to change, so it is no part of an event. */
function withoutStorageKeys(this: object, name: string, value: unknown): unknown {
  return name === 'key' && 'mimeType' in this ? undefined : value;
}

/** Most tenants have none, which a transaction with several events need learn only once. */
const knownToHaveNone = new WeakMap<Transaction, string>();

async function endpointsOf(tx: Transaction, tenantId: string): Promise<WebhookEndpoint[]> {
  if (knownToHaveNone.get(tx) === tenantId) return [];
  // The lock keeps an endpoint that is being deleted from failing the event's own commit.
  const endpoints = await query<WebhookEndpoint>(
    tx,
    sql`SELECT id, event_types FROM tenants.webhook_endpoints
        WHERE tenant_id = ${tenantId} AND is_enabled FOR KEY SHARE`,
  );
  if (endpoints.length === 0) knownToHaveNone.set(tx, tenantId);
  return endpoints;
}

export const webhookHandler = onEveryEvent(async (tx, { id, name, tenantId, occurredAt, data }) => {
  for (const endpoint of await endpointsOf(tx, tenantId)) {
    if (endpoint.eventTypes.length > 0 && !endpoint.eventTypes.includes(name)) continue;
    const body = JSON.stringify(
      { id, type: name, timestamp: occurredAt, tenantId, data },
      withoutStorageKeys,
    );
    const delivery = await insertRow(tx, WebhookDelivery, {
      tenantId,
      endpointId: endpoint.id,
      eventType: name,
      body,
      status: 'PENDING',
      attempts: 0,
      responseStatus: null,
      error: null,
    });
    await queueDelivery(tx, delivery.id);
  }
});

export function replayDelivery(ctx: Context, id: string): Promise<WebhookDelivery> {
  return transaction(ctx, async (tx) => {
    const delivery = await requireScoped(tx, WebhookDelivery, id, { lock: true });
    await queueDelivery(tx, id);
    return updateRow(tx, WebhookDelivery, delivery, { status: 'PENDING', attempts: 0 });
  });
}

export async function pruneDeliveries({ db, clock }: Context): Promise<void> {
  await db.delete(WebhookDelivery, {
    createdAt: LessThan(secondsAfter(clock.now(), -30 * 86_400)),
  });
}

export const deliveryLag: DatabaseGauge = {
  name: 'atelier_webhook_lag_seconds',
  help: 'The age of the oldest webhook to a tenant that has not had its first attempt.',
  statement: secondsSinceOldest(
    sql`created_at`,
    sql`tenants.webhook_deliveries WHERE status = 'PENDING' AND attempts = 0`,
  ),
};
