import { useStripe } from '../../../../test/fakes/stripe/stripe.js';
import { checkOut, creditsOf, invoicesOf, useBilling } from '../../../../test/support/billing.js';
import { atOnce, tally } from '../../../../test/support/content.js';
import { ManualClock } from '../../../../test/support/platform.js';
import { limitsOf } from '../../../tenants/photo-events/package-limits.js';
import { createEvent } from '../../../tenants/photo-events/photo-events.js';
import { pruneEvents } from '../../sync/inbox.js';
import { processBilling, reconcile } from '../../sync/reconcile.js';

const clock = new ManualClock();
const stripe = useStripe(clock);
const atelier = useBilling(clock, () => ({
  ...stripe.env(),
  STRIPE_TAX_RATES: 'txr_twenty_percent',
}));
const { operator } = atelier;

const settle = () => atelier.deliver('STRIPE', stripe.takeWebhooks());
const PACK = { product: 'credits-500', method: 'CARD' };

async function ownerWithCard(card) {
  const owner = await atelier.newOwner();
  await owner.succeed('paymentMethodSetupCreate', {});
  return Object.assign(owner, {
    card: stripe.account.addCard(stripe.customerOf(owner).id, card).id,
  });
}

afterEach(() => void (stripe.losesAnswer = undefined));

test('an unpaid checkout is pending until its payment succeeds', async () => {
  const owner = await atelier.newOwner();
  const { id, url } = await checkOut(owner, { items: [{ product: 'credits-500' }] });
  const state = async () => [
    (await owner.query(`{ order(id: "${id}") { status } }`)).order.status,
    await creditsOf(owner),
  ];
  stripe.pay(url, { isDelayed: true });
  await settle();
  expect(await state()).toEqual(['PENDING', 200]);
  stripe.pay(url);
  await settle();
  expect([await state(), await invoicesOf(owner, 'total { amount } tax { amount }')]).toEqual([
    ['COMPLETED', 700],
    [{ total: { amount: 1080 }, tax: { amount: 180 } }],
  ]);
});

test('a stored card pays at once, is declined, or asks for 3-D Secure; nobody else’s can be used', async () => {
  const [good, bad, asking] = [
    await ownerWithCard(),
    await ownerWithCard({ behaviour: 'declines' }),
    await ownerWithCard({ behaviour: 'asks' }),
  ];
  const pay = (owner, paymentMethodId = owner.card) =>
    owner.mutate(
      'paymentCreate',
      { ...PACK, paymentMethodId },
      'order { status clientSecret } creditBalance { available }',
    );
  expect(await pay(good)).toMatchObject({
    order: { status: 'COMPLETED', clientSecret: null },
    creditBalance: { available: 700 },
  });
  expect([
    (await pay(bad)).userErrors[0].code,
    (await pay(bad, good.card)).userErrors[0].code,
  ]).toEqual(['PAYMENT_DECLINED', 'NOT_FOUND']);
  expect(await pay(asking)).toMatchObject({
    order: { status: 'OPEN', clientSecret: expect.stringMatching(/^secret_/) },
    creditBalance: { available: 200 },
  });

  stripe.account.markPaid(stripe.of('invoice', asking)[0]);
  await settle();
  expect([await creditsOf(asking), await creditsOf(bad)]).toEqual([700, 200]);
});

test('a timeout after Stripe has charged causes no second charge', async () => {
  const owner = await ownerWithCard();
  const input = { ...PACK, paymentMethodId: owner.card, idempotencyKey: 'once' };
  stripe.losesAnswer = ({ path }) => path.endsWith('/pay');
  expect(await owner.failureOf('paymentCreate', input)).toBe('PROVIDER_UNAVAILABLE');
  stripe.losesAnswer = undefined;
  await atOnce(2, () => owner.succeed('paymentCreate', input));
  await settle();
  expect([stripe.of('charge', owner).length, await creditsOf(owner)]).toEqual([1, 700]);
});

test('spent credits that are disputed leave a debt that blocks spending, until the dispute is won', async () => {
  const owner = await ownerWithCard();
  await owner.succeed('paymentCreate', { ...PACK, paymentMethodId: owner.card });
  await atelier.spend(owner, 600);
  const [{ id: charge }] = stripe.of('charge', owner);
  stripe.account.dispute(charge, 'needs_response');
  await settle();
  await operator.succeed('creditGrant', { tenantId: owner.tenantId, amount: 150 });
  expect(await creditsOf(owner)).toBe(-250);
  await expect(atelier.spend(owner, 1)).rejects.toThrow('owes 250');

  stripe.account.dispute(charge, 'won');
  await settle();
  await atelier.spend(owner, 250);
  expect(await creditsOf(owner)).toBe(0);
});

