import { useStripe } from '../../../../test/fakes/stripe/stripe.js';
import { checkOut, planAt, useBilling } from '../../../../test/support/billing.js';
import { ManualClock } from '../../../../test/support/platform.js';

const clock = new ManualClock();
const stripe = useStripe(clock);
const atelier = useBilling(clock, () => ({ ...stripe.env(), STRIPE_AUTOMATIC_TAX: 'on' }));

test('Stripe is asked to work out the tax on a plan, a cart and a card payment', async () => {
  const owner = await atelier.newOwner();
  await checkOut(owner, await planAt(owner, 'pro'));
  await checkOut(owner, { items: [{ product: 'credits-500' }] });
  await owner.succeed('paymentCreate', { product: 'credits-500', method: 'CARD' });

  const sales = stripe.requests
    .filter(({ method, path }) => method === 'POST' && /\/(sessions|invoices)$/.test(path))
    .map(({ body }) => Object.fromEntries(new URLSearchParams(body.toString())));
  const automatic = { 'automatic_tax[enabled]': 'true' };
  const checkout = { ...automatic, 'customer_update[address]': 'auto' };
  expect(sales).toMatchObject([checkout, checkout, automatic]);
});
