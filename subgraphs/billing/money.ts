import { z } from 'zod';

/** A whole number of minor units. */
export interface Money {
  amount: number;
  currency: string;
}

const NO_DECIMALS = /^(BIF|CLP|DJF|GNF|ISK|JPY|KMF|KRW|MGA|PYG|RWF|UGX|VND|VUV|XAF|XOF|XPF)$/;
const THREE_DECIMALS = /^(BHD|IQD|JOD|KWD|LYD|OMR|TND)$/;

export function decimalsOf(currency: string): number {
  if (currency === 'USDC') return 6;
  return NO_DECIMALS.test(currency) ? 0 : THREE_DECIMALS.test(currency) ? 3 : 2;
}

const KNOWN = new Set(Intl.supportedValuesOf('currency'));

export const currencyCode = z
  .string()
  .trim()
  .toUpperCase()
  .refine((code) => KNOWN.has(code), 'must be an ISO 4217 code, such as USD');

/** In major units, by moving digits: dividing would round. */
export function toDecimal({ amount, currency }: Money): string {
  const decimals = decimalsOf(currency);
  const digits = String(Math.abs(amount)).padStart(decimals + 1, '0');
  return (
    (amount < 0 ? '-' : '') +
    (decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits)
  );
}

/** Undefined if the text is no amount, or is finer than the currency's minor unit. */
export function parseDecimal(text: string, currency: string): number | undefined {
  const [, whole, fraction = ''] = /^(-?\d{1,12})(?:\.(\d+))?$/.exec(text) ?? [];
  const decimals = decimalsOf(currency);
  if (whole === undefined || /[1-9]/.test(fraction.slice(decimals))) return undefined;
  return Number(whole + fraction.slice(0, decimals).padEnd(decimals, '0'));
}

/** For a provider that speaks in major units. */
export function fromDecimal(text: string, currency: string): number {
  const amount = parseDecimal(text, currency);
  if (amount === undefined) throw new Error(`${text} is no amount of ${currency}.`);
  return amount;
}

/** `whole × part ÷ of`, rounded towards zero, with no float on the way. */
export function share(whole: number, part: number, of: number): number {
  return of === 0 ? 0 : Number((BigInt(whole) * BigInt(part)) / BigInt(of));
}

/** Rounded half up, as tax is. */
export function percentOf(amount: number, percent: number): number {
  return share(share(amount, Math.round(percent * 100), 5000) + 1, 1, 2);
}

export const sum = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0);
