import type { Transaction } from '../../../../platform/context.js';
import { insertRow, updateRow } from '../../../../platform/database/rows.js';
import { planPriceById } from '../../catalog/catalog.loaders.js';
import type { Wallet } from '../../credits/credit.entities.js';
import { sum } from '../../money.js';
import { lasting } from '../../payments/own-totals.js';
import { Order, type Period, type Terms } from '../../payments/payment.entities.js';
import { intervalsAfter } from '../../plans/months.js';
import type { PaymentFact } from '../../providers/facts.js';
import { BEFORE_IT_BEGAN, type Before } from '../refresh.js';
import { PlanSubscription, type Mandate } from '../subscription.entity.js';
import type { OwnSubscription } from './charges.js';
import { markPastDue } from './renewals.js';

/** What a period itself cost: its line and its coupon, without credits for earlier periods and without tax. */
function costOf({ lines }: Order): number {
  return sum(
    lines
      .filter(({ description }, index) => index === 0 || description.startsWith('Coupon '))
      .map(({ amount }) => amount),
  );
}

/** The period that an order pays for. The first starts when the buyer has done their part. */
export async function periodOfOrder(
  tx: Transaction,
  { subscriptionId }: Order,
  terms: Terms,
  fact: PaymentFact,
): Promise<Period> {
  if (terms.period) return terms.period;
  const begun = subscriptionId
    ? await tx.db.findOneByOrFail(PlanSubscription, { id: subscriptionId })
    : undefined;
  const start = begun?.startedAt ?? fact.paidAt ?? tx.clock.now();
  const { priceId, quantity } = terms;
  const { interval } = (await planPriceById(tx, priceId)).price;
  return {
    priceId,
    quantity,
    startsAt: start.getTime(),
    endsAt: intervalsAfter(start, interval).getTime(),
    isProrated: false,
  };
}

/**
 * Begins or moves on a subscription that we bill ourselves, when one of its orders changes status.
 * A charge against a mandate begins it at once, though its credits wait for the money. Gives it as
 * it was before, for its events.
 */
export async function followOrder(
  tx: Transaction,
  wallet: Wallet,
  order: Order,
  terms: Terms,
  period: Period,
  fact: PaymentFact,
): Promise<Before | undefined> {
  const known = order.subscriptionId
    ? ((await tx.db.findOneByOrFail(PlanSubscription, {
        id: order.subscriptionId,
      })) as OwnSubscription)
    : undefined;
  if (order.status === 'FAILED' && known) await markPastDue(tx, wallet, known, order);
  const beginsEarly = !known && order.status === 'PENDING' && Boolean(fact.mandateId);
  if (order.status !== 'COMPLETED' && !beginsEarly) return undefined;

  const { plan, price } = await planPriceById(tx, period.priceId);
  const keepsAnchor =
    known && (await planPriceById(tx, known.priceId)).price.interval === price.interval;
  const mandate: Mandate = {
    id: fact.mandateId ?? known?.mandate.id ?? null,
    anchor: keepsAnchor ? known.mandate.anchor : period.startsAt,
    carried: terms.carried ?? 0,
    discount: known && !order.discount ? known.mandate.discount : lasting(order.discount),
    paid: { amount: costOf(order), forMs: period.endsAt - period.startsAt },
    paidUntil: period.endsAt,
  };
  const current = {
    mandate,
    planId: plan.id,
    priceId: price.id,
    quantity: period.quantity,
    periodEndsAt: new Date(period.endsAt),
    periodStartsAt: period.isProrated && known ? known.periodStartsAt : new Date(period.startsAt),
    scheduledPriceId:
      known?.scheduledPriceId === price.id ? null : (known?.scheduledPriceId ?? null),
  };
  if (known) {
    const before = { ...known };
    // One that was ended while its money was on the way runs out the time that this has paid for.
    await updateRow(tx, PlanSubscription, known, {
      ...current,
      state: 'ACTIVE',
      endedAt: null,
      cancelAt: known.cancelAt || known.endedAt ? current.periodEndsAt : null,
    });
    return before;
  }

  const { id } = await insertRow(tx, PlanSubscription, {
    ...current,
    tenantId: order.tenantId,
    subjectId: terms.subjectId,
    name: terms.name,
    provider: order.provider,
    externalId: order.id,
    state: 'ACTIVE',
    status: 'INCOMPLETE',
    startedAt: current.periodStartsAt,
    trialEndsAt: null,
    beganAsTrial: false,
    cancelAt: null,
    endedAt: null,
    entitledUntil: null,
    dueAt: null,
    ticket: 0,
  });
  await updateRow(tx, Order, order, { subscriptionId: id });
  return BEFORE_IT_BEGAN;
}
