import { daysAfter } from '../../subgraphs/billing/plans/months.js';
import { processBilling } from '../../subgraphs/billing/sync/reconcile.js';
import { useStripe } from '../fakes/stripe/stripe.js';
import { checkOut, planAt, subscriptionOf, useBilling } from './billing.js';
import { ManualClock } from './platform.js';

/** Billing on a fake Stripe, with the means to subscribe and to let time pass. */
export function useStripeSubscribers() {
  const clock = new ManualClock();
  const stripe = useStripe(clock);
  const atelier = useBilling(clock, () => ({
    ...stripe.env(),
    ATELIER_RETURN_ORIGINS: 'https://app.example.com',
  }));

  const settle = () => atelier.deliver('STRIPE', stripe.takeWebhooks());

  async function travel(days) {
    stripe.travelTo(daysAfter(clock.now(), days));
    await settle();
    await processBilling(atelier.ctx);
  }

  /** A new subscriber on 1 April, whose first month has 30 days. */
  async function subscribe(plan = 'pro', price = {}, start = '2031-04-01T00:00:00Z') {
    clock.set(start);
    const owner = await atelier.newOwner();
    stripe.pay((await checkOut(owner, await planAt(owner, plan, price))).url);
    await settle();
    return Object.assign(owner, {
      id: (await subscriptionOf(owner)).id,
      change: async (to, more) => ({ id: owner.id, ...(await planAt(owner, to, price)), ...more }),
    });
  }

  afterEach(() => {
    for (const subscription of stripe.account.all('subscription')) subscription.status = 'canceled';
    stripe.takeWebhooks();
  });

  return { clock, stripe, atelier, settle, travel, subscribe };
}
