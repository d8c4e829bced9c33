import { readFileSync } from 'node:fs';
import { query, sql } from '../../../../platform/database/sql.js';
import {
  checkOut,
  creditsOf,
  featuresOf,
  invoicesOf,
  planAt,
  subscriptionOf,
  TEST_PLANS,
} from '../../../../test/support/billing.js';
import { REPOSITORY } from '../../../../test/support/command.js';
import { atOnce, tally } from '../../../../test/support/content.js';
import { useStripeSubscribers } from '../../../../test/support/stripe-subscribers.js';
import { parseCatalog } from '../../catalog/catalog-file.js';
import { saveCatalog } from '../../catalog/save-catalog.js';
import { recordSeats } from '../../subscriptions/seats.js';
import { processBilling, reconcile } from '../../sync/reconcile.js';

const { clock, stripe, atelier, settle, travel, subscribe } = useStripeSubscribers();
const { operator } = atelier;

test('a checkout is for a price of its own plan, returns to an allowed origin, and is not made twice', async () => {
  const owner = await subscribe();
  const [pro, max] = [await planAt(owner, 'pro'), await planAt(owner, 'max')];
  expect(await owner.failureOf('checkoutCreate', { ...max, priceId: pro.priceId })).toBe(
    'INVALID_INPUT',
  );
  expect(await owner.failureOf('checkoutCreate', max)).toBe('ALREADY_SUBSCRIBED');
  expect(
    await owner.failureOf('checkoutCreate', {
      ...max,
      name: 'b',
      successUrl: 'https://app.example.com.evil.example/',
    }),
  ).toBe('INVALID_INPUT');

  const { id, url } = await checkOut(owner, {
    ...max,
    name: 'b',
    successUrl: 'https://app.example.com/done',
  });
  expect(stripe.pay(url).success_url).toBe(`https://app.example.com/done?order=${id}`);
  await settle();
  const keys = async () =>
    (await owner.query('{ entitlements { limits { key maximum } } }')).entitlements.limits;
  expect([await featuresOf(owner), await keys()]).toEqual([
    ['analytics', 'upscale', 'video'],
    [{ key: 'apiKeys', maximum: 150 }],
  ]);
  await owner.succeed('planSubscriptionCancel', { id: owner.id, timing: 'NOW' });
  expect([await featuresOf(owner), await keys()]).toEqual([
    ['upscale', 'video'],
    [{ key: 'apiKeys', maximum: 100 }],
  ]);
});

test('a yearly plan grants each month: from 31 January, on 28 February and 31 March; bought credits stay', async () => {
  const owner = await subscribe('pro', { interval: 'YEAR' }, '2031-01-31T12:00:00Z');
  stripe.pay((await checkOut(owner, { items: [{ product: 'credits-500' }] })).url);
  const seen = [];
  for (const days of [0, 27, 1, 30, 1]) {
    await travel(days);
    await processBilling(atelier.ctx);
    seen.push(await creditsOf(owner));
    await atelier.spend(owner, 1);
  }
  expect(seen).toEqual([3500, 3499, 3500, 3499, 3500]);
});

test('a trial needs no card, keeps through a change, can be extended, comes once, and has a wait after it', async () => {
  const owner = await subscribe('tried');
  await owner.succeed('planSubscriptionChange', await owner.change('max'));
  await operator.succeed('planSubscriptionTrialExtend', {
    id: owner.id,
    trialEndsAt: '2031-04-20T00:00:00Z',
  });
  await owner.succeed('planSubscriptionChange', await owner.change('tried', { timing: 'NOW' }));
  await travel(16);
  expect([await subscriptionOf(owner, 'status'), await creditsOf(owner)]).toEqual([
    { status: 'TRIALING' },
    100,
  ]);

  await travel(4);
  const tried = await planAt(owner, 'tried');
  expect([
    await subscriptionOf(owner, 'status'),
    await owner.failureOf('checkoutCreate', tried),
  ]).toEqual([{ status: 'ENDED' }, 'PLAN_WAIT']);
  await travel(30);
  stripe.pay((await checkOut(owner, tried)).url);
  await settle();
  expect([await subscriptionOf(owner, 'status'), await creditsOf(owner)]).toEqual([
    { status: 'ACTIVE' },
    1000,
  ]);
});

