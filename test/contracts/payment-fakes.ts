import { useBraintree } from '../fakes/braintree.js';
import { useMollie } from '../fakes/mollie.js';
import { usePaddle } from '../fakes/paddle.js';
import { usePaypal } from '../fakes/paypal.js';
import { useStripe } from '../fakes/stripe/stripe.js';

export const tampered = ({ body, headers }) => ({
  headers,
  body: body.replace(/(bt_payload=.{20}|"id": ?"|"event_id":")/, '$1x'),
});

/** Five fakes, and what a buyer, a bank or a forger does at each. */
export function usePaymentFakes(clock) {
  const [stripe, paddle, mollie, braintree, paypal] = [
    useStripe,
    usePaddle,
    useMollie,
    useBraintree,
    usePaypal,
  ].map((use) => use(clock));
  const PROVIDERS = [
    {
      provider: 'STRIPE',
      fake: stripe,
      charging: /checkout\/sessions$/,
      pay({ url }, instead) {
        if (instead)
          Object.assign(stripe.account.get(url.split('/').at(-1)), {
            amount_subtotal: instead.amount,
            amount_total: instead.amount,
            currency: instead.currency.toLowerCase(),
          });
        stripe.pay(url);
      },
      charges: () => stripe.account.all('charge').map(({ amount }) => amount),
      renew: () => stripe.subscriptions.renewDue(),
    },
    {
      provider: 'PADDLE',
      fake: paddle,
      charging: /transactions$/,
      pay: paddle.pay,
      charges: paddle.charges,
      renew: paddle.renewDue,
      approveRefunds: paddle.decideRefunds,
    },
    // Its webhook is unsigned, so the most that a forger can do is to name a payment.
    {
      provider: 'MOLLIE',
      fake: mollie,
      charging: /v2\/payments$/,
      pay: mollie.pay,
      charges: mollie.charges,
      forge: () => ({ body: 'id=../customers', headers: {} }),
    },
    {
      provider: 'BRAINTREE',
      fake: braintree,
      charging: /transactions$/,
      input: { paymentMethodNonce: 'a-card' },
      before: (instead) => (braintree.nextSaleIsFor = instead),
      pay: () => undefined,
      charges: braintree.charges,
    },
    {
      provider: 'PAYPAL',
      fake: paypal,
      charging: /orders$/,
      pay: paypal.pay,
      charges: paypal.charges,
      renew: paypal.renewDue,
    },
  ];

  return { PROVIDERS, paddle, paypal };
}
