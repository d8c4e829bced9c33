import { randomUUID } from 'node:crypto';
import { systemClock } from '../../platform/clock.js';
import { intervalsAfter } from '../../subgraphs/billing/plans/months.js';
import { useRestProvider } from './rest-provider.js';

const API_KEY = 'sk_key';
const SECRET = 'the-revenuecat-secret';

/** RevenueCat's subscribers and webhooks, and what buyers and stores do to them. */
export function useRevenueCat(clock = systemClock) {
  const subscribers = new Map();
  const userOf = ({ tenantId }) => `app_${tenantId}`;
  const subscriberOf = (user) =>
    subscribers.get(user) ??
    subscribers.set(user, { subscriptions: {}, non_subscriptions: {} }).get(user);
  const fake = useRestProvider({
    'GET /v1/subscribers/*': ({ headers }, user) =>
      headers.authorization === `Bearer ${API_KEY}`
        ? { subscriber: subscriberOf(user) }
        : { httpStatus: 401, code: 7225, message: 'Invalid API Key.' },
  });
  let sequence = 0;

  function notify(type, fields) {
    const event = {
      id: randomUUID(),
      type,
      event_timestamp_ms: clock.now().getTime() + sequence++,
      environment: 'PRODUCTION',
      ...fields,
    };
    fake.webhooks.push({
      body: JSON.stringify({ event }),
      headers: { authorization: `Bearer ${SECRET}` },
    });
  }

  return Object.assign(fake, {
    env: () => ({
      REVENUECAT_API_KEY: API_KEY,
      REVENUECAT_WEBHOOK_SECRET: SECRET,
      REVENUECAT_BASE_URL: fake.url,
      REVENUECAT_APP_USER_PREFIX: 'app_',
      REVENUECAT_PRODUCTS: 'com.app.pack=credits-500,com.app.pro=pro:month',
    }),

    /** Buys a pack, or begins or renews the subscription. Gives what later events say of it. */
    buy(client, product, { isSandbox = false } = {}) {
      const subscriber = subscriberOf(userOf(client));
      const before = subscriber.subscriptions[product];
      const purchase = {
        store_transaction_id: randomUUID(),
        purchase_date: before?.expires_date ?? clock.now(),
        is_sandbox: isSandbox,
      };
      const expires =
        product === 'com.app.pro' ? intervalsAfter(purchase.purchase_date, 'MONTH') : undefined;
      if (expires)
        subscriber.subscriptions[product] = {
          original_purchase_date: clock.now(),
          ...before,
          ...purchase,
          expires_date: expires,
          period_type: 'normal',
        };
      else (subscriber.non_subscriptions[product] ??= []).push(purchase);
      const fields = {
        app_user_id: '$RCAnonymousID:1',
        aliases: [userOf(client)],
        product_id: product,
        transaction_id: purchase.store_transaction_id,
        environment: isSandbox ? 'SANDBOX' : 'PRODUCTION',
        purchased_at_ms: purchase.purchase_date.getTime(),
        expiration_at_ms: expires?.getTime(),
        currency: 'JPY',
        price_in_purchased_currency: 1500,
      };
      notify(before ? 'RENEWAL' : expires ? 'INITIAL_PURCHASE' : 'NON_RENEWING_PURCHASE', fields);
      return fields;
    },

    notify,
    unsubscribe(client, purchase) {
      subscriberOf(userOf(client)).subscriptions[purchase.product_id].unsubscribe_detected_at =
        clock.now();
      notify('CANCELLATION', { ...purchase, cancel_reason: 'UNSUBSCRIBE' });
    },
    transfer(from, to) {
      subscribers.set(userOf(to), subscriberOf(userOf(from))).delete(userOf(from));
      notify('TRANSFER', { transferred_from: [userOf(from)], transferred_to: [userOf(to)] });
    },
  });
}
