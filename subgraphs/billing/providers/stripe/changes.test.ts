import { newId } from '../../../../platform/ids.js';
import { checkOut, creditsOf, planAt, subscriptionOf } from '../../../../test/support/billing.js';
import { useStripeSubscribers } from '../../../../test/support/stripe-subscribers.js';
import { holdCredits, releaseHold } from '../../contract.js';

const { stripe, travel, subscribe, atelier } = useStripeSubscribers();

test('ten days in, a change makes the old grant 1,000 and ends it, as its preview said', async () => {
  const owner = await subscribe();
  await travel(10);
  await atelier.spend(owner, 400);
  const input = await owner.change('max');
  const { planSubscriptionChangePreview: preview } = await owner.query(
    'query ($input: PlanSubscriptionChangeInput!) { planSubscriptionChangePreview(input: $input) { timing dueNow { amount } } }',
    { input },
  );
  await owner.succeed('planSubscriptionChange', input);

  expect([preview, stripe.of('charge', owner).at(-1).amount]).toEqual([
    { timing: 'NOW', dueNow: { amount: 2067 } },
    2067,
  ]);
  const { creditLedger, creditBalance } = await owner.query(
    '{ creditLedger(first: 4) { nodes { kind amount } } creditBalance { byType { type amount } } }',
  );
  expect(creditLedger.nodes).toEqual(
    expect.arrayContaining([
      { kind: 'ADJUSTMENT', amount: -2000 },
      { kind: 'EXPIRATION', amount: -600 },
    ]),
  );
  expect(creditBalance.byType).toEqual([
    { type: 'general', amount: 4000 },
    { type: 'video', amount: 2000 },
  ]);
});

test('switching back and forth, spending all each time, yields no more than was paid for', async () => {
  const owner = await subscribe();
  expect(
    await owner.failureOf('planSubscriptionChange', await owner.change('max', { prorate: false })),
  ).toBe('FORBIDDEN');
  let spent = 0;
  for (const plan of ['max', 'pro', 'max', 'pro', 'max', 'pro']) {
    const credits = await creditsOf(owner);
    if (credits > 0) await atelier.spend(owner, credits).then(() => (spent += credits));
    await travel(1);
    await owner.succeed('planSubscriptionChange', await owner.change(plan, { timing: 'NOW' }));
  }
  // Three days of Max at 300, and 27 of Pro at 100.
  expect(spent + (await creditsOf(owner))).toBe(3600);
  await expect(atelier.spend(owner, 0)).rejects.toMatchObject({ code: 'INSUFFICIENT_CREDITS' });
});

test('a downgrade waits for the period’s end, can be dropped, and survives a declined upgrade and a new quantity', async () => {
  const owner = await subscribe();
  const state = () => subscriptionOf(owner, 'quantity plan { key } scheduledPlan { key }');
  await owner.succeed('planSubscriptionChange', await owner.change('tried'));
  await owner.succeed('planSubscriptionChangeCancel', { id: owner.id });
  expect((await state()).scheduledPlan).toBeNull();

  await owner.succeed('planSubscriptionChange', await owner.change('tried'));
  await travel(1);
  await owner.succeed('planSubscriptionQuantityUpdate', { id: owner.id, quantity: 2 });
  stripe.account.addCard(stripe.customerOf(owner).id, { behaviour: 'declines' });
  expect(await owner.failureOf('planSubscriptionChange', await owner.change('max'))).toBe(
    'PAYMENT_DECLINED',
  );
  expect(await state()).toEqual({
    quantity: 2,
    plan: { key: 'pro' },
    scheduledPlan: { key: 'tried' },
  });

  stripe.account.addCard(stripe.customerOf(owner).id);
  await travel(29);
  expect([await state(), await creditsOf(owner)]).toEqual([
    { quantity: 2, plan: { key: 'tried' }, scheduledPlan: null },
    2000,
  ]);
});

test('a job that is released after a change of plan has cost nothing', async () => {
  const [owner, twin] = [await subscribe(), await subscribe()];
  const spending = {
    tenantId: owner.tenantId,
    amount: 1000,
    purposeId: newId(),
    description: 'Work',
  };
  const holdId = await atelier.inTransaction((tx) => holdCredits(tx, spending));
  await travel(3);
  for (const each of [owner, twin])
    await each.succeed('planSubscriptionChange', await each.change('max'));
  await atelier.inTransaction((tx) => releaseHold(tx, holdId));
  expect([await creditsOf(owner), await creditsOf(twin)]).toEqual([8100, 8100]);
  await atelier.spend(owner, 8100);
  await expect(atelier.spend(owner, 1)).rejects.toMatchObject({ code: 'INSUFFICIENT_CREDITS' });
});

test('extra days do not make an upgrade or a larger quantity free', async () => {
  const owner = await subscribe();
  await owner.succeed('cancellationOfferAccept', { id: owner.id, offer: 'two-more-weeks' });
  expect([
    await owner.failureOf('planSubscriptionChange', await owner.change('max', { timing: 'NOW' })),
    await owner.failureOf('planSubscriptionQuantityUpdate', { id: owner.id, quantity: 5 }),
  ]).toEqual(['SUBSCRIPTION_STATUS', 'SUBSCRIPTION_STATUS']);
  await owner.succeed('planSubscriptionChange', await owner.change('max'));
  expect(await subscriptionOf(owner, 'plan { key } scheduledPlan { key }')).toEqual({
    plan: { key: 'pro' },
    scheduledPlan: { key: 'max' },
  });
});

test('a scheduled downgrade survives a change whose answer is lost', async () => {
  const owner = await subscribe();
  await owner.succeed('planSubscriptionChange', await owner.change('tried'));
  stripe.losesAnswer = ({ method, path }) =>
    method === 'POST' && path.startsWith('/v1/subscriptions/');
  expect(
    await owner.failureOf('planSubscriptionQuantityUpdate', { id: owner.id, quantity: 2 }),
  ).toBe('PROVIDER_UNAVAILABLE');
  stripe.losesAnswer = undefined;
  await atelier.work();
  expect(await subscriptionOf(owner, 'quantity scheduledPlan { key }')).toEqual({
    quantity: 2,
    scheduledPlan: { key: 'tried' },
  });
});

test('of two checkouts that are both paid, only the later renews', async () => {
  const owner = await atelier.newOwner();
  const orders = [
    await checkOut(owner, await planAt(owner, 'pro')),
    await checkOut(owner, await planAt(owner, 'max')),
  ];
  for (const { url } of orders) {
    stripe.pay(url);
    await travel(0);
  }
  await atelier.work();
  expect(
    (await owner.query('{ planSubscriptions { nodes { status plan { key } } } }')).planSubscriptions
      .nodes,
  ).toEqual([
    { status: 'ACTIVE', plan: { key: 'max' } },
    { status: 'CANCELLED', plan: { key: 'pro' } },
  ]);
});
