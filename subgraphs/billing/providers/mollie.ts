import { z } from 'zod';
import { fromDecimal, toDecimal, type Money } from '../money.js';
import type { Facts } from './facts.js';
import type { PaymentProvider, ProviderSource } from './provider.js';
import { instant, restApi } from './rest.js';
import { providerSettings } from './settings.js';

const amount = z
  .object({ currency: z.string(), value: z.string() })
  .transform(({ currency, value }) => ({ currency, amount: fromDecimal(value, currency) }));
const metadata = z
  .object({ atelier_order_id: z.string().optional(), atelier_refund_id: z.string().optional() })
  .nullish()
  .catch(null);

const molliePayment = z.object({
  id: z.string(),
  status: z.string(),
  sequenceType: z.string().optional(),
  mandateId: z.string().nullish(),
  amount,
  amountRefunded: amount.optional(),
  amountChargedBack: amount.optional(),
  metadata,
  createdAt: instant,
  paidAt: instant.nullish(),
  _links: z.object({ checkout: z.object({ href: z.string() }).nullish() }),
});

const listOf = <Item extends z.ZodType>(name: string, item: Item) =>
  z
    .object({ _embedded: z.record(z.string(), z.array(item)) })
    .transform(({ _embedded }) => _embedded[name] ?? []);

const toAmount = (money: Money) => ({ currency: money.currency, value: toDecimal(money) });

function factsOf(payment: z.output<typeof molliePayment>): Facts {
  const { id, status, createdAt: issuedAt, paidAt } = payment;
  const orderId = payment.metadata?.atelier_order_id;
  const isRecurring = payment.sequenceType === 'recurring';
  if (status === 'open' && !isRecurring) return {};
  // Someone who walked away from the checkout needs no invoice.
  if (!isRecurring && (status === 'canceled' || status === 'expired'))
    return { orders: orderId ? [{ id: orderId, status: 'FAILED' }] : [] };
  return {
    payments: [
      {
        id,
        orderId,
        issuedAt,
        paidAt,
        ...payment.amount,
        status:
          status === 'paid'
            ? 'PAID'
            : ['open', 'pending', 'authorized'].includes(status)
              ? 'PENDING'
              : 'FAILED',
        isUnderWay: true,
        subtotal: payment.amount.amount,
        refunded: payment.amountRefunded?.amount ?? 0,
        disputed: payment.amountChargedBack?.amount ?? 0,
        // A first payment's mandate is not good until that is paid.
        mandateId: status === 'paid' || isRecurring ? payment.mandateId : null,
      },
    ],
  };
}

/** Mollie's SDK refuses any address but an https one that its own bundled authorities vouch for, so this uses REST. */
export function mollieProvider(source: ProviderSource): PaymentProvider {
  const settings = providerSettings(source);
  const api = restApi(
    source,
    `${settings.MOLLIE_BASE_URL}/v2`,
    () => `Bearer ${settings.MOLLIE_API_KEY}`,
  );
  const created = z.object({ id: z.string() });
  const once = (key: string, body: object) => ({ body, headers: { 'idempotency-key': key } });

  return {
    name: 'MOLLIE',
    ping: () => api.call('/methods', z.unknown()),
    capabilities: [
      'CHECKOUT',
      'SUBSCRIPTIONS',
      'PLAN_CHANGES',
      'SCHEDULED_CHANGES',
      'CANCEL',
      'RESUME',
      'COUPONS',
      'REFUNDS',
      'INVOICES',
    ],
    onlyCharges: true,

    // It is unsigned and carries only an id, which comes again for refunds and chargebacks.
    verify(body) {
      const id = new URLSearchParams(body.toString()).get('id') ?? '';
      return /^tr_\w{1,50}$/.test(id)
        ? { id: null, type: 'payment', subject: { kind: 'payment', id } }
        : null;
    },

    async read(_, { id }) {
      const payment = await api.find(`/payments/${id}`, molliePayment);
      return payment ? factsOf(payment) : {};
    },

    createCustomer: async (tenantId, { name, email }, key) =>
      (
        await api.call(
          '/customers',
          created,
          once(key, { name, email, metadata: { atelier_tenant_id: tenantId } }),
        )
      ).id,
    updateCustomer: async (id, { name, email }) =>
      void (await api.call(`/customers/${id}`, created, {
        method: 'PATCH',
        body: { name: name ?? '', email: email ?? '' },
      })),

    async findMandate(customerId) {
      const mandates = await api.call(
        `/customers/${customerId}/mandates?limit=250`,
        listOf('mandates', z.object({ id: z.string(), status: z.string() })),
      );
      return mandates.find(({ status }) => status === 'valid')?.id;
    },

    async sell({ order, customerId, paymentMethodId: mandateId, successUrl, cancelUrl }) {
      // Mollie forgets an idempotency key within the hour, so a repeat looks for its payment first.
      const recent = await api.call(
        `/customers/${customerId}/payments?limit=250`,
        listOf('payments', molliePayment),
      );
      const payment =
        recent.find((it) => it.metadata?.atelier_order_id === order.id) ??
        (await api.call(
          '/payments',
          molliePayment,
          once(order.id, {
            customerId,
            amount: toAmount(order),
            description: order.lines[0]?.description,
            metadata: { atelier_order_id: order.id },
            webhookUrl: `${source.publicUrl}/webhooks/mollie`,
            ...(mandateId
              ? { sequenceType: 'recurring', mandateId }
              : {
                  sequenceType: order.terms ? 'first' : 'oneoff',
                  redirectUrl: successUrl,
                  cancelUrl,
                }),
          }),
        ));
      return { id: payment.id, url: payment._links.checkout?.href };
    },

    async refund({ externalId: id, currency }, value, key) {
      const earlier = await api.call(
        `/payments/${id}/refunds?limit=250`,
        listOf('refunds', z.object({ metadata })),
      );
      if (earlier.some((refund) => refund.metadata?.atelier_refund_id === key)) return undefined;
      await api.call(
        `/payments/${id}/refunds`,
        created,
        once(key, {
          amount: toAmount({ amount: value, currency }),
          metadata: { atelier_refund_id: key },
        }),
      );
      return undefined;
    },
  };
}
