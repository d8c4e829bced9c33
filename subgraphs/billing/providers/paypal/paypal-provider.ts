import { z } from 'zod';
import type { Lookup } from '../facts.js';
import { notSupported, type PaymentProvider, type ProviderSource } from '../provider.js';
import { externalId, readJsonBody } from '../rest.js';
import { providerSettings } from '../settings.js';
import { paypalApi, paypalLinks, paypalMoney, toPaypalMoney, withKey } from './paypal-api.js';
import {
  readPaypalOrder,
  readPaypalPayment,
  readPaypalRefund,
  readPaypalSubscription,
} from './paypal-facts.js';

const paypalEvent = z.object({
  id: z.string(),
  event_type: z.string(),
  resource: z.object({
    id: externalId.optional(),
    billing_agreement_id: externalId.optional(),
    supplementary_data: z
      .object({ related_ids: z.object({ order_id: externalId.optional() }) })
      .optional(),
  }),
});

function subjectOf({ event_type: type, resource }: z.output<typeof paypalEvent>): Lookup | null {
  const lookup = (kind: Lookup['kind'], id?: string) => (id ? { kind, id } : null);
  if (/^PAYMENT\.(CAPTURE|SALE)\.(REFUNDED|REVERSED)$/.test(type))
    return lookup('refund', resource.id);
  if (type.startsWith('PAYMENT.CAPTURE.'))
    return lookup('order', resource.supplementary_data?.related_ids.order_id);
  if (type.startsWith('PAYMENT.SALE.'))
    return lookup('subscription', resource.billing_agreement_id);
  if (type.startsWith('CHECKOUT.ORDER.')) return lookup('order', resource.id);
  return type.startsWith('BILLING.SUBSCRIPTION.') ? lookup('subscription', resource.id) : null;
}

const created = z.object({ id: z.string(), links: paypalLinks });
const paypalPlan = z.object({
  status: z.string(),
  billing_cycles: z.tuple(
    [z.object({ pricing_scheme: z.object({ fixed_price: paypalMoney }) })],
    z.unknown(),
  ),
});

export function paypalProvider(source: ProviderSource): PaymentProvider {
  const api = paypalApi(source);
  const provider: PaymentProvider = {
    name: 'PAYPAL',
    ping: () => api.call('/v1/notifications/webhooks', z.unknown()),
    capabilities: ['CHECKOUT', 'SUBSCRIPTIONS', 'CANCEL', 'REFUNDS'],

    async verify(body, headers) {
      const event = readJsonBody(body, paypalEvent);
      const webhookId = providerSettings(source).PAYPAL_WEBHOOK_ID;
      const names = [
        'auth_algo',
        'cert_url',
        'transmission_id',
        'transmission_sig',
        'transmission_time',
      ];
      const proof = Object.fromEntries(
        names.map((name) => [name, headers[`paypal-${name.replace('_', '-')}`]]),
      );
      if (!event || !webhookId || !Object.values(proof).every(Boolean)) return null;
      // The event goes back byte for byte, since its signature covers its spacing too.
      const request = `${JSON.stringify({ ...proof, webhook_id: webhookId }).slice(0, -1)},"webhook_event":${body.toString()}}`;
      const verdict = await api.call(
        '/v1/notifications/verify-webhook-signature',
        z.object({ verification_status: z.string() }),
        { body: request },
      );
      return verdict.verification_status === 'SUCCESS'
        ? { id: event.id, type: event.event_type, subject: subjectOf(event) }
        : null;
    },

    read(ctx, { kind, id }) {
      if (kind === 'refund') return readPaypalRefund(ctx, api, id);
      if (kind === 'payment') return readPaypalPayment(ctx, api, id);
      return (id.startsWith('I-') ? readPaypalSubscription : readPaypalOrder)(ctx, api, id);
    },

    async sell({ order, price, successUrl, cancelUrl }) {
      if ((order.terms?.quantity ?? 1) !== 1)
        throw notSupported(provider, 'a subscription to more than one');
      const back = {
        return_url: successUrl,
        cancel_url: cancelUrl,
        shipping_preference: 'NO_SHIPPING',
      };
      const { id, links } = await (price
        ? api.call(
            '/v1/billing/subscriptions',
            created,
            withKey(order.id, {
              plan_id: price.id,
              custom_id: order.id,
              application_context: back,
            }),
          )
        : api.call(
            '/v2/checkout/orders',
            created,
            withKey(order.id, {
              intent: 'CAPTURE',
              purchase_units: [
                {
                  custom_id: order.id,
                  description: order.lines[0]?.description.slice(0, 127),
                  amount: toPaypalMoney(order),
                },
              ],
              payment_source: {
                paypal: { experience_context: { ...back, user_action: 'PAY_NOW' } },
              },
            }),
          ));
      return {
        id,
        url: links.find(({ rel }) => rel === 'approve' || rel === 'payer-action')?.href,
      };
    },

    refund: async ({ refundHandle, currency }, amount, key) =>
      (
        await api.call(
          `/v2/payments/captures/${refundHandle}/refund`,
          created,
          withKey(key, { amount: toPaypalMoney({ amount, currency }) }),
        )
      ).id,

    async changeSubscription({ externalId: id, cancelAt }, change) {
      if (change.type !== 'cancel') throw notSupported(provider, change.type);
      if (!cancelAt)
        await api.call(`/v1/billing/subscriptions/${id}/cancel`, z.unknown(), {
          body: { reason: 'Cancelled by the subscriber.' },
        });
    },

    prices: {
      holds: ({ interval, meter }) => interval !== null && !meter,
      async create(price, { name }, key) {
        const product = await api.call(
          '/v1/catalogs/products',
          created,
          withKey(`product ${key}`, { name, type: 'SERVICE' }),
        );
        const cycle = {
          sequence: 1,
          tenure_type: 'REGULAR',
          total_cycles: 0,
          frequency: { interval_unit: price.interval, interval_count: 1 },
          pricing_scheme: { fixed_price: toPaypalMoney(price) },
        };
        return (
          await api.call(
            '/v1/billing/plans',
            created,
            withKey(key, {
              product_id: product.id,
              name,
              billing_cycles: [cycle],
              payment_preferences: { payment_failure_threshold: 3 },
            }),
          )
        ).id;
      },
      async read(id) {
        const plan = await api.find(`/v1/billing/plans/${id}`, paypalPlan);
        return (
          plan && {
            ...plan.billing_cycles[0].pricing_scheme.fixed_price,
            isActive: plan.status === 'ACTIVE',
          }
        );
      },
      archive: async (id) =>
        void (await api.call(`/v1/billing/plans/${id}/deactivate`, z.unknown(), {
          method: 'POST',
        })),
    },
  };
  return provider;
}
