import { createHmac } from 'node:crypto';
import { z } from 'zod';
import { isSameSecret } from '../../../../platform/secrets.js';
import { sum, type Money } from '../../money.js';
import type { Facts, Lookup } from '../facts.js';
import {
  notSupported,
  type PaymentProvider,
  type ProviderSource,
  type SubscriptionChange,
} from '../provider.js';
import { externalId, readJsonBody, restApi } from '../rest.js';
import { providerSettings } from '../settings.js';
import {
  paddlePaymentFact,
  paddlePrice,
  paddleSubscription,
  paddleSubscriptionFact,
  paddleTotals,
  paddleTransaction,
  type PaddleTransaction,
} from './paddle-facts.js';

const TOLERANCE_SECONDS = 300;

const data = <Schema extends z.ZodType>(schema: Schema) => z.object({ data: schema });
const created = data(z.object({ id: z.string() }));
const paddleEvent = z.object({
  event_id: z.string(),
  event_type: z.string(),
  data: z.object({ id: externalId, transaction_id: externalId.optional() }),
});

/** Paddle's SDK allows five seconds and checks one signature only, so this does not use it. */
function isSigned(source: ProviderSource, body: Buffer, header: string): boolean {
  const secret = providerSettings(source).PADDLE_WEBHOOK_SECRET;
  const time = /\bts=(\d+)/.exec(header)?.[1];
  if (
    !secret ||
    !time ||
    Math.abs(source.clock.now().getTime() / 1000 - Number(time)) > TOLERANCE_SECONDS
  )
    return false;
  const expected = createHmac('sha256', secret).update(`${time}:`).update(body).digest('hex');
  return [...header.matchAll(/\bh1=(\w+)/g)].some(([, given = '']) =>
    isSameSecret(expected, given),
  );
}

/** Spreads a refund over the lines, since Paddle refunds lines and not sums. */
function refundItems({ details, adjustments }: PaddleTransaction, amount: number) {
  const earlier = adjustments
    .filter(({ action, status }) => action === 'refund' && status !== 'rejected')
    .flatMap(({ items }) => items);
  let left = amount;
  return details.line_items.flatMap(({ id, totals }) => {
    const part = Math.min(
      left,
      totals.total - sum(earlier.filter((it) => it.item_id === id).map((it) => it.totals.total)),
    );
    if (part <= 0) return [];
    left -= part;
    return { item_id: id, type: 'partial', amount: String(part) };
  });
}

