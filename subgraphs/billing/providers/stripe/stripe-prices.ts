import type Stripe from 'stripe';
import type { Plan, Product } from '../../catalog/catalog.entities.js';
import { providerRefused, type PaymentProvider } from '../provider.js';
import { allOf, fromStripeAmount, orNullIfMissing, toStripeAmount } from './stripe-client.js';

/** Marks what we made. Nothing without it is ever changed. */
const OURS = { atelier: 'catalog' };

const productIdOf = ({ key }: Plan | Product) => `atelier_${key}`;

export function stripePrices(stripe: Stripe): PaymentProvider['prices'] {
  async function ensureProduct(item: Plan | Product): Promise<string> {
    const id = productIdOf(item);
    if (!(await orNullIfMissing(stripe.products.retrieve(id))))
      await stripe.products.create({ id, name: item.name, metadata: OURS });
    return id;
  }

  async function ensureMeter(name: string): Promise<string> {
    const known = (await allOf(stripe.billing.meters.list({ status: 'active', limit: 100 }))).find(
      (meter) => meter.event_name === meterEventName(name),
    );
    return (
      known ??
      (await stripe.billing.meters.create({
        display_name: name,
        event_name: meterEventName(name),
        default_aggregation: { formula: 'sum' },
      }))
    ).id;
  }

  return {
    holds: () => true,

    async create(price, item, idempotencyKey) {
      const { lookupKey, currency, interval, meter } = price;
      const [holder] = (await stripe.prices.list({ lookup_keys: [lookupKey] })).data;
      if (holder && holder.metadata.atelier !== OURS.atelier)
        throw providerRefused(
          `the lookup key ${lookupKey} belongs to a price that Atelier did not make`,
        );
      if (holder?.active && holder.metadata.atelier_price_id === price.id) return holder.id;
      const created = await stripe.prices.create(
        {
          product: await ensureProduct(item),
          currency: currency.toLowerCase(),
          unit_amount: toStripeAmount(price),
          lookup_key: lookupKey,
          transfer_lookup_key: true,
          metadata: { ...OURS, atelier_price_id: price.id },
          recurring: interval
            ? {
                interval: interval.toLowerCase(),
                ...(meter && { usage_type: 'metered', meter: await ensureMeter(meter) }),
              }
            : undefined,
        },
        { idempotencyKey },
      );
      return created.id;
    },

    async read(id) {
      const price = await orNullIfMissing(stripe.prices.retrieve(id, { expand: ['product'] }));
      return (
        price && {
          currency: price.currency.toUpperCase(),
          amount: fromStripeAmount(price.unit_amount ?? 0, price.currency),
          isActive: price.active,
          name: (price.product as Stripe.Product).name,
        }
      );
    },

    archive: async (id) => void (await stripe.prices.update(id, { active: false })),
    rename: async (_, item) =>
      void (await stripe.products.update(productIdOf(item), { name: item.name })),
  };
}

export const meterEventName = (meter: string): string => `atelier_${meter}`;
