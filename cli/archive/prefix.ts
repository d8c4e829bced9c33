const DAY_MS = 86_400_000;

const padded = (value: number, digits = 2) => String(value).padStart(digits, '0');
const named = (time: Date, format: Intl.DateTimeFormatOptions) =>
  time.toLocaleString('en-US', format);

/** From 0. Counted on the calendar, so that a change of summer time does not shift it. */
function dayOfYear(time: Date): number {
  const year = time.getFullYear();
  return (Date.UTC(year, time.getMonth(), time.getDate()) - Date.UTC(year, 0, 1)) / DAY_MS;
}

const daysSinceMonday = (time: Date) => (time.getDay() + 6) % 7;

/** The days before the year's first full week are week 0. */
const week = (time: Date, daysIntoWeek: number) =>
  Math.floor((dayOfYear(time) + 7 - daysIntoWeek) / 7);

/** An ISO week belongs to the year of its Thursday. */
function isoWeek(time: Date): number {
  const thursday = new Date(time);
  thursday.setDate(time.getDate() + 3 - daysSinceMonday(time));
  return Math.floor(dayOfYear(thursday) / 7) + 1;
}

/** As strftime has them, in the machine's time zone and in English. */
const TIME_TOKENS = new Map<string, (time: Date) => string>([
  ['Y', (time) => String(time.getFullYear())],
  ['y', (time) => padded(time.getFullYear() % 100)],
  ['m', (time) => padded(time.getMonth() + 1)],
  ['d', (time) => padded(time.getDate())],
  ['H', (time) => padded(time.getHours())],
  ['M', (time) => padded(time.getMinutes())],
  ['S', (time) => padded(time.getSeconds())],
  ['j', (time) => padded(dayOfYear(time) + 1, 3)],
  ['W', (time) => padded(week(time, daysSinceMonday(time)))],
  ['U', (time) => padded(week(time, time.getDay()))],
  ['V', (time) => padded(isoWeek(time))],
  ['w', (time) => String(time.getDay())],
  ['B', (time) => named(time, { month: 'long' })],
  ['b', (time) => named(time, { month: 'short' })],
  ['A', (time) => named(time, { weekday: 'long' })],
  ['a', (time) => named(time, { weekday: 'short' })],
]);

const TOKEN = /\{([^{}]*)\}/g;

export const TOKEN_NAMES = [...TIME_TOKENS.keys(), 'session_id'];

export function hasOnlyKnownTokens(template: string): boolean {
  return [...template.matchAll(TOKEN)].every(([, name = '']) => TOKEN_NAMES.includes(name));
}

export function expandPrefix(template: string, time: Date, sessionId: string): string {
  return template.replace(TOKEN, (_, name: string) => TIME_TOKENS.get(name)?.(time) ?? sessionId);
}
