export const count = (value: number): string => value.toLocaleString();

export const plural = (value: number, noun: string): string =>
  `${count(value)} ${noun}${value === 1 ? '' : 's'}`;

export function money({ decimal, currency }: { decimal: string; currency: string }): string {
  return Number(decimal).toLocaleString(undefined, { style: 'currency', currency });
}

/** A date with no time is the same day everywhere. */
export function day(iso: string): string {
  const timeZone = iso.includes('T') ? undefined : 'UTC';
  return new Date(iso).toLocaleDateString(undefined, { dateStyle: 'medium', timeZone });
}

export function moment(iso: string): string {
  return new Date(iso).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  return ms < 120_000 ? `${(ms / 1000).toFixed(1)} s` : `${Math.round(ms / 60_000)} min`;
}

export function bytes(value: number): string {
  const power = Math.min(Math.floor(Math.log2(value || 1) / 10), 4);
  return `${Number((value / 1024 ** power).toFixed(1))} ${['B', 'kB', 'MB', 'GB', 'TB'][power]}`;
}

/** `PAST_DUE` and `pastDue` become "Past due". */
export function words(name: string): string {
  const spaced = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[_-]+/g, ' ')
    .toLowerCase();
  return (spaced.charAt(0).toUpperCase() + spaced.slice(1)).replace(/^Api\b/, 'API');
}
