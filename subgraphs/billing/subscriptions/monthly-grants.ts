import type { Plan } from '../catalog/catalog.entities.js';
import type { PaidGrant } from '../credits/paid-grants.js';
import { share } from '../money.js';
import type { Period } from '../payments/payment.entities.js';
import { DAY_SECONDS, intervalsAfter, monthsAfter } from '../plans/months.js';
import type { BillingInterval } from '../resolver-types.generated.js';

export interface PaidPeriod extends Period {
  /** Names the purchase. */
  key: string;
  interval: BillingInterval;
  plan: Pick<Plan, 'name' | 'credits'>;
  paidBack: readonly [number, number];
}

interface Month {
  from: number;
  to: number;
  /** The length that a whole month's credits stand for. */
  length: number;
}

/** The months of the billing period that this one is, or is the rest of. */
function monthsOf(period: PaidPeriod, all: PaidPeriod[]): Month[] {
  const { interval, startsAt, endsAt, isProrated } = period;
  const whole = isProrated
    ? all.find(
        (other) => !other.isProrated && other.endsAt === endsAt && other.interval === interval,
      )
    : period;
  const assumed = intervalsAfter(new Date(endsAt), interval, -1).getTime();
  // One that was cut short to reach a new anchor is not a whole period, whatever its line says.
  const isShort = whole && whole.startsAt - assumed > 3 * DAY_SECONDS * 1000;
  const from = Math.min(whole && !isShort ? whole.startsAt : assumed, startsAt);

  if (interval !== 'YEAR')
    return [
      { from, to: endsAt, length: interval === 'MONTH' ? endsAt - from : 30 * DAY_SECONDS * 1000 },
    ];
  const boundary = (month: number) =>
    month === 12 ? endsAt : monthsAfter(new Date(from), month).getTime();
  return Array.from({ length: 12 }, (_, month) => ({
    from: boundary(month),
    to: boundary(month + 1),
    length: boundary(month + 1) - boundary(month),
  }));
}

/**
 * The grants that a subscription's paid periods amount to by `now`, and when the next falls due.
 * Periods come in the order in which they began, and each cuts short those before it. A grant is the
 * share of its month that was paid for, so no sequence of changes yields more than was bought.
 */
export function monthlyGrants(
  periods: PaidPeriod[],
  now: number,
  endedAt = Infinity,
): { grants: PaidGrant[]; nextAt?: number } {
  const grants: PaidGrant[] = [];
  let nextAt: number | undefined;
  for (const [index, period] of periods.entries()) {
    const supersededAt = periods[index + 1]?.startsAt ?? Infinity;
    for (const [month, { from, to, length }] of monthsOf(period, periods).entries()) {
      const start = Math.max(from, period.startsAt);
      const isFirst = start === period.startsAt;
      if (to <= start || (!isFirst && start >= Math.min(supersededAt, endedAt))) continue;
      // A provider's clock may be a little ahead of ours.
      if (start > now + (isFirst ? 300_000 : 0)) {
        nextAt = Math.min(nextAt ?? start, start);
        continue;
      }
      const end = Math.min(to, supersededAt);
      for (const [type, credits] of Object.entries(period.plan.credits)) {
        grants.push({
          key: `${period.key}:${month}:${type}`,
          source: 'SUBSCRIPTION',
          type,
          paidBack: period.paidBack,
          amount: Math.min(share(credits * period.quantity, to - start, length), 100_000_000),
          expiresAt: new Date(end),
          lasted: [end - start, to - start],
          description: `Monthly credits of the ${period.plan.name} plan`,
        });
      }
    }
  }
  return { grants, nextAt };
}
