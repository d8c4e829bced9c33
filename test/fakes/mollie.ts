import { sum } from '../../subgraphs/billing/money.js';
import { inMajorUnits, inMinorUnits, useRestProvider } from './rest-provider.js';

/** Mollie's Payments API: checkout, mandates, recurring payments and refunds. */
export function useMollie(clock) {
  const embedded = (name, items) => ({ _embedded: { [name]: items.toReversed() } });
  const notify = ({ id }) => mollie.webhooks.push({ body: `id=${id}`, headers: {} });

  function settle(payment, status) {
    Object.assign(payment, { status, paidAt: status === 'paid' ? clock.now() : undefined });
    if (status === 'paid' && payment.sequenceType === 'first')
      payment.mandateId = mollie.add('mdt_', {
        customerId: payment.customerId,
        status: 'valid',
      }).id;
    notify(payment);
  }

  const mollie = useRestProvider({
    'POST /v2/customers': (request) => mollie.add('cst_', request.json()),
    'PATCH /v2/customers/*': (request, id) => Object.assign(mollie.objects.get(id), request.json()),
    'GET /v2/customers/*/mandates': (_, id) =>
      embedded(
        'mandates',
        mollie.all('mdt_', ({ customerId }) => customerId === id),
      ),
    'GET /v2/customers/*/payments': (_, id) =>
      embedded(
        'payments',
        mollie.all('tr_', ({ customerId }) => customerId === id),
      ),
    'GET /v2/methods': () => ({ count: 0 }),
    'GET /v2/payments/*': (_, id) => mollie.objects.get(id),
    'POST /v2/payments': (request) => {
      const payment = mollie.add('tr_', {
        ...request.json(),
        status: 'open',
        createdAt: clock.now(),
        _links: {},
      });
      if (payment.sequenceType === 'recurring') settle(payment, mollie.recurringStatus);
      else payment._links.checkout = { href: `${mollie.url}/checkout/${payment.id}` };
      return payment;
    },
    'GET /v2/payments/*/refunds': (_, id) =>
      embedded(
        'refunds',
        mollie.all('re_', ({ paymentId }) => paymentId === id),
      ),
    'POST /v2/payments/*/refunds': (request, paymentId) => {
      const refund = mollie.add('re_', { ...request.json(), paymentId });
      const { currency } = refund.amount;
      const total = sum(
        mollie
          .all('re_', (it) => it.paymentId === paymentId)
          .map(({ amount }) => inMinorUnits(amount.value)),
      );
      notify(
        Object.assign(mollie.objects.get(paymentId), {
          amountRefunded: { currency, value: inMajorUnits(total, currency) },
        }),
      );
      return refund;
    },
  });

  return Object.assign(mollie, {
    /** What a charge against a mandate comes to: paid, pending or failed. */
    recurringStatus: 'paid',
    settle,
    env: () => ({ MOLLIE_API_KEY: 'test_key', MOLLIE_BASE_URL: mollie.url }),
    pay({ url }, instead) {
      const payment = mollie.objects.get(url.split('/').at(-1));
      if (instead)
        payment.amount = {
          currency: instead.currency,
          value: inMajorUnits(instead.amount, instead.currency),
        };
      settle(payment, 'paid');
    },
    charges: () =>
      mollie
        .all('tr_', ({ status }) => status === 'paid')
        .map(({ amount }) => inMinorUnits(amount.value)),
  });
}
