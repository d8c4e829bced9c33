import braintree from 'braintree';
import { inMajorUnits, inMinorUnits, useRestProvider } from './rest-provider.js';

const KEYS = { merchantId: 'merchant', publicKey: 'public', privateKey: 'private' };
const kebab = (name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

function toXml(name, value) {
  if (Array.isArray(value))
    return `<${kebab(name)} type="array">${value.map((item) => toXml('item', item)).join('')}</${kebab(name)}>`;
  const inner =
    typeof value === 'object'
      ? Object.entries(value)
          .flatMap(([key, member]) => (member === undefined ? [] : toXml(key, member)))
          .join('')
      : value;
  return `<${kebab(name)}${typeof value === 'boolean' ? ' type="boolean"' : ''}>${inner}</${kebab(name)}>`;
}

/** Braintree's gateway, which takes JSON and answers in XML. Its webhooks are signed by the SDK itself. */
export function useBraintree(clock) {
  const { webhookTesting } = new braintree.BraintreeGateway({
    environment: braintree.Environment.Sandbox,
    ...KEYS,
  });
  const byRequestKey = new Map();

  function notify(kind, id) {
    fake.webhooks.push({
      body: new URLSearchParams(webhookTesting.sampleNotification(kind, id)).toString(),
      headers: {},
    });
  }

  function once({ api_request_key: key }, make) {
    if (!byRequestKey.has(key)) byRequestKey.set(key, make());
    return byRequestKey.get(key);
  }

  function sale(given) {
    const currency = given.merchant_account_id.slice(0, 3).toUpperCase();
    const isDeclined = given.payment_method_nonce === 'declined' || fake.isDeclining;
    const token =
      given.payment_method_token ??
      (given.options.store_in_vault_on_success ? `token-${given.customer_id}` : undefined);
    const instead = fake.nextSaleIsFor;
    fake.nextSaleIsFor = undefined;
    const transaction = fake.add('tx', {
      type: 'sale',
      status: isDeclined ? 'processor_declined' : 'settled',
      orderId: given.order_id,
      createdAt: clock.now().toISOString(),
      refundIds: [],
      disputes: [],
      amount: instead ? inMajorUnits(instead.amount, instead.currency) : given.amount,
      currencyIsoCode: instead?.currency ?? currency,
      [given.payment_method_nonce === 'paypal' ? 'paypal' : 'creditCard']: {
        token,
        bin: '411111',
        last4: '1111',
        expirationMonth: '12',
        expirationYear: '2099',
      },
    });
    if (isDeclined)
      return { apiErrorResponse: { message: 'Do Not Honor', errors: { errors: [] }, transaction } };
    if (token) fake.objects.get(given.customer_id).creditCards = [{ token, default: true }];
    notify('transaction_settled', transaction.id);
    return { transaction };
  }

  const fake = useRestProvider(
    {
      'POST /merchants/merchant/customers': () => ({ customer: fake.add('customer', {}) }),
      'GET /merchants/merchant/customers/*': (_, id) => ({ customer: fake.objects.get(id) }),
      'POST /merchants/merchant/client_token': () => ({ clientToken: { value: 'a-client-token' } }),
      'GET /merchants/merchant/transactions/*': (_, id) => ({ transaction: fake.objects.get(id) }),
      'POST /merchants/merchant/transactions': (request) =>
        once(request.json().transaction, () => sale(request.json().transaction)),
      'POST /merchants/merchant/transactions/*/refund': (request, id) =>
        once(request.json().transaction, () => {
          const original = fake.objects.get(id);
          const transaction = fake.add('rf', {
            ...original,
            id: `rf${fake.objects.size}`,
            type: 'credit',
            amount: request.json().transaction.amount,
            refundedTransactionId: id,
            refundIds: [],
          });
          original.refundIds.push(transaction.id);
          notify('transaction_settled', transaction.id);
          return { transaction };
        }),
    },
    {
      send: (answer, response) =>
        response
          .writeHead(answer.apiErrorResponse ? 422 : 200, { 'content-type': 'application/xml' })
          .end(toXml(...Object.entries(answer)[0])),
    },
  );

  return Object.assign(fake, {
    isDeclining: false,
    nextSaleIsFor: undefined,
    env: () => ({
      BRAINTREE_MERCHANT_ID: KEYS.merchantId,
      BRAINTREE_PUBLIC_KEY: KEYS.publicKey,
      BRAINTREE_PRIVATE_KEY: KEYS.privateKey,
      BRAINTREE_BASE_URL: fake.url,
      BRAINTREE_MERCHANT_ACCOUNTS: 'USD=usd_account,JPY=jpy_account,KWD=kwd_account',
    }),
    charges: () =>
      fake
        .all('tx', ({ status }) => status === 'settled')
        .map(({ amount }) => inMinorUnits(amount)),
    /** The SDK's sample of a dispute names its transaction by the dispute's own id. */
    dispute(transaction, status) {
      transaction.disputes = [
        { status, amountDisputed: transaction.amount, transaction: { id: transaction.id } },
      ];
      notify(status === 'open' ? 'dispute_opened' : `dispute_${status}`, transaction.id);
    },
  });
}
