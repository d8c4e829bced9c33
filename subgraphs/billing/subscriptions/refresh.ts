import type { Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { publish } from '../../../platform/events/events.js';
import type { Plan } from '../catalog/catalog.entities.js';
import { planPriceById } from '../catalog/catalog.loaders.js';
import type { Wallet } from '../credits/credit.entities.js';
import { DEFAULT_CREDIT_TYPE } from '../credits/lots.js';
import { settleGrants, type PaidGrant } from '../credits/paid-grants.js';
import { announceEntitlements, plansInForce } from '../entitlements/entitlements.js';
import {
  subscriptionActivated,
  subscriptionCancelled,
  subscriptionChanged,
  subscriptionDeactivated,
  subscriptionResumed,
} from '../events.js';
import { sum } from '../money.js';
import { Invoice, paidBackOf } from '../payments/payment.entities.js';
import { lapseMonthlyCredits, settleNow } from '../plans/monthly-credits.js';
import { earliest } from '../plans/months.js';
import { monthlyGrants, type PaidPeriod } from './monthly-grants.js';
import { entitledUntil, isEntitled, statusAt } from './status.js';
import { PlanSubscription } from './subscription.entity.js';

/** What it was before a change, to tell which events that calls for. */
export type Before = Pick<PlanSubscription, 'status' | 'priceId' | 'quantity' | 'cancelAt'>;

export const BEFORE_IT_BEGAN: Before = {
  status: 'INCOMPLETE',
  priceId: '',
  quantity: 0,
  cancelAt: null,
};

async function paidPeriodsOf(tx: Transaction, { id }: PlanSubscription): Promise<PaidPeriod[]> {
  const invoices = await tx.db.find(Invoice, {
    where: { subscriptionId: id, status: 'PAID' },
    order: { issuedAt: 'ASC', number: 'ASC', sequence: 'ASC' },
  });
  const periods = await Promise.all(
    invoices.flatMap((invoice) =>
      invoice.periods.map(async (period, index) => {
        const { plan, price } = await planPriceById(tx, period.priceId);
        return {
          ...period,
          plan,
          interval: price.interval,
          key: `${invoice.id}:${index}`,
          paidBack: paidBackOf(invoice),
        };
      }),
    ),
  );
  return periods.sort((a, b) => a.startsAt - b.startsAt);
}

/** One for each tenant, whatever it subscribes or switches to. It lapses when the first paid period begins. */
function trialGrant(
  { beganAsTrial, trialEndsAt, endedAt }: PlanSubscription,
  plan: Plan,
  [firstPaid]: PaidPeriod[],
): PaidGrant[] {
  if (!beganAsTrial) return [];
  const expiresAt = firstPaid ? new Date(firstPaid.startsAt) : earliest(trialEndsAt, endedAt);
  const amount = plan.trialCredits ?? sum(Object.values(plan.credits));
  return [
    {
      key: 'trial',
      source: 'SUBSCRIPTION',
      type: DEFAULT_CREDIT_TYPE,
      amount,
      expiresAt,
      description: `Trial of the ${plan.name} plan`,
    },
  ];
}

/**
 * Works out all that follows from a subscription's row, its invoices and the time: its status, its
 * credits and its events. It is safe to run at any time, twice, or late.
 */
export async function refreshSubscription(
  tx: Transaction,
  wallet: Wallet,
  subscription: PlanSubscription,
  before: Before = { ...subscription },
): Promise<void> {
  const now = tx.clock.now();
  const { plan } = await planPriceById(tx, subscription.priceId);
  const periods = await paidPeriodsOf(tx, subscription);
  const { grants, nextAt } = monthlyGrants(periods, now.getTime(), subscription.endedAt?.getTime());

  const until = entitledUntil(subscription, plan.graceDays);
  const status = statusAt({ ...subscription, entitledUntil: until }, now);
  const dueAt = earliest(until && until > now ? until : null, nextAt ? new Date(nextAt) : null);
  // One that has ended counts no more, even if its provider's clock is ahead of ours.
  await updateRow(tx, PlanSubscription, subscription, {
    status,
    dueAt,
    entitledUntil: isEntitled(status) ? until : earliest(until, now),
  });

  await settleGrants(tx, wallet, [...trialGrant(subscription, plan, periods), ...grants]);
  await tellOfChanges(tx, wallet, subscription, plan, before);
}

async function tellOfChanges(
  tx: Transaction,
  wallet: Wallet,
  subscription: PlanSubscription,
  plan: Plan,
  before: Before,
): Promise<void> {
  const { id: subscriptionId, tenantId, status, priceId, quantity, cancelAt } = subscription;
  const about = { subscriptionId, plan: plan.key };
  const [was, is] = [isEntitled(before.status), isEntitled(status)];
  const isChanged = was && is && (priceId !== before.priceId || quantity !== before.quantity);

  if (was !== is)
    await publish(tx, is ? subscriptionActivated : subscriptionDeactivated, tenantId, about);
  if (!before.cancelAt && cancelAt && is) await publish(tx, subscriptionCancelled, tenantId, about);
  if (before.cancelAt && !cancelAt && is) await publish(tx, subscriptionResumed, tenantId, about);
  if (isChanged) await publish(tx, subscriptionChanged, tenantId, { ...about, quantity });
  if (was !== is || isChanged) await announceEntitlements(tx, tenantId);
  if (was === is) return;

  // The default plan's credits give way with the plan itself, and come back with its next month.
  const [assigned] = await query(
    tx,
    sql`SELECT FROM (${plansInForce(tx)}) AS held WHERE tenant_id = ${tenantId} AND subject_id = tenant_id AND NOT is_subscribed`,
  );
  await (assigned ? settleNow : lapseMonthlyCredits)(tx, wallet);
}
