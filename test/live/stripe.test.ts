import Stripe from 'stripe';
import { systemClock } from '../../platform/clock.js';
import { planPriceById } from '../../subgraphs/billing/catalog/catalog.loaders.js';
import { externalPriceId } from '../../subgraphs/billing/catalog/provider-prices.js';
import { customerIdAt } from '../../subgraphs/billing/customers/customers.js';
import { providerNamed } from '../../subgraphs/billing/providers/registry.js';
import { syncFrom } from '../../subgraphs/billing/sync/record-facts.js';
import {
  checkOut,
  creditsOf,
  invoicesOf,
  planAt,
  subscriptionOf,
  useBilling,
} from '../support/billing.js';

// Opt-in: STRIPE_TEST_KEY=sk_test_… npm run test:stripe. It talks to Stripe itself, in test mode.
const key = process.env.STRIPE_TEST_KEY;
if (!key?.startsWith('sk_test_')) throw new Error('Set STRIPE_TEST_KEY to a test-mode secret key.');

const stripe = new Stripe(key);
const atelier = useBilling(systemClock, () => ({ STRIPE_SECRET_KEY: key }));

async function ownerWithCard(card = 'pm_card_visa') {
  const owner = await atelier.newOwner();
  const provider = await providerNamed(atelier.ctx, 'STRIPE');
  const customer = await customerIdAt(atelier.ctx, provider, owner.tenantId);
  const { id } = await stripe.paymentMethods.attach(card, { customer });
  await owner.succeed('paymentMethodDefaultSet', { id });
  return Object.assign(owner, {
    customer,
    card: id,
    provider,
    sync: () => syncFrom(atelier.ctx, provider, { kind: 'customer', id: customer }),
  });
}

test('Stripe takes our checkouts', async () => {
  const owner = await atelier.newOwner();
  for (const input of [
    await planAt(owner, 'tried'),
    await planAt(owner, 'team'),
    { items: [{ product: 'credits-500' }] },
  ]) {
    expect((await checkOut(owner, input)).url).toMatch(/^https:/);
  }
});

test('a card pays, is refunded in part, is declined, and asks for 3-D Secure', async () => {
  const pay = (owner) =>
    owner.mutate(
      'paymentCreate',
      { product: 'credits-500', method: 'CARD', paymentMethodId: owner.card },
      'order { status }',
    );
  const owner = await ownerWithCard();
  await pay(owner);
  await atelier.operator.succeed('refundCreate', {
    invoiceId: (await invoicesOf(owner))[0].id,
    amount: 450,
  });
  expect(await creditsOf(owner)).toBe(450);
  expect((await pay(await ownerWithCard('pm_card_chargeCustomerFail'))).userErrors[0].code).toBe(
    'PAYMENT_DECLINED',
  );
  expect((await pay(await ownerWithCard('pm_card_authenticationRequired'))).order.status).toBe(
    'OPEN',
  );
});

test('a subscription is picked up, upgraded, scheduled down, cancelled, resumed and ended', async () => {
  const owner = await ownerWithCard();
  const { price } = await planPriceById(atelier.ctx, (await planAt(owner, 'pro')).priceId);
  const items = [{ price: await externalPriceId(atelier.ctx, owner.provider, price) }];
  await stripe.subscriptions.create({
    customer: owner.customer,
    items,
    metadata: { atelier_tenant_id: owner.tenantId },
  });
  await owner.sync();
  const { id } = await subscriptionOf(owner);
  expect(await creditsOf(owner)).toBe(3000);

  await owner.succeed('planSubscriptionChange', { id, ...(await planAt(owner, 'max')) });
  expect(await creditsOf(owner)).toBeGreaterThan(8990);
  await owner.succeed('planSubscriptionChange', { id, ...(await planAt(owner, 'pro')) });
  expect(await subscriptionOf(owner, 'scheduledPlan { key }')).toEqual({
    scheduledPlan: { key: 'pro' },
  });
  const statuses = [];
  for (const [mutation, input] of [['Cancel'], ['Resume'], ['Cancel', { timing: 'NOW' }]]) {
    statuses.push(
      (
        await owner.succeed(
          `planSubscription${mutation}`,
          { id, ...input },
          'planSubscription { status }',
        )
      ).planSubscription.status,
    );
  }
  expect(statuses).toEqual(['CANCELLED', 'ACTIVE', 'ENDED']);
});
