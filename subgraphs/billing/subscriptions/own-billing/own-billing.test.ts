import { readFileSync } from 'node:fs';
import { query, sql } from '../../../../platform/database/sql.js';
import { useBraintree } from '../../../../test/fakes/braintree.js';
import { useMollie } from '../../../../test/fakes/mollie.js';
import {
  checkOut,
  creditsOf,
  featuresOf,
  invoicesOf,
  planAt,
  subscriptionOf,
  TEST_PLANS,
  useBilling,
} from '../../../../test/support/billing.js';
import { REPOSITORY } from '../../../../test/support/command.js';
import { atOnce } from '../../../../test/support/content.js';
import { textOfPdf } from '../../../../test/support/pdf.js';
import { ManualClock } from '../../../../test/support/platform.js';
import { parseCatalog } from '../../catalog/catalog-file.js';
import { saveCatalog } from '../../catalog/save-catalog.js';
import { drawInvoice } from '../../payments/invoice-pdf.js';
import { Invoice } from '../../payments/payment.entities.js';
import { processBilling } from '../../sync/reconcile.js';
import { recordSeats } from '../seats.js';

const clock = new ManualClock();
const [mollie, braintree] = [useMollie(clock), useBraintree(clock)];
const atelier = useBilling(clock, () => ({
  ...mollie.env(),
  ...braintree.env(),
  ATELIER_TAX_PERCENT: '10',
  ATELIER_VENDOR_NAME: 'Ateliér Ltd',
  ATELIER_VENDOR_DETAILS: '1 Main Street|VAT GB123',
}));

const settle = () => atelier.deliver('MOLLIE', mollie.takeWebhooks());
const totalsOf = async (owner) =>
  (await invoicesOf(owner))
    .filter(({ status }) => status === 'PAID')
    .map(({ total }) => total.amount)
    .reverse();

beforeAll(async () => {
  const { written } = parseCatalog(readFileSync(`${REPOSITORY}catalog.yml`, 'utf8'), 'catalog.yml');
  const seats = { name: 'Seats', perSeat: true, prices: TEST_PLANS.tried.prices };
  const coupons = {
    half: { code: 'half', percentOff: 50, duration: 'forever' },
    most: { code: 'most', percentOff: 90 },
    five: { code: 'five', amountOff: { currency: 'USD', amount: 5 } },
  };
  const text = JSON.stringify({
    ...written,
    coupons,
    plans: { ...written.plans, ...TEST_PLANS, seats },
  });
  await atelier.inTransaction((tx) => saveCatalog(tx, parseCatalog(text, 'catalog.json')));
});

afterEach(async () => {
  Object.assign(mollie, { recurringStatus: 'paid' });
  braintree.isDeclining = false;
  await query(atelier.ctx, sql`UPDATE billing.subscriptions SET state = 'ENDED'`);
});

async function subscribe(input = {}, start = '2031-04-01T00:00:00Z') {
  clock.set(start);
  const owner = await atelier.newOwner();
  const order = await checkOut(owner, { ...(await planAt(owner, 'pro')), ...input });
  if (order.url) mollie.pay(order);
  await settle();
  return Object.assign(owner, { id: (await subscriptionOf(owner)).id });
}

async function travelTo(time) {
  clock.set(time);
  await Promise.all([processBilling(atelier.ctx), processBilling(atelier.ctx)]);
  await settle();
}

test('from 31 January it renews on the last day of February and on 31 March, with tax and a lasting coupon', async () => {
  const owner = await subscribe({ promotionCode: 'Half' }, '2031-01-31T10:00:00Z');
  await travelTo('2031-02-28T10:00:00Z');
  expect(await subscriptionOf(owner, 'periodEndsAt upcomingInvoice { total { amount } }')).toEqual({
    periodEndsAt: '2031-03-31T10:00:00.000Z',
    upcomingInvoice: { total: { amount: 1595 } },
  });
  await owner.succeed('planSubscriptionDiscountApply', { id: owner.id, promotionCode: 'five' });
  expect(
    await owner.failureOf('planSubscriptionDiscountApply', { id: owner.id, promotionCode: 'five' }),
  ).toBe('ALREADY_REDEEMED');
  await travelTo('2031-03-31T10:00:00Z');
  await travelTo('2031-04-30T10:00:00Z');
  expect(await totalsOf(owner)).toEqual([1595, 1595, 2640, 3190]);
});

