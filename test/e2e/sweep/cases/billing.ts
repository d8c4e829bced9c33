import { randomUUID } from 'node:crypto';
import { daysAfter } from '../../../../subgraphs/billing/plans/months.js';
import { checkOut, invoicesOf, planAt, subscriptionOf } from '../../../support/billing.js';
import { newEvent } from '../../../support/events.js';

async function subscribed(owner, { stripe }, plan = 'pro') {
  const order = await checkOut(owner, await planAt(owner, plan));
  stripe.pay(order.url);
  await owner.succeed('orderConfirm', { id: order.id });
  return { id: (await subscriptionOf(owner)).id };
}

const onSubscription =
  (more = () => ({}), plan = 'pro') =>
  async (owner, fakes) => {
    const subscription = await subscribed(owner, fakes, plan);
    return { args: { input: { ...subscription, ...(await more(owner, subscription, fakes)) } } };
  };
const afterSubscribing = async (owner, fakes) => void (await subscribed(owner, fakes));
const upgrade = onSubscription((owner) => planAt(owner, 'max'));
const withInput = (input) => () => ({ args: { input } });
const forTenant =
  (input) =>
  ({ tenantId }) => ({ args: { input: { tenantId, ...input } } });
const openOrder = (owner) => checkOut(owner, { items: [{ product: 'credits-500' }] });

async function onCard(owner, fakes) {
  await subscribed(owner, fakes);
  return { args: { input: { id: fakes.stripe.of('payment_method', owner)[0].id } } };
}

async function privatePlan({ server }) {
  const key = `plan-${randomUUID()}`;
  await server.operator.succeed('planCreate', { key, definition: { name: 'Private' } });
  return key;
}

async function eventId({ server }, { stripe }) {
  await server.anonymous.fetch('/webhooks/stripe', {
    method: 'POST',
    ...stripe.sign({ id: `evt_${randomUUID()}`, type: 'something.new' }),
  });
  return (await server.operator.query('{ paymentEvents { nodes { id } } }')).paymentEvents.nodes[0]
    .id;
}

export const fields = {
  creditBalance: () => ({}),
  creditBalanceUpdated: () => ({}),
  creditLedger: () => ({}),
  creditGrant: forTenant({ amount: 5 }),

  plans: () => ({}),
  products: () => ({}),
  planAssign: forTenant({ plan: 'free' }),
  planCreate: withInput({ key: 'new', definition: { name: 'New' } }),
  planUpdate: async (owner) => ({
    args: { input: { key: await privatePlan(owner), definition: { name: 'Changed' } } },
  }),
  planDelete: async (owner) => ({ args: { input: { key: await privatePlan(owner) } } }),

  entitlements: () => ({}),
  entitlementsUpdated: () => ({}),
  entitlementGrant: forTenant({ name: 'A favour' }),
  entitlementRevoke: async ({ server, tenantId }) => ({
    args: {
      input: (
        await server.operator.succeed(
          'entitlementGrant',
          { tenantId, name: 'A favour' },
          'benefit { id }',
        )
      ).benefit,
    },
  }),
  usageRecord: forTenant({ key: 'rendersPerMonth' }),

  planSubscriptions: afterSubscribing,
  planSubscriptionChangePreview: upgrade,
  planSubscriptionChange: upgrade,
  planSubscriptionChangeCancel: onSubscription(),
  planSubscriptionCancel: onSubscription(),
  planSubscriptionResume: onSubscription(
    async (owner, subscription) =>
      void (await owner.succeed('planSubscriptionCancel', subscription)),
  ),
  planSubscriptionQuantityUpdate: onSubscription(() => ({ quantity: 2 })),
  planSubscriptionAnchorReset: onSubscription(),
  planSubscriptionTrialExtend: onSubscription(
    () => ({ trialEndsAt: daysAfter(new Date(), 30) }),
    'tried',
  ),
  cancellationOfferAccept: onSubscription(() => ({ offer: 'two-more-weeks' })),
  planSubscriptionDiscountApply: onSubscription((_, __, { stripe: { account } }) => {
    account.add('promo', {
      object: 'promotion_code',
      code: 'TEN',
      promotion: { coupon: account.add('coupon', { percent_off: 10 }).id },
    });
    return { promotionCode: 'TEN' };
  }),

  paymentProviders: () => ({}),
  checkoutCreate: async (owner) => ({
    args: {
      input: { items: [{ product: 'event-premium', resourceId: (await newEvent(owner)).id }] },
    },
  }),
  paymentCreate: async (owner) => ({
    args: {
      input: {
        product: 'event-premium',
        method: 'CREDITS',
        resourceId: (await newEvent(owner)).id,
      },
    },
  }),
  order: async (owner) => ({ args: { id: (await openOrder(owner)).id } }),
  orderConfirm: async (owner) => ({ args: { input: { id: (await openOrder(owner)).id } } }),
  invoices: afterSubscribing,
  invoiceCreate: forTenant({ description: 'Training', amount: 100, currency: 'USD' }),
  refundCreate: async (owner, fakes) => (
    await subscribed(owner, fakes),
    { args: { input: { invoiceId: (await invoicesOf(owner))[0].id } } }
  ),
  paymentEvents: async (owner, fakes) => void (await eventId(owner, fakes)),
  paymentEventReplay: async (owner, fakes) => ({
    args: { input: { id: await eventId(owner, fakes) } },
  }),
  creditsSync: (owner, { revenueCat }) => ({
    args: { input: { transactionId: revenueCat.buy(owner, 'com.app.pack').transaction_id } },
  }),
  usdcPaymentCreate: async (owner, { chain }) => ({ args: { input: await chain.transfer(owner) } }),

  billingDetails: async (owner) =>
    void (await owner.succeed('billingDetailsUpdate', { name: owner.name })),
  billingDetailsUpdate: forTenant({ name: 'Changed' }),
  billingPortalCreate: afterSubscribing,
  paymentMethods: afterSubscribing,
  paymentMethodSetupCreate: afterSubscribing,
  paymentMethodDefaultSet: onCard,
  paymentMethodRemove: onCard,
  customerBalance: afterSubscribing,
  customerBalanceAdjust: forTenant({ amount: 100, currency: 'USD' }),
};