export function paddleProvider(source: ProviderSource): PaymentProvider {
  const settings = providerSettings(source);
  const host =
    settings.PADDLE_ENVIRONMENT === 'sandbox'
      ? 'https://sandbox-api.paddle.com'
      : 'https://api.paddle.com';
  const api = restApi(
    source,
    settings.PADDLE_BASE_URL ?? host,
    () => `Bearer ${settings.PADDLE_API_KEY}`,
  );
  const transactionPath = (id: string) => `/transactions/${id}?include=adjustments`;
  const unitPrice = ({ amount, currency }: Money) => ({
    amount: String(amount),
    currency_code: currency,
  });

  async function readSubscription(id: string): Promise<Facts> {
    const transactions: PaddleTransaction[] = [];
    for (let hasMore = true; hasMore;) {
      const after = transactions.length > 0 ? `&after=${transactions.at(-1)?.id}` : '';
      const page = await api.call(
        `/transactions?subscription_id=${id}&include=adjustments&order_by=id[ASC]${after}`,
        z.object({
          data: z.array(paddleTransaction),
          meta: z.object({ pagination: z.object({ has_more: z.boolean() }) }),
        }),
      );
      transactions.push(...page.data);
      hasMore = page.meta.pagination.has_more;
    }
    const subscription = await api.call(`/subscriptions/${id}`, data(paddleSubscription));
    return {
      customerId: transactions[0]?.customer_id ?? undefined,
      subscriptions: [paddleSubscriptionFact(subscription.data)],
      payments: transactions.flatMap((it) => paddlePaymentFact(it) ?? []),
    };
  }

  const priceChange = ({ price, quantity, prorate }: SubscriptionChange & { type: 'price' }) =>
    ({
      method: 'PATCH',
      body: {
        items: [{ price_id: price.id, quantity }],
        proration_billing_mode: prorate ? 'prorated_immediately' : 'do_not_bill',
        on_payment_failure: 'prevent_change',
      },
    }) as const;

  const provider: PaymentProvider = {
    name: 'PADDLE',
    ping: () => api.call('/event-types', z.unknown()),
    capabilities: [
      'CHECKOUT',
      'SUBSCRIPTIONS',
      'PLAN_CHANGES',
      'CANCEL',
      'RESUME',
      'REFUNDS',
      'INVOICES',
    ],

    verify(body, headers) {
      const event =
        isSigned(source, body, String(headers['paddle-signature'])) &&
        readJsonBody(body, paddleEvent);
      if (!event) return null;
      const subjects: Partial<Record<string, Lookup>> = {
        transaction: { kind: 'payment', id: event.data.id },
        subscription: { kind: 'subscription', id: event.data.id },
        adjustment: { kind: 'payment', id: event.data.transaction_id ?? '' },
      };
      return {
        id: event.event_id,
        type: event.event_type,
        subject: subjects[event.event_type.split('.')[0] ?? ''] ?? null,
      };
    },

    async read(_, { kind, id }) {
      if (kind === 'subscription') return readSubscription(id);
      const transaction = (await api.find(transactionPath(id), data(paddleTransaction)))?.data;
      if (!transaction) return {};
      if (transaction.subscription_id) return readSubscription(transaction.subscription_id);
      const payment = paddlePaymentFact(transaction);
      const orderId = transaction.custom_data?.atelier_order_id;
      return {
        customerId: transaction.customer_id ?? undefined,
        payments: payment ? [payment] : [],
        orders:
          orderId && transaction.status === 'canceled' ? [{ id: orderId, status: 'FAILED' }] : [],
      };
    },

    // There is no idempotency key, but a transaction that nobody is shown charges nothing.
    async sell({ order, customerId, price, linePrices }) {
      const items = order.lines.map(({ description, amount, quantity = 1 }, index) => {
        const id = price?.id ?? linePrices[index];
        const adHoc = {
          description,
          unit_price: unitPrice({ amount: amount / quantity, currency: order.currency }),
          product: { name: description, tax_category: 'standard' },
        };
        return id ? { price_id: id, quantity } : { price: adHoc, quantity };
      });
      // The overlay asks who the buyer is, and from then on they are linked to the tenant.
      const body = {
        items,
        currency_code: order.currency,
        custom_data: { atelier_order_id: order.id },
        customer_id: customerId.startsWith('ctm_') ? customerId : undefined,
      };
      const { id, checkout } = (await api.call('/transactions', data(paddleTransaction), { body }))
        .data;
      return { id, url: checkout?.url, clientSecret: id };
    },

    // The key goes into the reason, where a repeat finds it.
    async refund({ externalId: id }, amount, key) {
      const transaction = (await api.call(transactionPath(id), data(paddleTransaction))).data;
      if (transaction.adjustments.some(({ reason }) => reason.includes(key))) return undefined;
      const extent =
        amount === transaction.details.totals.total
          ? { type: 'full' }
          : { type: 'partial', items: refundItems(transaction, amount) };
      await api.call('/adjustments', created, {
        body: { action: 'refund', transaction_id: id, reason: `Refund ${key}`, ...extent },
      });
      return undefined;
    },

    pdfUrl: async ({ externalId: id, status, amount }) =>
      status === 'PAID' && amount > 0
        ? (await api.call(`/transactions/${id}/invoice`, data(z.object({ url: z.string() })))).data
            .url
        : null,

    async changeSubscription({ externalId: id }, change) {
      if (change.type === 'price')
        await api.call(`/subscriptions/${id}`, created, priceChange(change));
      else if (change.type === 'resume')
        await api.call(`/subscriptions/${id}`, created, {
          method: 'PATCH',
          body: { scheduled_change: null },
        });
      else if (change.type !== 'cancel') throw notSupported(provider, change.type);
      else
        await api.call(`/subscriptions/${id}/cancel`, created, {
          body: { effective_from: change.isNow ? 'immediately' : 'next_billing_period' },
        });
    },

    async preview({ externalId: id }, change) {
      const expected = z.object({ details: z.object({ totals: paddleTotals }) }).nullish();
      const schema = data(
        z.object({ immediate_transaction: expected, next_transaction: expected }),
      );
      const answer = await (change
        ? api.call(`/subscriptions/${id}/preview`, schema, priceChange(change))
        : api.call(`/subscriptions/${id}?include=next_transaction`, schema));
      return {
        amount:
          answer.data[change ? 'immediate_transaction' : 'next_transaction']?.details.totals
            .total ?? 0,
        lines: [],
      };
    },

    prices: {
      holds: ({ meter }) => !meter,
      async create(price, { name }) {
        const product = await api.call('/products', created, {
          body: { name, tax_category: 'standard' },
        });
        const cycle = price.interval && { interval: price.interval.toLowerCase(), frequency: 1 };
        const body = {
          product_id: product.data.id,
          description: price.lookupKey,
          unit_price: unitPrice(price),
          billing_cycle: cycle,
          quantity: { minimum: 1, maximum: 1000 },
        };
        return (await api.call('/prices', created, { body })).data.id;
      },
      async read(id) {
        const price = (await api.find(`/prices/${id}`, data(paddlePrice)))?.data;
        return price
          ? {
              amount: price.unit_price.amount,
              currency: price.unit_price.currency_code,
              isActive: price.status === 'active',
            }
          : null;
      },
      archive: async (id) =>
        void (await api.call(`/prices/${id}`, created, {
          method: 'PATCH',
          body: { status: 'archived' },
        })),
    },
  };
  return provider;
}
