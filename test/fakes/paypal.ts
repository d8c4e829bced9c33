import { randomUUID } from 'node:crypto';
import { sum } from '../../subgraphs/billing/money.js';
import { intervalsAfter } from '../../subgraphs/billing/plans/months.js';
import { inMajorUnits, inMinorUnits, useRestProvider } from './rest-provider.js';

/** PayPal's orders, subscriptions and refunds. It vouches for the webhooks that it sent, byte for byte. */
export function usePaypal(clock) {
  const sent = new Set();
  const links = (id, rel) => [{ rel, href: `${paypal.url}/approve/${id}` }];

  function notify(type, resource) {
    const body = JSON.stringify({ id: `WH-${randomUUID()}`, event_type: type, resource }, null, 1);
    sent.add(body);
    const names = [
      'auth-algo',
      'cert-url',
      'transmission-id',
      'transmission-sig',
      'transmission-time',
    ];
    paypal.webhooks.push({
      body,
      headers: Object.fromEntries(names.map((name) => [`paypal-${name}`, 'x'])),
    });
  }

  function bill(subscription) {
    const { pricing_scheme: pricing, frequency } = paypal.objects.get(subscription.plan_id)
      .billing_cycles[0];
    const capture = paypal.add('CAP', {
      status: 'COMPLETED',
      time: clock.now(),
      amount: pricing.fixed_price,
      amount_with_breakdown: { gross_amount: pricing.fixed_price },
      refunds: [],
    });
    subscription.transactions.push(capture);
    subscription.next = intervalsAfter(
      subscription.start_time,
      frequency.interval_unit,
      subscription.transactions.length,
    );
    notify('PAYMENT.SALE.COMPLETED', { id: capture.id, billing_agreement_id: subscription.id });
  }

  const paypal = useRestProvider(
    {
      'GET /v1/notifications/webhooks': () => ({ webhooks: [] }),
      'POST /v1/oauth2/token': () => ({ access_token: 'a-token', expires_in: 3600 }),
      'POST /v1/notifications/verify-webhook-signature': ({ body }) => ({
        verification_status: sent.has(body.toString().replace(/^.*?"webhook_event":|\}$/gs, ''))
          ? 'SUCCESS'
          : 'FAILURE',
      }),
      'POST /v2/checkout/orders': (request) => {
        const order = paypal.add('ORDER', { ...request.json(), status: 'PAYER_ACTION_REQUIRED' });
        return { id: order.id, links: links(order.id, 'payer-action') };
      },
      'GET /v2/checkout/orders/*': (_, id) => paypal.objects.get(id),
      'POST /v2/checkout/orders/*/capture': (_, id) => {
        const order = Object.assign(paypal.objects.get(id), { status: 'COMPLETED' });
        const [unit] = order.purchase_units;
        const capture = paypal.add('CAP', {
          status: 'COMPLETED',
          amount: unit.amount,
          create_time: clock.now(),
          refunds: [],
        });
        unit.payments = { captures: [capture], refunds: capture.refunds };
        notify('PAYMENT.CAPTURE.COMPLETED', {
          id: capture.id,
          supplementary_data: { related_ids: { order_id: id } },
        });
        return order;
      },
      'POST /v2/payments/captures/*/refund': (request, id) => {
        const capture = Object.assign(paypal.objects.get(id), { status: 'PARTIALLY_REFUNDED' });
        const refund = paypal.add('REFUND', {
          ...request.json(),
          status: 'COMPLETED',
          create_time: clock.now(),
          links: [{ rel: 'up', href: `${paypal.url}/v2/payments/captures/${id}` }],
        });
        capture.refunds.push(refund);
        const { currency_code } = refund.amount;
        const value = inMajorUnits(
          sum(capture.refunds.map(({ amount }) => inMinorUnits(amount.value))),
          currency_code,
        );
        notify('PAYMENT.CAPTURE.REFUNDED', { id: refund.id });
        return Object.assign(refund, {
          seller_payable_breakdown: { total_refunded_amount: { currency_code, value } },
        });
      },
      'GET /v2/payments/refunds/*': (_, id) => paypal.objects.get(id),
      'POST /v1/catalogs/products': (request) => paypal.add('PROD-', request.json()),
      'POST /v1/billing/plans': (request) =>
        paypal.add('P-', { ...request.json(), status: 'ACTIVE' }),
      'GET /v1/billing/plans/*': (_, id) => paypal.objects.get(id),
      'POST /v1/billing/subscriptions': (request) => {
        const { id } = paypal.add('I-', {
          ...request.json(),
          status: 'APPROVAL_PENDING',
          start_time: clock.now(),
          transactions: [],
        });
        return { id, links: links(id, 'approve') };
      },
      'GET /v1/billing/subscriptions/*': (_, id) => paypal.objects.get(id),
      'GET /v1/billing/subscriptions/*/transactions': (_, id) => paypal.objects.get(id),
      'POST /v1/billing/subscriptions/*/cancel': (_, id) => (
        paypal.setStatus(paypal.objects.get(id), 'CANCELLED'),
        {}
      ),
    },
    { idempotencyHeader: 'paypal-request-id' },
  );

  return Object.assign(paypal, {
    env: () => ({
      PAYPAL_CLIENT_ID: 'id',
      PAYPAL_CLIENT_SECRET: 'secret',
      PAYPAL_WEBHOOK_ID: 'WH',
      PAYPAL_BASE_URL: paypal.url,
    }),
    charges: () => paypal.all('CAP').map(({ amount }) => inMinorUnits(amount.value)),
    setStatus(subscription, status) {
      notify(`BILLING.SUBSCRIPTION.${status === 'ACTIVE' ? 'ACTIVATED' : status}`, {
        id: Object.assign(subscription, { status }).id,
      });
    },
    pay({ url }, instead) {
      const approved = paypal.objects.get(url.split('/').at(-1));
      if (approved.plan_id) return void (paypal.setStatus(approved, 'ACTIVE'), bill(approved));
      if (instead)
        approved.purchase_units[0].amount = {
          currency_code: instead.currency,
          value: inMajorUnits(instead.amount, instead.currency),
        };
      notify('CHECKOUT.ORDER.APPROVED', { id: Object.assign(approved, { status: 'APPROVED' }).id });
    },
    renewDue: () =>
      paypal
        .all('I-', ({ status, next }) => status === 'ACTIVE' && next <= clock.now())
        .forEach(bill),
  });
}
