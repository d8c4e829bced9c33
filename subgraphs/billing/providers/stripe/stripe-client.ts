import Stripe from 'stripe';
import { errorCode } from '../../../../platform/errors.js';
import { perEnvironment } from '../../../../platform/settings.js';
import type { Money } from '../../money.js';
import { paymentDeclined, providerRefused, type ProviderSource } from '../provider.js';
import { providerSettings } from '../settings.js';

export const stripeOf = perEnvironment((source: ProviderSource): Stripe => {
  const settings = providerSettings(source);
  const { hostname: host, port, protocol } = new URL(settings.STRIPE_BASE_URL);
  return new Stripe(settings.STRIPE_SECRET_KEY ?? '', {
    host,
    ...(port && { port }),
    protocol: protocol === 'http:' ? 'http' : 'https',
    timeout: settings.ATELIER_PAYMENT_TIMEOUT_SECONDS * 1000,
    // Its retries repeat the idempotency key.
    maxNetworkRetries: 2,
    telemetry: false,
  });
});

/** Turns Stripe's refusals into ours. Any other error leaves the outcome open. */
export async function refusing<Result>(call: Promise<Result>): Promise<Result> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof Stripe.errors.StripeCardError) throw paymentDeclined();
    if (error instanceof Stripe.errors.StripeInvalidRequestError)
      throw providerRefused(error.message);
    if (error instanceof Stripe.errors.StripeAuthenticationError)
      throw providerRefused('its key is wrong');
    throw error;
  }
}

export function orNullIfMissing<Result>(call: Promise<Result>): Promise<Result | null> {
  return call.catch((error: unknown) => {
    if (errorCode(error) === 'resource_missing') return null;
    throw error;
  });
}

/** These have no minor unit, but Stripe counts them in hundredths all the same. */
const scaleOf = (currency: string) => (/^(isk|ugx)$/i.test(currency) ? 100 : 1);

export const toStripeAmount = ({ amount, currency }: Money): number => amount * scaleOf(currency);
export const fromStripeAmount = (amount: number, currency: string): number =>
  Math.round(amount / scaleOf(currency));

export const timeOf = (seconds: number): Date => new Date(seconds * 1000);
export const secondsOf = (time: Date): number => Math.floor(time.getTime() / 1000);
export const idOf = (object: string | { id: string } | null | undefined): string | undefined =>
  typeof object === 'string' ? object : object?.id;

export async function allOf<Item>(list: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of list) items.push(item);
  return items;
}

/** The plan's own item, as opposed to its meters. */
export function mainItemOf({ items }: Stripe.Subscription): Stripe.SubscriptionItem | undefined {
  return items.data.find(({ price }) => price.recurring?.usage_type !== 'metered');
}