test('with a valid mandate a subscription starts at once, unless checkout is forced; its credits wait for the money', async () => {
  const owner = await subscribe();
  mollie.recurringStatus = 'pending';
  const max = await planAt(owner, 'max');
  expect(await checkOut(owner, { ...max, name: 'forced', forceCheckout: true })).toMatchObject({
    status: 'OPEN',
    url: expect.any(String),
  });
  expect(await checkOut(owner, { ...max, name: 'second' })).toMatchObject({
    status: 'PENDING',
    url: null,
  });
  expect([await featuresOf(owner), await creditsOf(owner)]).toEqual([
    ['analytics', 'upscale', 'video'],
    3000,
  ]);
  mollie.settle(mollie.all('tr_').at(-1), 'paid');
  await settle();
  expect(await creditsOf(owner)).toBe(12_000);
});

test('a quantity changes now, a downgrade waits for the next cycle, and a chargeback takes the credits back', async () => {
  const owner = await subscribe();
  clock.advance({ days: 15 });
  await owner.succeed('planSubscriptionQuantityUpdate', { id: owner.id, quantity: 3 });
  await owner.succeed('planSubscriptionChange', {
    id: owner.id,
    ...(await planAt(owner, 'tried')),
  });
  expect([
    await creditsOf(owner),
    await subscriptionOf(owner, 'plan { key } scheduledPlan { key }'),
  ]).toEqual([4500, { plan: { key: 'pro' }, scheduledPlan: { key: 'tried' } }]);
  await travelTo('2031-05-01T00:00:00Z');
  expect([await creditsOf(owner), await totalsOf(owner)]).toEqual([3000, [3190, 3190, 3300]]);

  const payment = mollie.all('tr_').at(-1);
  mollie.settle(Object.assign(payment, { amountChargedBack: payment.amount }), 'paid');
  await settle();
  expect(await creditsOf(owner)).toBe(0);
});

test('a failed renewal is tried daily through the grace days, and then ends', async () => {
  const owner = await subscribe();
  mollie.recurringStatus = 'failed';
  for (const time of ['05-01T00', '05-01T12', '05-02T00']) await travelTo(`2031-${time}:00:00Z`);
  expect([await subscriptionOf(owner, 'status endsAt'), (await invoicesOf(owner)).length]).toEqual([
    { status: 'PAST_DUE', endsAt: '2031-05-08T00:00:00.000Z' },
    3,
  ]);
  await travelTo('2031-05-09T00:00:00Z');
  expect([
    await subscriptionOf(owner, 'status'),
    (await invoicesOf(owner)).length,
    await creditsOf(owner),
  ]).toEqual([{ status: 'ENDED' }, 3, 200]);
});

test('Braintree: swaps between monthly and yearly carry their credit, and a declined one changes nothing', async () => {
  const owner = await subscribe({ provider: 'BRAINTREE', paymentMethodNonce: 'paypal' });
  const change = async (interval) => ({
    id: owner.id,
    timing: 'NOW',
    ...(await planAt(owner, 'pro', { interval })),
  });
  clock.advance({ days: 15 });
  braintree.isDeclining = true;
  expect(await owner.failureOf('planSubscriptionChange', await change('YEAR'))).toBe(
    'PAYMENT_DECLINED',
  );
  expect(await subscriptionOf(owner, 'status price { interval }')).toEqual({
    status: 'ACTIVE',
    price: { interval: 'MONTH' },
  });

  braintree.isDeclining = false;
  await owner.succeed('planSubscriptionChange', await change('YEAR'));
  clock.advance({ seconds: 1 });
  await owner.succeed('planSubscriptionChange', await change('MONTH'));
  await travelTo('2031-05-17T00:00:00Z');
  expect([await totalsOf(owner), await creditsOf(owner)]).toEqual([[3190, 30_305, 0, 0], 3000]);
});

