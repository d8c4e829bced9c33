import type Stripe from 'stripe';
import { sum } from '../../money.js';
import type {
  Card,
  Facts,
  Lookup,
  PaymentFact,
  SubscriptionFact,
  SubscriptionState,
} from '../facts.js';
import {
  allOf,
  fromStripeAmount,
  idOf,
  mainItemOf,
  orNullIfMissing,
  timeOf,
} from './stripe-client.js';

const STATES: Partial<Record<string, SubscriptionState>> = {
  trialing: 'TRIALING',
  active: 'ACTIVE',
  past_due: 'PAST_DUE',
  unpaid: 'PAST_DUE',
  incomplete: 'INCOMPLETE',
};

async function customerIdOf(stripe: Stripe, { kind, id }: Lookup): Promise<string | undefined> {
  if (kind === 'customer') return id;
  if (kind === 'subscription') return idOf((await stripe.subscriptions.retrieve(id)).customer);
  if (id.startsWith('cs_')) return idOf((await stripe.checkout.sessions.retrieve(id)).customer);
  return idOf(
    (await (id.startsWith('in_') ? stripe.invoices.retrieve(id) : stripe.charges.retrieve(id)))
      .customer,
  );
}

/** All that Stripe has of one customer. Whichever event prompts it, the reading is the same. */
export async function readCustomer(stripe: Stripe, lookup: Lookup): Promise<Facts> {
  const customer = await orNullIfMissing(customerIdOf(stripe, lookup));
  if (!customer) return {};
  const page = { customer, limit: 100 };
  // Invoices before subscriptions, so that every invoice's subscription is in the reading.
  const invoices = await allOf(stripe.invoices.list({ ...page, expand: ['data.payments'] }));
  const [subscriptions, sessions, charges, cards] = await Promise.all([
    allOf(stripe.subscriptions.list({ ...page, status: 'all', expand: ['data.schedule'] })),
    allOf(stripe.checkout.sessions.list(page)),
    allOf(stripe.charges.list(page)),
    listStripeCards(stripe, customer),
  ]);
  const paid = new Map<string | undefined, ChargeFacts>();
  for (const charge of charges.filter((it) => it.paid))
    paid.set(idOf(charge.payment_intent), await chargeFacts(stripe, charge));

  const ours = sessions.filter(({ metadata }) => metadata?.atelier_order_id);
  const issued = invoices.filter(({ status }) => status !== 'draft');
  return {
    customerId: customer,
    cards,
    subscriptions: subscriptions.flatMap(
      (subscription) => subscriptionFact(subscription, issued) ?? [],
    ),
    payments: [
      ...(await Promise.all(issued.map((invoice) => invoiceFact(stripe, invoice, paid)))),
      ...ours
        .filter(({ mode, status }) => mode === 'payment' && status === 'complete')
        .map((session) => sessionFact(session, paid, charges)),
    ],
    orders: ours.flatMap(({ metadata, status, mode }) => {
      const id = metadata?.atelier_order_id ?? '';
      if (status === 'expired') return { id, status: 'FAILED' as const };
      return status === 'complete' && mode === 'subscription'
        ? { id, status: 'PENDING' as const }
        : [];
    }),
  };
}

type ChargeFacts = Pick<PaymentFact, 'refunded' | 'disputed' | 'refundHandle' | 'paidAt'>;

async function chargeFacts(stripe: Stripe, charge: Stripe.Charge): Promise<ChargeFacts> {
  const disputes = charge.disputed ? await allOf(stripe.disputes.list({ charge: charge.id })) : [];
  // An inquiry takes no money, and a dispute that is won gives it back.
  const standing = disputes.filter(({ status }) => !/^(won|prevented|warning_)/.test(status));
  return {
    refundHandle: charge.id,
    paidAt: timeOf(charge.created),
    refunded: fromStripeAmount(charge.amount_refunded, charge.currency),
    disputed: fromStripeAmount(sum(standing.map(({ amount }) => amount)), charge.currency),
  };
}

const subscriptionIdOf = ({ parent }: Stripe.Invoice) =>
  idOf(parent?.subscription_details?.subscription);

