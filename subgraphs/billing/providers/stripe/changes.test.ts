import { creditsOf, subscriptionOf } from '../../../../test/support/billing.js';
import { useStripeSubscribers } from '../../../../test/support/stripe-subscribers.js';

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
