import { z } from 'zod';
import { fromDecimal, toDecimal, type Money } from '../../money.js';
import type { ProviderSource } from '../provider.js';
import { restApi, type RestApi } from '../rest.js';
import { providerSettings } from '../settings.js';

export const paypalMoney = z
  .object({ currency_code: z.string(), value: z.string() })
  .transform(({ currency_code: currency, value }) => ({
    currency,
    amount: fromDecimal(value, currency),
  }));

export const paypalLinks = z.array(z.object({ rel: z.string(), href: z.string() })).default([]);

/** PayPal takes no decimals in these, though they have some. */
const WHOLE_ONLY = ['HUF', 'TWD'];

export function toPaypalMoney(money: Money) {
  const value = toDecimal(money);
  return {
    currency_code: money.currency,
    value: WHOLE_ONLY.includes(money.currency) ? value.replace(/\.00$/, '') : value,
  };
}

export const withKey = (key: string, body: object) => ({
  body,
  headers: { 'paypal-request-id': key },
});

export function paypalApi(source: ProviderSource): RestApi {
  const settings = providerSettings(source);
  const url =
    settings.PAYPAL_BASE_URL ??
    (settings.PAYPAL_ENVIRONMENT === 'sandbox'
      ? 'https://api-m.sandbox.paypal.com'
      : 'https://api-m.paypal.com');
  const signIn = restApi(
    source,
    url,
    () => `Basic ${btoa(`${settings.PAYPAL_CLIENT_ID}:${settings.PAYPAL_CLIENT_SECRET}`)}`,
  );
  let token = { value: '', expiresAt: 0 };

  return restApi(source, url, async () => {
    if (token.expiresAt < Date.now()) {
      const granted = await signIn.call(
        '/v1/oauth2/token',
        z.object({ access_token: z.string(), expires_in: z.number() }),
        {
          body: 'grant_type=client_credentials',
          headers: { 'content-type': 'application/x-www-form-urlencoded' },
        },
      );
      token = {
        value: granted.access_token,
        expiresAt: Date.now() + (granted.expires_in - 60) * 1000,
      };
    }
    return `Bearer ${token.value}`;
  });
}