test('a failed renewal lasts through its grace with no new credits, ends on time, and comes back when paid', async () => {
  const owner = await subscribe();
  const events = await atelier.listen(owner, [
    'invoice.payment_failed',
    'invoice.paid',
    'plan_subscription.deactivated',
    'plan_subscription.activated',
  ]);
  const listed = async (status) =>
    (await owner.query(`{ planSubscriptions(status: ${status}) { totalCount } }`)).planSubscriptions
      .totalCount;
  stripe.account.addCard(stripe.customerOf(owner).id, { behaviour: 'declines' });
  await travel(36);
  expect([await listed('PAST_DUE'), await creditsOf(owner), await featuresOf(owner)]).toEqual([
    1,
    0,
    ['analytics', 'upscale'],
  ]);
  clock.advance({ days: 1 });
  expect([await listed('ENDED'), await featuresOf(owner)]).toEqual([1, []]);

  await travel(1);
  stripe.subscriptions.settle(stripe.of('subscription', owner)[0]);
  await settle();
  expect([await listed('ACTIVE'), await creditsOf(owner)]).toEqual([1, 3000]);
  expect((await events()).map(({ type }) => type)).toEqual([
    'invoice.payment_failed',
    'plan_subscription.deactivated',
    'invoice.paid',
    'plan_subscription.activated',
  ]);
});

test('a cancellation in the portal is seen, and resuming works in grace only, with no charge', async () => {
  const owner = await subscribe();
  const [subscription] = stripe.of('subscription', owner);
  stripe.account.emit(
    'customer.subscription.updated',
    Object.assign(subscription, { cancel_at: subscription.items.data[0].current_period_end }),
  );
  await settle();
  await owner.succeed('planSubscriptionResume', { id: owner.id });
  await owner.succeed('planSubscriptionCancel', { id: owner.id });
  await travel(31);
  expect([
    await owner.failureOf('planSubscriptionResume', { id: owner.id }),
    stripe.of('charge', owner).length,
  ]).toEqual(['SUBSCRIPTION_STATUS', 1]);
  expect(
    (await atelier.auditOf(owner, '^plan_subscription')).map((name) => name.split('.')[1]),
  ).toEqual(['activated', 'cancelled', 'resumed', 'cancelled', 'deactivated']);
});

test('offers come in order, by eligibility, and each works once', async () => {
  const offers = {
    days: { title: 'Days', extraDays: 10 },
    code: { title: 'Code', promotionCode: 'STAY' },
    half: { title: 'Half', coupon: 'half' },
    loyal: { title: 'Loyal', coupon: 'half', afterDays: 365 },
    big: { title: 'Big', coupon: 'half', plans: ['max'] },
  };
  const { written } = parseCatalog(readFileSync(`${REPOSITORY}catalog.yml`, 'utf8'), 'catalog.yml');
  const text = JSON.stringify({
    ...written,
    offers,
    coupons: { half: { percentOff: 50 } },
    plans: { ...written.plans, ...TEST_PLANS },
  });
  await atelier.inTransaction((tx) => saveCatalog(tx, parseCatalog(text, 'catalog.json')));
  const owner = await subscribe();
  const accept = (offer) => owner.failureOf('cancellationOfferAccept', { id: owner.id, offer });
  const onOffer = async () =>
    (await subscriptionOf(owner, 'cancellationOffers { key }')).cancellationOffers.map(
      ({ key }) => key,
    );
  await owner.succeed('planSubscriptionCancel', { id: owner.id });
  expect(await onOffer()).toEqual(['half', 'code', 'days']);

  expect(tally(await atOnce(3, () => accept('half')))).toEqual({ ok: 1, ALREADY_REDEEMED: 2 });
  expect([await accept('code'), await accept('big'), await onOffer()]).toEqual([
    'INVALID_INPUT',
    'NOT_FOUND',
    ['code', 'days'],
  ]);
  await accept('days');
  expect([await subscriptionOf(owner, 'periodEndsAt endsAt'), await creditsOf(owner)]).toEqual([
    { periodEndsAt: '2031-05-11T00:00:00.000Z', endsAt: null },
    3000,
  ]);
  await travel(41);
  expect(stripe.of('charge', owner).map(({ amount }) => amount)).toEqual([2900, 1450]);
});

