import fc from 'fast-check';
import { query, sql } from '../../../../platform/database/sql.js';
import { useStripe } from '../../../../test/fakes/stripe/stripe.js';
import {
  checkOut,
  creditsOf,
  planAt,
  subscriptionOf,
  useBilling,
} from '../../../../test/support/billing.js';
import { atOnce } from '../../../../test/support/content.js';
import { ManualClock } from '../../../../test/support/platform.js';
import { processBilling } from '../../sync/reconcile.js';
import { recordFacts, syncFrom } from '../../sync/record-facts.js';
import { providerNamed } from '../registry.js';

const clock = new ManualClock();
const stripe = useStripe(clock);
const atelier = useBilling(clock, () => stripe.env());

const priceOf = (plan) =>
  stripe.account.all('price', { lookup_key: `atelier:${plan}:usd:month` })[0].id;

/** A customer's year, as Stripe lives it. `between` is called after each thing that happens. */
async function liveAYear(owner, between) {
  const { account, subscriptions } = stripe;
  const [plan, ...packs] = [
    await checkOut(owner, await planAt(owner, 'pro')),
    ...(await atOnce(2, () => checkOut(owner, { items: [{ product: 'credits-500' }] }))),
  ];
  const subscription = () => stripe.of('subscription', owner)[0];
  const lastCharge = () => stripe.of('charge', owner).at(-1).id;
  const changeTo = (key) =>
    subscriptions.update(subscription(), {
      items: [{ id: subscription().items.data[0].id, price: priceOf(key), quantity: '1' }],
    });
  const setCard = (behaviour) => account.addCard(stripe.customerOf(owner).id, { behaviour });
  let disputed;

  for (const [day, happen] of [
    ['01-31', () => stripe.pay(plan.url)],
    ['02-10', () => stripe.pay(packs[0].url)],
    ['02-11', () => account.refund(lastCharge(), 300)],
    ['03-10', () => changeTo('max')],
    ['04-02', () => account.refund(lastCharge(), 1500)],
    ['05-15', () => changeTo('pro')],
    ['07-20', () => setCard('declines')],
    ['08-02', () => (setCard('pays'), subscriptions.settle(subscription()))],
    [
      '09-05',
      () => (
        stripe.pay(packs[1].url),
        account.dispute((disputed = lastCharge()), 'needs_response')
      ),
    ],
    ['10-09', () => account.dispute(disputed, 'won')],
    ['11-03', () => subscriptions.update(subscription(), { cancel_at_period_end: 'true' })],
    ['11-04', () => subscriptions.update(subscription(), { cancel_at_period_end: 'false' })],
    ['12-10', () => changeTo('max')],
  ]) {
    stripe.travelTo(`2031-${day}T09:00:00Z`);
    happen();
    await between();
  }
}

/** Runs the year with its events delivered as the plan says, and gives where the tenant ends up. */
async function outcome(fateOf) {
  clock.set('2031-01-31T08:00:00Z');
  const owner = await atelier.newOwner();
  let waiting = [];
  let count = 0;
  await liveAYear(owner, async () => {
    const fresh = stripe.account.events
      .splice(0)
      .flatMap((event) => fateOf(count++).map((delay) => ({ event, delay })));
    waiting = [...fresh, ...waiting.map(({ event, delay }) => ({ event, delay: delay - 1 }))];
    await atelier.deliver(
      'STRIPE',
      waiting.filter(({ delay }) => delay === 0).map(({ event }) => stripe.sign(event)),
    );
    await processBilling(atelier.ctx);
  });
  await atelier.deliver(
    'STRIPE',
    waiting.filter(({ delay }) => delay > 0).map(({ event }) => stripe.sign(event)),
  );
  await syncFrom(atelier.ctx, await providerNamed(atelier.ctx, 'STRIPE'), {
    kind: 'customer',
    id: stripe.customerOf(owner).id,
  });

  // The default plan's own credits come and lapse with the moment that we hear of a subscription.
  const ledger = await query(
    atelier.ctx,
    sql`SELECT lots.amount, lots.expires_at, lots.type, kind, sum(entries.amount) AS total FROM billing.entries JOIN billing.lots ON lots.id = lot_id
        WHERE lots.tenant_id = ${owner.tenantId} AND source <> 'PLAN' GROUP BY lots.id, kind HAVING sum(entries.amount) <> 0 ORDER BY 1, 2, 3, 4, 5`,
  );
  const state = await owner.query(
    '{ creditBalance { available } entitlements { features limits { key maximum } } planSubscriptions { nodes { status periodEndsAt } } }',
  );
  stripe.of('subscription', owner)[0].status = 'canceled';
  return { ledger, ...state };
}

test("a customer's year ends the same when its events are shuffled, repeated, concurrent or lost", async () => {
  const inOrder = await outcome(() => [0]);
  // Two packs less a third of one, and 21 of 31 days of Max.
  expect(inOrder).toMatchObject({
    creditBalance: { available: 834 + 4064 + 2032 },
    entitlements: { features: ['upscale', 'video'] },
  });

  // For each event: after how many later happenings each of its copies comes. None is a gap.
  const fates = fc.array(fc.array(fc.nat(13), { maxLength: 2 }), { minLength: 70, maxLength: 70 });
  const property = fc.asyncProperty(fates, async (all) =>
    expect(await outcome((index) => all[index % all.length])).toEqual(inOrder),
  );
  await fc.assert(property, { seed: 6, numRuns: 5, examples: [[[[]]]], endOnFailure: true });
});

test('a reading that is recorded late does not undo a newer one', async () => {
  const owner = await atelier.newOwner();
  stripe.pay((await checkOut(owner, await planAt(owner, 'pro'))).url);
  const provider = await providerNamed(atelier.ctx, 'STRIPE');
  const lookup = { kind: 'customer', id: stripe.customerOf(owner).id };
  await recordFacts(atelier.ctx, provider, async () => {
    const stale = await provider.read(atelier.ctx, lookup);
    stripe.subscriptions.end(stripe.of('subscription', owner)[0]);
    stripe.account.refund(stripe.of('charge', owner)[0].id, 2900);
    await syncFrom(atelier.ctx, provider, lookup);
    return stale;
  });
  expect([await subscriptionOf(owner, 'status'), await creditsOf(owner)]).toEqual([
    { status: 'ENDED' },
    200,
  ]);
});
