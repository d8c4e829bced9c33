import Stripe from 'stripe';
import { systemClock } from '../../../platform/clock.js';
import { useHttpServer, withStatus } from '../../support/http-server.js';
import { Account, Refused } from './account.js';
import { stripeRoutes } from './routes.js';
import { Subscriptions } from './subscriptions.js';

const WEBHOOK_SECRET = 'whsec_of_the_tests';

/** `a[0][b]=c`, as Stripe's SDK writes it. */
function parseForm(text: string) {
  const root = {};
  for (const [name, value] of new URLSearchParams(text)) {
    const keys = name.match(/[^[\]]+/g);
    const parent = keys
      .slice(0, -1)
      .reduce(
        (object, key, index) => (object[key] ??= /^\d+$/.test(keys[index + 1]) ? [] : {}),
        root,
      );
    parent[keys.at(-1)] = value;
  }
  return root;
}

/** A stateful Stripe on loopback, and the things that buyers and banks do to it. */
export function useStripe(clock = systemClock) {
  const account = new Account(clock);
  const subscriptions = new Subscriptions(account);
  const routes = Object.entries(stripeRoutes(account, subscriptions, (path) => stripe.url + path));
  const answered = new Map();

  function answer({ method, path, query, body }) {
    for (const [route, handle] of routes) {
      const match = new RegExp(`^${route.replaceAll('*', '([^/]+)')}$`).exec(
        `${method} ${path.slice('/v1/'.length)}`,
      );
      try {
        if (match)
          return {
            status: 200,
            json: structuredClone(
              (handle as (...given: unknown[]) => object)(
                parseForm(body.toString() || query.toString()),
                ...match.slice(1),
              ),
            ),
          };
      } catch (error) {
        if (error instanceof Refused) return { status: error.status, json: { error: error.error } };
        throw error;
      }
    }
    return {
      status: 404,
      json: {
        error: { type: 'invalid_request_error', message: `Unrecognized request URL: ${path}` },
      },
    };
  }

  const server = useHttpServer((request, response) => {
    if (request.path === '/invoice.pdf') return response.end("%PDF of Stripe's own");
    if (request.path.startsWith('/pay/'))
      return response.writeHead(303, { location: stripe.pay(request.path).success_url }).end();
    const key = request.headers['idempotency-key'];
    const result = answered.get(key) ?? answer(request);
    if (key) answered.set(key, result);
    return stripe.losesAnswer?.(request)
      ? response.destroy()
      : withStatus(response, result.status, result.json);
  });

  const stripe = Object.assign(server, {
    account,
    subscriptions,
    /** Says of a request whether its answer is lost, after Stripe has acted on it. */
    losesAnswer: undefined,
    env: () => ({
      STRIPE_SECRET_KEY: 'sk_test_fake',
      STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET,
      STRIPE_BASE_URL: server.url,
    }),
    customerOf: ({ tenantId }) =>
      account.all('customer').find(({ metadata }) => metadata.atelier_tenant_id === tenantId),
    of: (kind, client) => account.all(kind, { customer: stripe.customerOf(client).id }),

    /** The buyer finishes a checkout. With `isDelayed` they pay by bank transfer. */
    pay(url: string, { isDelayed = false } = {}) {
      const session = account.get(url.split('/').at(-1));
      const { customer, params } = session;
      if (session.mode === 'subscription') {
        if (params.payment_method_collection !== 'if_required') account.addCard(customer);
        subscriptions.create(
          customer,
          params.line_items,
          params.subscription_data,
          subscriptions.couponOf(params.discounts),
        );
      } else if (!isDelayed)
        session.payment_intent = account.charge(
          customer,
          session.amount_total,
          session.currency,
        ).payment_intent;
      const type =
        session.status === 'complete'
          ? 'checkout.session.async_payment_succeeded'
          : 'checkout.session.completed';
      account.emit(
        type,
        Object.assign(session, {
          status: 'complete',
          payment_status: isDelayed ? 'unpaid' : 'paid',
        }),
      );
      return session;
    },

    /** Moves a manual clock on, stopping at each period's end as Stripe's own billing would. */
    travelTo(time) {
      const until = new Date(time).getTime() / 1000;
      const manual = clock as typeof clock & { set(time: number): void };
      while (subscriptions.nextPeriodEnd <= until) {
        manual.set(Math.max(subscriptions.nextPeriodEnd, account.now) * 1000);
        subscriptions.renewDue();
      }
      manual.set(until * 1000);
    },

    sign(event, secret = WEBHOOK_SECRET, timestamp = account.now) {
      const body = JSON.stringify(event);
      return {
        body,
        headers: {
          'stripe-signature': Stripe.webhooks.generateTestHeaderString({
            payload: body,
            secret,
            timestamp,
          }),
        },
      };
    },

    /** The webhooks that have not been taken yet. */
    takeWebhooks: () => account.events.splice(0).map((event) => stripe.sign(event)),
  });
  return stripe;
}
