import { secondsAfter } from '../../../platform/clock.js';
import type { Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import { planPriceById } from '../catalog/catalog.loaders.js';
import type { SubscriptionFact } from '../providers/facts.js';
import { BEFORE_IT_BEGAN } from '../subscriptions/refresh.js';
import { syncSeatsTask } from '../subscriptions/seats.js';
import { PlanSubscription } from '../subscriptions/subscription.entity.js';
import {
  moveOrder,
  orderNamed,
  recurringPriceId,
  type Reading,
  type Touched,
} from './record-facts.js';

export async function applySubscription(
  tx: Transaction,
  reading: Reading,
  fact: SubscriptionFact,
  touched: Touched,
): Promise<void> {
  const {
    provider,
    ticket,
    wallet: { tenantId },
  } = reading;
  const known = await tx.db.findOneBy(PlanSubscription, {
    provider: provider.name,
    externalId: fact.id,
  });
  const ownPriceId = await recurringPriceId(tx, provider, fact.price);
  const priceId = ownPriceId ?? known?.priceId;
  if (!priceId || (known && known.ticket > ticket)) return;

  const { plan } = await planPriceById(tx, priceId);
  const {
    state,
    startedAt,
    periodStartsAt,
    periodEndsAt,
    trial,
    cancelAt = null,
    endedAt = null,
  } = fact;
  const values = {
    ticket,
    planId: plan.id,
    priceId,
    quantity: Math.max(fact.quantity, 1),
    state,
    periodStartsAt,
    periodEndsAt,
    cancelAt,
    endedAt: state === 'ENDED' ? (endedAt ?? known?.endedAt ?? tx.clock.now()) : null,
    trialEndsAt: trial?.endsAt ?? known?.trialEndsAt ?? null,
    scheduledPriceId: (await recurringPriceId(tx, provider, fact.scheduledPrice)) ?? null,
  };
  const order = await orderNamed(tx, reading, fact.orderId);
  if (order && (state === 'TRIALING' || state === 'ACTIVE'))
    await moveOrder(tx, order, 'COMPLETED');

  if (known) {
    touched.set(known.id, { ...known });
    await updateRow(tx, PlanSubscription, known, values);
    return;
  }
  const { id } = await insertRow(tx, PlanSubscription, {
    ...values,
    tenantId,
    startedAt,
    provider: provider.name,
    externalId: fact.id,
    subjectId: order?.terms?.subjectId ?? tenantId,
    name: order?.terms?.name ?? fact.name ?? (plan.isAddOn ? plan.key : 'default'),
    beganAsTrial:
      Boolean(order?.terms?.trial) ||
      (trial !== undefined && trial.startsAt <= secondsAfter(startedAt, 60)),
    status: 'INCOMPLETE',
    entitledUntil: startedAt,
    dueAt: null,
    mandate: null,
  });
  touched.set(id, BEFORE_IT_BEGAN);
  // The seats may have changed while the buyer was at the checkout.
  if (plan.isPerSeat) await enqueue(tx, syncSeatsTask, { tenantId }, { key: `seats ${tenantId}` });
}