test('Braintree: a client token, a sale, a dispute that is won, and a receipt in any script', async () => {
  const owner = await atelier.newOwner();
  const provider = 'BRAINTREE';
  expect(
    await owner.succeed('paymentMethodSetupCreate', { provider }, 'clientSecret'),
  ).toMatchObject({ clientSecret: 'a-client-token' });
  const sale = { provider, product: 'credits-500', method: 'CARD' };
  expect(await owner.failureOf('paymentCreate', { ...sale, paymentMethodNonce: 'declined' })).toBe(
    'PAYMENT_DECLINED',
  );
  await owner.succeed('paymentCreate', { ...sale, paymentMethodNonce: 'a-card' });
  for (const [status, credits] of [
    ['open', 200],
    ['won', 700],
  ]) {
    braintree.dispute(braintree.all('tx').at(-1), status);
    await atelier.deliver(provider, braintree.takeWebhooks());
    expect(await creditsOf(owner)).toBe(credits);
  }

  const names = ['株式会社東京', 'Улица Мира 5', '서울', 'Αθήνα'];
  const customer = {
    name: names[0],
    address: { line1: names[1], line2: names[2], city: names[3], country: 'JP' },
    taxIds: [],
  };
  const pdf = await drawInvoice(
    atelier.ctx,
    await atelier.ctx.db.findOneBy(Invoice, { tenantId: owner.tenantId }),
    customer,
  );
  const text = await textOfPdf(pdf);
  for (const expected of [
    ...names,
    'Ateliér Ltd',
    'VAT GB123',
    'Tax (10%)',
    '0.90 USD',
    '9.90 USD',
  ])
    expect(text).toContain(expected);
});

test.each(['half', 'most'])(
  'with the coupon %s, a smaller quantity costs nothing more',
  async (promotionCode) => {
    const owner = await subscribe({ quantity: 10, promotionCode });
    await owner.succeed('planSubscriptionQuantityUpdate', { id: owner.id, quantity: 9 });
    expect((await totalsOf(owner)).slice(1)).toEqual([0]);
  },
);

test('a scheduled move to a plan by the seat bills the seats', async () => {
  const owner = await subscribe();
  await atelier.inTransaction((tx) => recordSeats(tx, owner.tenantId, 7));
  await owner.succeed('planSubscriptionChange', {
    id: owner.id,
    timing: 'PERIOD_END',
    ...(await planAt(owner, 'seats')),
  });
  await travelTo('2031-05-01T00:00:00Z');
  expect(await subscriptionOf(owner, 'quantity')).toEqual({ quantity: 7 });
});

test('an upgrade that never reached the provider is not charged when its period is over', async () => {
  const owner = await subscribe();
  clock.advance({ days: 10 });
  mollie.losesAnswer = ({ method }) => method === 'POST';
  expect(
    await owner.failureOf('planSubscriptionChange', {
      id: owner.id,
      ...(await planAt(owner, 'max')),
    }),
  ).toBe('PROVIDER_UNAVAILABLE');
  mollie.losesAnswer = undefined;
  mollie.takeWebhooks();
  await owner.succeed('planSubscriptionCancel', { id: owner.id });
  await travelTo('2031-05-01T00:00:00Z');
  expect([await totalsOf(owner), await subscriptionOf(owner, 'status')]).toEqual([
    [3190],
    { status: 'ENDED' },
  ]);
});

test('an upgrade whose money comes after the period has ended leaves no debt', async () => {
  const owner = await subscribe();
  await atelier.spend(owner, 3000);
  clock.advance({ days: 27 });
  mollie.recurringStatus = 'pending';
  await owner.succeed('planSubscriptionChange', { id: owner.id, ...(await planAt(owner, 'max')) });
  clock.advance({ days: 5 });
  mollie.recurringStatus = 'paid';
  mollie.settle(mollie.all('tr_').at(-1), 'paid');
  await settle();
  await travelTo(clock.now());
  expect(await creditsOf(owner)).toBe(9000);
});

test('Braintree, which has no idempotency keys, charges once for renewals that run together', async () => {
  const owner = await subscribe({ provider: 'BRAINTREE', paymentMethodNonce: 'a-card' });
  const before = braintree.all('tx').length;
  clock.set('2031-05-01T00:00:00Z');
  await atOnce(6, () => processBilling(atelier.ctx));
  expect([braintree.all('tx').length - before, await totalsOf(owner)]).toEqual([1, [3190, 3190]]);
});
