import { secondsAfter } from '../../../platform/clock.js';
import type { BillingInterval } from '../resolver-types.generated.js';

/** The same day and time some months on, in UTC, or the last day of a month that is too short. */
export function monthsAfter(anchor: Date, months: number): Date {
  const year = anchor.getUTCFullYear();
  const month = anchor.getUTCMonth() + months;
  const lastDay = new Date(Date.UTC(year, month + 1, 0)).getUTCDate();
  const result = new Date(anchor);
  result.setUTCFullYear(year, month, Math.min(anchor.getUTCDate(), lastDay));
  return result;
}

/** Counted from the anchor every time, so that 31 January leads to 28 February and then 31 March. */
export function nextMonthlyRenewal(anchor: Date, now: Date): Date {
  const years = now.getUTCFullYear() - anchor.getUTCFullYear();
  const months = years * 12 + now.getUTCMonth() - anchor.getUTCMonth();
  const thisMonth = monthsAfter(anchor, months);
  return thisMonth > now ? thisMonth : monthsAfter(anchor, months + 1);
}

export const DAY_SECONDS = 86_400;

export function intervalsAfter(anchor: Date, interval: BillingInterval, count = 1): Date {
  if (interval === 'MONTH' || interval === 'YEAR')
    return monthsAfter(anchor, count * (interval === 'YEAR' ? 12 : 1));
  return secondsAfter(anchor, count * DAY_SECONDS * (interval === 'WEEK' ? 7 : 1));
}

export function daysAfter(time: Date, days: number): Date {
  return secondsAfter(time, days * DAY_SECONDS);
}

export function earliest(...times: (Date | null | undefined)[]): Date | null {
  return times.reduce<Date | null>(
    (least, time) => (time && (!least || time < least) ? time : least),
    null,
  );
}
