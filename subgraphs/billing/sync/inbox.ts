import type { FastifyRequest } from 'fastify';
import { LessThan } from 'typeorm';
import { throttleAddress } from '../../../platform/access/rate-limiter.js';
import type { Context } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { errorMessage, notFound, UserError } from '../../../platform/errors.js';
import { readBody } from '../../../platform/http/request-body.js';
import type { Route } from '../../../platform/http/route.js';
import { MAX_JSON_BYTES } from '../../../platform/http/server.js';
import { isId, newId } from '../../../platform/ids.js';
import { assertStorableText, toStorableText } from '../../../platform/input.js';
import { defineTask, enqueue, onTask } from '../../../platform/queue/tasks.js';
import { secondsSinceOldest, type DatabaseGauge } from '../../../platform/telemetry/metrics.js';
import { daysAfter } from '../plans/months.js';
import type { PaymentProvider } from '../providers/provider.js';
import { atProvider, providerNamed } from '../providers/registry.js';
import { PaymentEvent } from './payment-event.entity.js';
import { syncFrom } from './record-facts.js';

const processEventTask = defineTask<{ id: string }>('billing.process-event', { maxAttempts: 12 });
const KEPT_DAYS = 90;

/** Checks a webhook and stores it. A repeat of an event that is stored already is dropped. */
export async function receiveWebhook(
  ctx: Context,
  provider: PaymentProvider,
  body: Buffer,
  headers: FastifyRequest['headers'],
): Promise<void> {
  const notice = await atProvider(ctx, () => provider.verify(body, headers));
  if (!notice) throw new UserError('INVALID_SIGNATURE', 'The signature is wrong, or too old.');
  assertStorableText(notice);
  const { type, subject } = notice;
  await transaction(ctx, async (tx) => {
    const id = newId();
    const [stored] = await query(
      tx,
      sql`INSERT INTO billing.payment_events (id, provider, external_id, type, subject, status, created_at)
          VALUES (${id}, ${provider.name}, ${notice.id ?? id}, ${type}, ${subject}, ${subject ? 'PENDING' : 'IGNORED'}, ${tx.clock.now()})
          ON CONFLICT DO NOTHING RETURNING id`,
    );
    if (stored && subject) await enqueue(tx, processEventTask, { id });
  });
}

export const webhookRoutes = (
  ['STRIPE', 'PADDLE', 'MOLLIE', 'BRAINTREE', 'PAYPAL', 'REVENUECAT'] as const
).map((name): Route => ({
  method: 'POST',
  path: `/webhooks/${name.toLowerCase()}`,
  access: 'own',
  async handle(ctx, request) {
    const provider = await providerNamed(ctx, name);
    // These two cannot be checked without a call to the provider.
    if (name === 'MOLLIE' || name === 'PAYPAL')
      await throttleAddress(ctx, { name: 'webhooks', limit: 1200, windowSeconds: 60 });
    await receiveWebhook(ctx, provider, await readBody(request, MAX_JSON_BYTES), request.headers);
    return { received: true };
  },
}));

export const eventProcessing = onTask(processEventTask, async (ctx, { id }, { isLastAttempt }) => {
  const event = await ctx.db.findOneBy(PaymentEvent, { id });
  if (!event?.subject) return;
  try {
    await syncFrom(ctx, await providerNamed(ctx, event.provider), event.subject);
    await updateRow(ctx, PaymentEvent, event, { status: 'PROCESSED', error: null });
  } catch (error) {
    await updateRow(ctx, PaymentEvent, event, {
      status: isLastAttempt ? 'FAILED' : 'PENDING',
      error: toStorableText(errorMessage(error).slice(0, 500)),
    });
    throw error;
  }
});

export function replayEvent(ctx: Context, id: string): Promise<PaymentEvent> {
  return transaction(ctx, async (tx) => {
    const event = isId(id) && (await tx.db.findOneBy(PaymentEvent, { id }));
    if (!event) throw notFound('event', 'id');
    if (!event.subject) return event;
    await enqueue(tx, processEventTask, { id });
    return updateRow(tx, PaymentEvent, event, { status: 'PENDING' });
  });
}

export async function pruneEvents({ db, clock }: Context): Promise<void> {
  await db.delete(PaymentEvent, { createdAt: LessThan(daysAfter(clock.now(), -KEPT_DAYS)) });
}

export const inboxLag: DatabaseGauge = {
  name: 'atelier_payment_webhook_lag_seconds',
  help: 'The age of the oldest payment webhook that is not yet processed.',
  statement: secondsSinceOldest(
    sql`created_at`,
    sql`billing.payment_events WHERE status = 'PENDING'`,
  ),
};
