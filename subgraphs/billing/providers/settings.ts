import { z } from 'zod';
import { defineSettings, setting } from '../../../platform/settings.js';
import { parseDecimal } from '../money.js';

const secret = z.string().optional();
const environment = setting.oneOf('sandbox', 'production');

const pairs = z
  .string()
  .transform((text) =>
    text
      .split(/[\s,]+/)
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2)),
  )
  .pipe(
    z.array(
      z.tuple([z.string(), z.string('expected pairs such as a=b')], 'expected pairs such as a=b'),
    ),
  )
  .transform((entries) => new Map(entries));

export const providerSettings = defineSettings({
  STRIPE_SECRET_KEY: secret,
  STRIPE_WEBHOOK_SECRET: secret,
  STRIPE_BASE_URL: setting.httpUrl().default('https://api.stripe.com'),
  STRIPE_AUTOMATIC_TAX: setting.switch().default(false),
  STRIPE_TAX_RATES: setting.list(z.string()).default([]),

  PADDLE_API_KEY: secret,
  PADDLE_WEBHOOK_SECRET: secret,
  PADDLE_ENVIRONMENT: environment.default('production'),
  PADDLE_BASE_URL: setting.httpUrl().optional(),

  MOLLIE_API_KEY: secret,
  MOLLIE_BASE_URL: setting.httpUrl().default('https://api.mollie.com'),

  BRAINTREE_MERCHANT_ID: secret,
  BRAINTREE_PUBLIC_KEY: z.string().default(''),
  BRAINTREE_PRIVATE_KEY: z.string().default(''),
  BRAINTREE_MERCHANT_ACCOUNTS: pairs.optional(),
  BRAINTREE_ENVIRONMENT: environment.default('production'),
  BRAINTREE_BASE_URL: setting.httpUrl().optional(),

  PAYPAL_CLIENT_ID: secret,
  PAYPAL_CLIENT_SECRET: z.string().default(''),
  PAYPAL_WEBHOOK_ID: secret,
  PAYPAL_ENVIRONMENT: environment.default('production'),
  PAYPAL_BASE_URL: setting.httpUrl().optional(),

  REVENUECAT_API_KEY: secret,
  REVENUECAT_WEBHOOK_SECRET: secret,
  REVENUECAT_PRODUCTS: pairs.optional(),
  REVENUECAT_APP_USER_PREFIX: z.string().default(''),
  REVENUECAT_ENVIRONMENT: environment.default('production'),
  REVENUECAT_BASE_URL: setting.httpUrl().default('https://api.revenuecat.com'),

  USDC_RECIPIENT: z
    .string()
    .regex(/^0x[\da-f]{40}$/i, 'expected an address')
    .optional(),
  USDC_RPC_URLS: pairs.optional(),
  USDC_TOKENS: pairs.optional(),
  USDC_CONFIRMATIONS: setting.integer(1, 1000).default(12),
  USDC_PER_CREDIT: z
    .string()
    .transform((text) => parseDecimal(text, 'USDC'))
    .pipe(z.int('expected an amount, as in 0.02').positive())
    .default(20_000),

  ATELIER_PAYMENT_TIMEOUT_SECONDS: setting.integer(1, 120).default(15),
});

/** Without these, a provider's webhooks are all refused. */
export const WEBHOOK_SETTINGS: Record<string, keyof ReturnType<typeof providerSettings>> = {
  STRIPE: 'STRIPE_WEBHOOK_SECRET',
  PADDLE: 'PADDLE_WEBHOOK_SECRET',
  PAYPAL: 'PAYPAL_WEBHOOK_ID',
  REVENUECAT: 'REVENUECAT_WEBHOOK_SECRET',
};
