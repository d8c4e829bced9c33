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
