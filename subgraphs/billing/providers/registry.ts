import type { Context } from '../../../platform/context.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { canonicalJson } from '../../../platform/json.js';
import { sha256 } from '../../../platform/secrets.js';
import { perEnvironment } from '../../../platform/settings.js';
import type { PaymentCapability, PaymentProviderName } from '../resolver-types.generated.js';
import { billingSettings } from '../settings.js';
import { notSupported, type PaymentProvider, type ProviderSource } from './provider.js';
import { providerSettings } from './settings.js';

type Opener = (source: ProviderSource) => Promise<PaymentProvider>;

/** The setting that turns each on. Its code, and its SDK, are loaded only then. */
const ADAPTERS: [keyof ReturnType<typeof providerSettings>, Opener][] = [
  [
    'STRIPE_SECRET_KEY',
    async (source) => (await import('./stripe/stripe-provider.js')).stripeProvider(source),
  ],
  [
    'PADDLE_API_KEY',
    async (source) => (await import('./paddle/paddle-provider.js')).paddleProvider(source),
  ],
  ['MOLLIE_API_KEY', async (source) => (await import('./mollie.js')).mollieProvider(source)],
  [
    'BRAINTREE_MERCHANT_ID',
    async (source) => (await import('./braintree.js')).braintreeProvider(source),
  ],
  [
    'PAYPAL_CLIENT_ID',
    async (source) => (await import('./paypal/paypal-provider.js')).paypalProvider(source),
  ],
  [
    'REVENUECAT_API_KEY',
    async (source) => (await import('./revenuecat.js')).revenueCatProvider(source),
  ],
  ['USDC_RECIPIENT', async (source) => (await import('./usdc.js')).usdcProvider(source)],
];

/** The default one first. */
export const configuredProviders = perEnvironment(
  async ({ environment, publicUrl, clock }: ProviderSource): Promise<PaymentProvider[]> => {
    const source = { environment, publicUrl, clock };
    const settings = providerSettings(source);
    const providers = [];
    for (const [name, open] of ADAPTERS) if (settings[name]) providers.push(await open(source));
    const isChosen = ({ name }: PaymentProvider) =>
      Number(name.toLowerCase() === billingSettings(source).ATELIER_PAYMENT_PROVIDER);
    return providers.sort((a, b) => isChosen(b) - isChosen(a));
  },
);

export async function providerNamed(
  source: ProviderSource,
  name?: PaymentProviderName | null,
): Promise<PaymentProvider> {
  const provider = (await configuredProviders(source)).find((it) => it.name === (name ?? it.name));
  if (!provider)
    throw new UserError(
      'PROVIDER_NOT_CONFIGURED',
      `The operator has not set up ${name ?? 'a payment provider'}.`,
      { status: 404 },
    );
  return provider;
}

export function requireCapability(
  provider: PaymentProvider,
  capability: PaymentCapability,
): PaymentProvider {
  if (!provider.capabilities.includes(capability)) throw notSupported(provider, capability);
  return provider;
}

export async function providerThatCan(
  source: ProviderSource,
  capability: PaymentCapability,
  name?: PaymentProviderName | null,
): Promise<PaymentProvider> {
  return requireCapability(await providerNamed(source, name), capability);
}

/** Calls a provider for a client, who is told plainly when its outcome is unknown. */
export async function atProvider<Result>(
  ctx: Context,
  call: () => Promise<Result> | Result,
): Promise<Result> {
  try {
    return await call();
  } catch (err) {
    if (err instanceof UserError || err instanceof Refusal) throw err;
    ctx.log.warn({ err, requestId: ctx.requestId }, 'a payment provider did not answer');
    throw new UserError(
      'PROVIDER_UNAVAILABLE',
      'The payment provider did not answer, and may have acted. Repeat this with the same idempotency key.',
      { status: 503 },
    );
  }
}

export function isRefusal(error: unknown): error is UserError {
  return error instanceof UserError && error.code !== 'PROVIDER_UNAVAILABLE';
}

/** The key that a provider gets for a client's request: the same for a repeat, and new otherwise. */
export function providerKey(
  tenantId: string,
  operation: string,
  input: { idempotencyKey?: string | null },
): string {
  return input.idempotencyKey ? sha256(canonicalJson([tenantId, operation, input])) : newId();
}
