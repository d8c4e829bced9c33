import { daysAfter, earliest } from '../plans/months.js';
import type { PlanSubscriptionStatus } from '../resolver-types.generated.js';
import type { PlanSubscription } from './subscription.entity.js';

export function entitledUntil(
  { state, startedAt, periodStartsAt, cancelAt, endedAt }: PlanSubscription,
  graceDays: number,
): Date | null {
  if (state === 'INCOMPLETE') return startedAt;
  if (state === 'ENDED') return endedAt ?? startedAt;
  // The period that has begun is the one that is unpaid.
  return earliest(cancelAt, state === 'PAST_DUE' ? daysAfter(periodStartsAt, graceDays) : null);
}

export function statusAt(
  { state, cancelAt, entitledUntil }: PlanSubscription,
  now: Date,
): PlanSubscriptionStatus {
  if (state === 'INCOMPLETE' || state === 'ENDED') return state;
  if (entitledUntil && entitledUntil <= now) return 'ENDED';
  return cancelAt && state !== 'PAST_DUE' ? 'CANCELLED' : state;
}

export const isEntitled = (status: PlanSubscriptionStatus): boolean =>
  status !== 'INCOMPLETE' && status !== 'ENDED';

/** Whether nothing can bring it back. One that is past due beyond its grace can still be paid. */
export function isOver({ state, cancelAt }: PlanSubscription, now: Date): boolean {
  return state === 'ENDED' || (cancelAt !== null && cancelAt <= now);
}