test('simultaneous refunds never pass what was paid', async () => {
  const owner = await ownerWithCard();
  await owner.succeed('paymentCreate', { ...PACK, paymentMethodId: owner.card });
  const [{ id: invoiceId }] = await invoicesOf(owner);
  expect(
    tally(await atOnce(4, () => operator.failureOf('refundCreate', { invoiceId, amount: 600 }))),
  ).toEqual({ ok: 1, REFUND_TOO_LARGE: 3 });
});

test('an event package is bought for one event, from credits or by card, stacks, and goes with a full refund', async () => {
  const [owner, other] = [await ownerWithCard(), await atelier.newOwner()];
  const member = atelier.as(owner.principal);
  const [event, plain] = [
    await createEvent(member, { title: 'A', date: '2031-01-01' }),
    await createEvent(member, { title: 'B', date: '2031-01-01' }),
  ];
  const input = { product: 'event-premium', resourceId: event.id, method: 'CREDITS' };
  expect([
    await other.failureOf('paymentCreate', input),
    await owner.failureOf('paymentCreate', input),
  ]).toEqual(['NOT_FOUND', 'INSUFFICIENT_CREDITS']);
  await operator.succeed('creditGrant', { tenantId: owner.tenantId, amount: 1000 });
  expect(
    (await owner.succeed('paymentCreate', input, 'creditBalance { available }')).creditBalance
      .available,
  ).toBe(199);

  await owner.succeed('paymentCreate', {
    ...input,
    method: 'CARD',
    quantity: 2,
    paymentMethodId: owner.card,
  });
  expect([(await limitsOf(member, event)).photos, (await limitsOf(member, plain)).photos]).toEqual([
    15_000, 50,
  ]);
  await operator.succeed('refundCreate', { invoiceId: (await invoicesOf(owner))[0].id });
  expect((await limitsOf(member, event)).photos).toBe(5000);
});

test('details and tax ids reach Stripe, and a money balance pays for a one-off invoice', async () => {
  const owner = await ownerWithCard();
  const { tenantId } = owner;
  const taxIds = (value) => ({ taxIds: [{ type: 'eu_vat', value }] });
  await owner.succeed('billingDetailsUpdate', {
    name: 'Ünï GmbH',
    address: { line1: 'Weg 1', city: 'Bonn', country: 'de' },
    ...taxIds('DE1'),
  });
  expect([
    await owner.failureOf('billingDetailsUpdate', taxIds('nonsense')),
    await owner.failureOf('billingDetailsUpdate', { isTaxExempt: true }),
  ]).toEqual(['PROVIDER_REFUSED', 'FORBIDDEN']);
  await operator.succeed('billingDetailsUpdate', { tenantId, isTaxExempt: true });
  expect([stripe.customerOf(owner), stripe.of('tax_id', owner)]).toMatchObject([
    { name: 'Ünï GmbH', tax_exempt: 'exempt', address: { country: 'DE' } },
    [{ value: 'DE1' }],
  ]);

  await operator.succeed('customerBalanceAdjust', { tenantId, amount: 5000, currency: 'isk' });
  const { order } = await operator.succeed(
    'invoiceCreate',
    { tenantId, description: 'Training', amount: 1000, currency: 'ISK' },
    'order { status }',
  );
  expect([
    order.status,
    stripe.of('invoice', owner)[0].subtotal,
    await owner.query('{ customerBalance { decimal } }'),
  ]).toEqual(['COMPLETED', 100_000, { customerBalance: { decimal: '3800' } }]);
});

test('cards are listed, chosen and removed, and each warns once, 60 days before it expires', async () => {
  clock.set('2031-01-01T00:00:00Z');
  const owner = await ownerWithCard({ year: 2031, month: 3 });
  const events = await atelier.listen(owner, ['card.expiring']);
  const second = stripe.account.addCard(stripe.customerOf(owner).id).id;
  await settle();
  const warnings = [];
  for (const days of [29, 1, 1]) {
    clock.advance({ days });
    await processBilling(atelier.ctx);
    await reconcile(atelier.ctx);
    warnings.push((await events()).length);
  }
  expect(warnings).toEqual([0, 1, 1]);

  await owner.succeed('paymentMethodDefaultSet', { id: owner.card });
  expect(
    (await owner.succeed('paymentMethodRemove', { id: second }, 'paymentMethods { id isDefault }'))
      .paymentMethods,
  ).toEqual([{ id: owner.card, isDefault: true }]);
});

test('events are listed and replayed, and pruned after 90 days', async () => {
  await settle();
  const list = async (filter) =>
    (await operator.query(`{ paymentEvents(status: ${filter}) { nodes { id } } }`)).paymentEvents
      .nodes;
  await operator.succeed('paymentEventReplay', (await list('PROCESSED'))[0]);
  expect(await list('PENDING')).toHaveLength(1);
  await atelier.work();
  expect([await list('PENDING'), await list('FAILED')]).toEqual([[], []]);
  clock.advance({ days: 91 });
  await pruneEvents(atelier.ctx);
  expect(await list('PROCESSED')).toEqual([]);
});
