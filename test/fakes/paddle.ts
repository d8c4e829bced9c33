import { createHmac, randomUUID } from 'node:crypto';
import { sum } from '../../subgraphs/billing/money.js';
import { intervalsAfter } from '../../subgraphs/billing/plans/months.js';
import { useRestProvider } from './rest-provider.js';

const SECRET = 'pdl_ntfset_secret';

/** Paddle Billing: prices, transactions, subscriptions and adjustments. */
export function usePaddle(clock) {
  const data = (object) => object && { data: object };
  const totalsOf = (amount) => ({ subtotal: String(amount), tax: '0', total: String(amount) });

  function sign(event, secret = SECRET) {
    const [body, time] = [JSON.stringify(event), Math.floor(clock.now().getTime() / 1000)];
    // While a secret is being rotated there are two signatures, and ours need not be the last.
    return {
      body,
      headers: {
        'paddle-signature': `ts=${time};h1=${createHmac('sha256', secret).update(`${time}:${body}`).digest('hex')};h1=0ther`,
      },
    };
  }
  const notify = (type, object) =>
    paddle.events.push({
      event_id: `evt_${randomUUID()}`,
      event_type: type,
      data: structuredClone(object),
    });

  function addTransaction(given, items) {
    const lineItems = items.map(({ price, quantity }, index) => ({
      id: `txnitm_${index}`,
      product: { name: 'An item' },
      totals: totalsOf(price.unit_price.amount * quantity),
    }));
    const details = {
      line_items: lineItems,
      totals: totalsOf(sum(lineItems.map(({ totals }) => Number(totals.total)))),
    };
    return paddle.add('txn_', {
      status: 'ready',
      created_at: clock.now(),
      payments: [],
      adjustments: [],
      ...given,
      items,
      details,
    });
  }

  function complete(transaction, subscription) {
    Object.assign(transaction, {
      status: 'completed',
      billed_at: clock.now(),
      subscription_id: subscription?.id,
      billing_period: subscription?.current_billing_period,
    });
    notify('transaction.completed', transaction);
  }

  function startPeriod(subscription, start) {
    subscription.current_billing_period = {
      starts_at: start,
      ends_at: intervalsAfter(
        start,
        subscription.items[0].price.billing_cycle.interval.toUpperCase(),
      ),
    };
    notify('subscription.updated', subscription);
  }

  const itemsOf = (items) =>
    items.map(({ price_id: id, price, quantity }) => ({
      quantity,
      price: paddle.objects.get(id) ?? { id: 'pri_ad_hoc', ...price },
    }));

  const paddle = useRestProvider({
    'GET /event-types': () => ({ data: [] }),
    'POST /products': (request) => data(paddle.add('pro_', request.json())),
    'POST /prices': (request) => data(paddle.add('pri_', { ...request.json(), status: 'active' })),
    'GET /prices/*': (_, id) => data(paddle.objects.get(id)),
    'PATCH /prices/*': (request, id) => data(Object.assign(paddle.objects.get(id), request.json())),
    'POST /transactions': (request) =>
      data(addTransaction(request.json(), itemsOf(request.json().items))),
    'GET /transactions': ({ query }) => ({
      data: paddle.all('txn_', (it) => it.subscription_id === query.get('subscription_id')),
      meta: { pagination: { has_more: false } },
    }),
    'GET /transactions/*': (_, id) => data(paddle.objects.get(id)),
    'GET /transactions/*/invoice': () => data({ url: `${paddle.url}/invoice.pdf` }),
    'GET /invoice.pdf': () => ({ pdf: "Paddle's own" }),
    'GET /subscriptions/*': (_, id) => data(paddle.objects.get(id)),
    'PATCH /subscriptions/*': (request, id) => {
      const { items, ...change } = request.json();
      const subscription = Object.assign(
        paddle.objects.get(id),
        change,
        items && { items: itemsOf(items) },
      );
      const proration = {
        billing_period: { ...subscription.current_billing_period, starts_at: clock.now() },
      };
      if (items)
        complete(
          addTransaction({ currency_code: subscription.currency_code }, [
            { ...subscription.items[0], proration },
          ]),
          subscription,
        );
      return data(subscription);
    },
    'POST /subscriptions/*/cancel': (request, id) => {
      const subscription = paddle.objects.get(id);
      return data(
        Object.assign(
          subscription,
          request.json().effective_from === 'immediately'
            ? { status: 'canceled', canceled_at: clock.now() }
            : {
                scheduled_change: {
                  action: 'cancel',
                  effective_at: subscription.current_billing_period.ends_at,
                },
              },
        ),
      );
    },
    'POST /adjustments': (request) => {
      const { items, ...given } = request.json();
      const transaction = paddle.objects.get(given.transaction_id);
      const parts =
        items?.map(({ item_id, amount }) => ({ item_id, totals: totalsOf(amount) })) ?? [];
      const totals = items
        ? totalsOf(sum(items.map(({ amount }) => Number(amount))))
        : transaction.details.totals;
      const adjustment = paddle.add('adj_', {
        ...given,
        items: parts,
        totals,
        status: 'pending_approval',
      });
      transaction.adjustments.push(adjustment);
      return data(adjustment);
    },
  });

  return Object.assign(paddle, {
    events: [],
    sign,
    env: () => ({
      PADDLE_API_KEY: 'pdl_key',
      PADDLE_WEBHOOK_SECRET: SECRET,
      PADDLE_BASE_URL: paddle.url,
    }),
    takeWebhooks: () => paddle.events.splice(0).map((event) => sign(event)),
    charges: () =>
      paddle
        .all('txn_', ({ status }) => status === 'completed')
        .map(({ details }) => Number(details.totals.total)),

    pay({ clientSecret: id }, instead) {
      const transaction = paddle.objects.get(id);
      const { items, custom_data, currency_code } = transaction;
      transaction.customer_id ??= paddle.add('ctm_', {}).id;
      if (instead)
        Object.assign(transaction, {
          currency_code: instead.currency,
          items: [
            {
              quantity: 1,
              price: {
                id: 'pri_other',
                unit_price: { amount: String(instead.amount), currency_code: instead.currency },
              },
            },
          ],
        });
      const subscription =
        items[0].price.billing_cycle &&
        paddle.add('sub_', {
          status: 'active',
          items,
          custom_data,
          currency_code,
          created_at: clock.now(),
        });
      if (subscription) startPeriod(subscription, clock.now());
      complete(transaction, subscription);
    },

    renewDue({ isDeclined = false } = {}) {
      for (const subscription of paddle.all(
        'sub_',
        (it) => it.status === 'active' && it.current_billing_period.ends_at <= clock.now(),
      )) {
        const end = subscription.current_billing_period.ends_at;
        if (subscription.scheduled_change) {
          notify(
            'subscription.canceled',
            Object.assign(subscription, {
              status: 'canceled',
              canceled_at: end,
              current_billing_period: null,
            }),
          );
          continue;
        }
        startPeriod(subscription, end);
        const transaction = addTransaction(
          { currency_code: subscription.currency_code, custom_data: subscription.custom_data },
          subscription.items,
        );
        complete(transaction, subscription);
        if (isDeclined) subscription.status = transaction.status = 'past_due';
      }
    },

    decideRefunds(status = 'approved') {
      for (const adjustment of paddle.all('adj_', (it) => it.status === 'pending_approval'))
        notify('adjustment.updated', Object.assign(adjustment, { status }));
    },
  });
}