test('seats are billed from their minimum and follow the team; usage warns once each, and reaches its meter once', async () => {
  const owner = await subscribe('team');
  expect(await subscriptionOf(owner, 'quantity')).toEqual({ quantity: 2 });
  clock.advance({ days: 1 });
  await atelier.inTransaction((tx) => recordSeats(tx, owner.tenantId, 4));
  const events = await atelier.listen(owner, ['quota.warning', 'quota.exceeded']);
  const record = async (client, input) =>
    (
      await client.succeed(
        'usageRecord',
        { key: 'rendersPerMonth', tenantId: owner.tenantId, ...input },
        'usage { used remaining percent }',
      )
    ).usage;

  let lost = 0;
  stripe.losesAnswer = ({ path }) => path.endsWith('meter_events') && lost++ < 3;
  for (const amount of [79, 1, 5, 30]) await record(owner, { amount, idempotencyKey: `${amount}` });
  expect(await record(owner, { amount: 30, idempotencyKey: '30' })).toEqual({
    used: 115,
    remaining: 0,
    percent: 115,
  });
  await atelier.work();
  await query(
    atelier.ctx,
    sql`SELECT graphile_worker.reschedule_jobs(ARRAY(SELECT id FROM graphile_worker.jobs), run_at => now())`,
  );
  await atelier.work();
  expect(
    stripe.account
      .all('billing.meter_event')
      .map(({ payload }) => Number(payload.value))
      .sort((a, b) => a - b),
  ).toEqual([1, 5, 30, 79]);
  expect((await events()).map(({ type, data }) => data.percent ?? type)).toEqual([
    80,
    90,
    'quota.exceeded',
  ]);
  expect(await subscriptionOf(owner, 'quantity')).toEqual({ quantity: 4 });

  expect([
    await owner.failureOf('usageRecord', { key: 'rendersPerMonth', operation: 'RESET' }),
    await owner.failureOf('usageRecord', { key: 'storageBytes' }),
  ]).toEqual(['FORBIDDEN', 'INVALID_INPUT']);
  const after = [
    await record(operator, { operation: 'SUBTRACT', amount: 65 }),
    await record(operator, { operation: 'SET', amount: 7 }),
    await record(operator, { operation: 'RESET' }),
  ];
  expect(after.map(({ used }) => used)).toEqual([50, 7, 0]);
});

test("one made in Stripe's dashboard with our metadata is picked up, even with no webhook; others are left alone", async () => {
  const owner = await atelier.newOwner();
  const [price] = stripe.account.all('price', { lookup_key: 'atelier:pro:usd:month' });
  const { id: customer } = stripe.account.add('cus', {
    object: 'customer',
    balance: 0,
    invoice_settings: {},
  });
  stripe.account.addCard(customer);
  for (const metadata of [{ atelier_tenant_id: owner.tenantId }, {}])
    stripe.subscriptions.create(customer, [{ price: price.id, quantity: '1' }], { metadata });
  await reconcile(atelier.ctx);
  expect([
    await creditsOf(owner),
    await owner.query('{ planSubscriptions { totalCount } }'),
  ]).toEqual([3000, { planSubscriptions: { totalCount: 1 } }]);
});

test.each([
  ['JPY', 9000, 3000],
  ['KWD', 18_500, 6167],
])(
  '%s amounts are right through renewal, a new anchor and a refund',
  async (currency, price, forTenDays) => {
    const owner = await subscribe('max', { currency });
    await travel(10);
    await atOnce(2, () =>
      owner.succeed('planSubscriptionAnchorReset', { id: owner.id, idempotencyKey: 'once' }),
    );
    const [latest, ...older] = await invoicesOf(owner);
    expect([latest.total.amount, older.length, await creditsOf(owner)]).toEqual([
      forTenDays,
      1,
      9000,
    ]);
    expect(
      (await subscriptionOf(owner, 'upcomingInvoice { total { amount currency } }')).upcomingInvoice
        .total,
    ).toEqual({ amount: price, currency });
    await operator.succeed('refundCreate', { invoiceId: latest.id });
    expect([stripe.account.all('refund').at(-1).amount, await creditsOf(owner)]).toEqual([
      forTenDays,
      0,
    ]);
  },
);
