import type Stripe from 'stripe';
import { z } from 'zod';
import type { Notice, ProviderSource } from '../provider.js';
import { externalId, readJsonBody } from '../rest.js';
import { providerSettings } from '../settings.js';
import { allOf, stripeOf } from './stripe-client.js';

const EVENTS: Stripe.WebhookEndpointCreateParams.EnabledEvent[] = [
  'checkout.session.completed',
  'checkout.session.async_payment_succeeded',
  'checkout.session.async_payment_failed',
  'checkout.session.expired',
  'customer.subscription.created',
  'customer.subscription.updated',
  'customer.subscription.deleted',
  'customer.subscription.paused',
  'customer.subscription.resumed',
  'subscription_schedule.updated',
  'subscription_schedule.released',
  'invoice.finalized',
  'invoice.paid',
  'invoice.payment_failed',
  'invoice.voided',
  'invoice.marked_uncollectible',
  'charge.refunded',
  'refund.updated',
  'charge.dispute.created',
  'charge.dispute.updated',
  'charge.dispute.closed',
  'payment_method.attached',
  'payment_method.detached',
  'payment_method.automatically_updated',
];

const TOLERANCE_SECONDS = 300;

/** An event keeps the shape of its own API version, so only what every version has is read from it. */
const stripeEvent = z.object({
  id: z.string(),
  type: z.string(),
  data: z
    .object({
      object: z.object({
        customer: externalId.nullish().catch(null),
        charge: externalId.nullish().catch(null),
      }),
      previous_attributes: z.object({ customer: externalId.nullish().catch(null) }).nullish(),
    })
    .optional(),
});

export function verifyStripeEvent(
  source: ProviderSource,
  body: Buffer,
  signature: unknown,
): Notice | null {
  const secret = providerSettings(source).STRIPE_WEBHOOK_SECRET;
  try {
    if (
      !secret ||
      !stripeOf(source).webhooks.signature?.verifyHeader(
        body,
        String(signature),
        secret,
        TOLERANCE_SECONDS,
        undefined,
        source.clock.now().getTime(),
      )
    )
      return null;
  } catch {
    return null;
  }
  const event = readJsonBody(body, stripeEvent);
  if (!event) return null;

  const { id, type, data } = event;
  const customer = data?.object.customer ?? data?.previous_attributes?.customer;
  const charge = data?.object.charge;
  if (!EVENTS.some((name) => name === type)) return { id, type, subject: null };
  return {
    id,
    type,
    subject: customer
      ? { kind: 'customer', id: customer }
      : charge
        ? { kind: 'payment', id: charge }
        : null,
  };
}

/** Stripe shows the secret only when the endpoint is made. */
export async function registerWebhook(
  source: ProviderSource,
): Promise<{ url: string; secret?: string }> {
  const { webhookEndpoints } = stripeOf(source);
  const url = `${source.publicUrl}/webhooks/stripe`;
  const known = (await allOf(webhookEndpoints.list({ limit: 100 }))).find(
    (endpoint) => endpoint.url === url,
  );
  if (!known)
    return { url, secret: (await webhookEndpoints.create({ url, enabled_events: EVENTS })).secret };
  await webhookEndpoints.update(known.id, { enabled_events: EVENTS, disabled: false });
  return { url };
}