function subscriptionFact(
  subscription: Stripe.Subscription,
  invoices: Stripe.Invoice[],
): SubscriptionFact | undefined {
  const { id, metadata, schedule, trial_start: trialStart, trial_end: trialEnd } = subscription;
  const item = mainItemOf(subscription);
  if (!item || !(metadata.atelier_order_id ?? metadata.atelier_tenant_id)) return undefined;

  const state = STATES[subscription.status] ?? 'ENDED';
  const owed =
    state === 'PAST_DUE'
      ? invoices.filter((invoice) => invoice.status === 'open' && subscriptionIdOf(invoice) === id)
      : [];
  // A cancellation in the portal sets only the first of these.
  const cancelAt =
    subscription.cancel_at ?? (subscription.cancel_at_period_end ? item.current_period_end : null);
  const next =
    typeof schedule === 'object'
      ? schedule?.phases.find((phase) => phase.start_date >= item.current_period_end)
      : undefined;
  const scheduledPrice = idOf(next?.items[0]?.price);
  return {
    id,
    state,
    orderId: metadata.atelier_order_id,
    tenantId: metadata.atelier_tenant_id,
    name: metadata.atelier_name,
    price: item.price.id,
    quantity: item.quantity ?? 1,
    startedAt: timeOf(subscription.start_date),
    // Grace counts from the first invoice that is owed, and does not start again with each period.
    periodStartsAt: timeOf(
      Math.min(item.current_period_start, ...owed.map(({ created }) => created)),
    ),
    periodEndsAt: timeOf(item.current_period_end),
    trial:
      trialStart && trialEnd
        ? { startsAt: timeOf(trialStart), endsAt: timeOf(trialEnd) }
        : undefined,
    cancelAt: cancelAt ? timeOf(cancelAt) : null,
    endedAt: subscription.ended_at
      ? timeOf(subscription.ended_at)
      : subscription.status === 'incomplete_expired'
        ? timeOf(subscription.start_date)
        : null,
    scheduledPrice: scheduledPrice === item.price.id ? undefined : scheduledPrice,
  };
}

async function invoiceFact(
  stripe: Stripe,
  invoice: Stripe.Invoice,
  paid: Map<string | undefined, ChargeFacts>,
): Promise<PaymentFact> {
  const { id, status, number } = invoice;
  const minor = (amount: number) => fromStripeAmount(amount, invoice.currency);
  const lines = invoice.lines.has_more
    ? await allOf(stripe.invoices.listLineItems(id, { limit: 100 }))
    : invoice.lines.data;
  const payment = invoice.payments?.data.find((it) => it.status === 'paid')?.payment;
  const { paid_at: paidAt } = invoice.status_transitions;
  return {
    ...(payment?.payment_intent && paid.get(idOf(payment.payment_intent))),
    id,
    number,
    orderId: invoice.metadata?.atelier_order_id,
    subscriptionId: subscriptionIdOf(invoice),
    status:
      status === 'paid'
        ? 'PAID'
        : status === 'open' && invoice.attempt_count === 0
          ? 'PENDING'
          : 'FAILED',
    canBeRetried: status === 'open',
    currency: invoice.currency.toUpperCase(),
    amount: minor(invoice.total),
    subtotal: minor(invoice.subtotal),
    tax: minor(sum((invoice.total_taxes ?? []).map(({ amount }) => amount))),
    issuedAt: timeOf(invoice.created),
    paidAt: paidAt ? timeOf(paidAt) : null,
    lines: lines.map(({ description, amount }) => ({
      description: description ?? '',
      amount: minor(amount),
    })),
    // A trial's line is for nothing, and unused time's is negative. Neither pays for a period.
    periods: lines
      .filter(({ amount }) => amount > 0)
      .map(({ pricing, quantity, period, parent }) => ({
        price: idOf(pricing?.price_details?.price) ?? '',
        quantity: quantity ?? 1,
        startsAt: timeOf(period.start),
        endsAt: timeOf(period.end),
        isProrated:
          parent?.subscription_item_details?.proration ??
          parent?.invoice_item_details?.proration ??
          false,
      })),
  };
}

function sessionFact(
  session: Stripe.Checkout.Session,
  paid: Map<string | undefined, ChargeFacts>,
  charges: Stripe.Charge[],
): PaymentFact {
  const currency = session.currency ?? '';
  const minor = (amount?: number | null) => fromStripeAmount(amount ?? 0, currency);
  const intent = idOf(session.payment_intent);
  const attempts = charges.filter((charge) => idOf(charge.payment_intent) === intent);
  const hasFailed = attempts.length > 0 && attempts.every(({ status }) => status === 'failed');
  return {
    ...(intent && paid.get(intent)),
    id: session.id,
    orderId: session.metadata?.atelier_order_id,
    // A bank transfer completes the session days before it is paid.
    status: session.payment_status !== 'unpaid' ? 'PAID' : hasFailed ? 'FAILED' : 'PENDING',
    isUnderWay: true,
    currency: currency.toUpperCase(),
    amount: minor(session.amount_total),
    subtotal: minor(session.amount_subtotal),
    tax: minor(session.total_details?.amount_tax),
    issuedAt: timeOf(session.created),
  };
}

export async function listStripeCards(stripe: Stripe, customerId: string): Promise<Card[]> {
  const customer = await stripe.customers.retrieve(customerId);
  if (customer.deleted) return [];
  const methods = await allOf(
    stripe.paymentMethods.list({ customer: customerId, type: 'card', limit: 100 }),
  );
  return methods.flatMap(({ id, card }) =>
    card
      ? {
          id,
          brand: card.brand,
          last4: card.last4,
          // It works through the month that it names.
          expiresAt: new Date(Date.UTC(card.exp_year, card.exp_month)),
          isDefault: id === idOf(customer.invoice_settings.default_payment_method),
        }
      : [],
  );
}
