import { z } from 'zod';
import { isId } from '../../../platform/ids.js';
import { integerFrom, optionalText, requiredText } from '../../../platform/input.js';
import { DEFAULT_CREDIT_TYPE } from '../credits/lots.js';
import { currencyCode, decimalsOf, parseDecimal, type Money } from '../money.js';
import type { BillingInterval } from '../resolver-types.generated.js';
import type { CreditsByType } from './catalog.entities.js';

export const catalogKey = z
  .string()
  .regex(/^[a-z\d][a-z\d_-]{0,49}$/, 'must be lower-case letters, digits, hyphens and underscores');
export const entitlementKey = z
  .string()
  .regex(/^[A-Za-z][\w.-]{0,49}$/, 'must be a name such as apiKeys');
const count = integerFrom(0, Number.MAX_SAFE_INTEGER);
const days = integerFrom(0, 730);

/** One of the words, in any letter case. */
const oneOf = <const Word extends string>(words: Word[], message: string) =>
  z
    .string(message)
    .overwrite((given) => words.find((word) => word.toLowerCase() === given.toLowerCase()) ?? given)
    .pipe(z.enum(words, message));

const priceFields = {
  currency: currencyCode,
  amount: z.union([z.number(), z.string()], 'must be an amount in major units, such as 29.00'),
};

function inMinorUnits<Given extends { currency: string; amount: number | string }>(
  given: Given,
  { issues }: z.RefinementCtx,
) {
  const amount = parseDecimal(String(given.amount), given.currency) ?? 0;
  const message = `must be above 0, in major units, with at most ${decimalsOf(given.currency)} decimals`;
  if (amount <= 0) issues.push({ code: 'custom', input: given.amount, path: ['amount'], message });
  return { ...given, amount };
}

const money = z.strictObject(priceFields).transform(inMinorUnits);
const interval = oneOf(['DAY', 'WEEK', 'MONTH', 'YEAR'], 'must be day, week, month or year');
const recurringPrice = z
  .strictObject({ ...priceFields, interval, meter: entitlementKey.optional() })
  .transform(inMinorUnits);

export type PriceEntry = Money & { interval?: BillingInterval; meter?: string };

export const slotOf = ({ currency, interval, meter }: PriceEntry): string =>
  [currency.toLowerCase(), interval?.toLowerCase(), meter].filter(Boolean).join(':');

const pricesOf = <Entry extends z.ZodType<PriceEntry>>(entry: Entry) =>
  z
    .array(entry)
    .max(50)
    .refine(
      (all) => new Set(all.map(slotOf)).size === all.length,
      'has two prices for one currency and interval',
    )
    .default([]);

const credits = z
  .union(
    [integerFrom(0, 1_000_000), z.record(catalogKey, integerFrom(1, 1_000_000))],
    'must be a number of up to 1,000,000, or such numbers by type',
  )
  .default(0)
  .transform((given): CreditsByType =>
    typeof given === 'object' ? given : given ? { [DEFAULT_CREDIT_TYPE]: given } : {},
  );

const maximum = z.union([count, oneOf(['unlimited'], 'must be unlimited').transform(() => null)]);
const limit = z
  .union(
    [
      maximum.transform((max) => ({ max, min: undefined })),
      z.strictObject({ min: count.optional(), max: maximum.default(null) }),
    ],
    'must be a whole number, "unlimited", or { min, max }',
  )
  .refine(({ min = 0, max }) => min <= (max ?? Infinity), 'has a min above its max');

export const addedLimits = z.record(entitlementKey, integerFrom(0, 1e13));

const item = {
  name: requiredText(),
  description: optionalText().default(''),
  archived: z.boolean().default(false),
  features: z.array(entitlementKey).max(200).default([]),
};

const recurring = {
  ...item,
  prices: pricesOf(recurringPrice),
  limits: z.record(entitlementKey, limit).default({}),
  monthlyCredits: credits,
  perSeat: z.boolean().default(false),
  trialDays: days.default(0),
  trialNeedsCard: z.boolean().default(true),
  trialCredits: integerFrom(0, 1_000_000).optional(),
  graceDays: days.default(0),
  waitDays: days.default(0),
};

export const planEntry = z
  .strictObject({ ...recurring, default: z.boolean().default(false) })
  .refine(
    (plan) => !plan.default || (!plan.archived && plan.prices.length === 0),
    'the default plan cannot be archived or have prices',
  );
export const addOnEntry = z.strictObject({
  ...recurring,
  requires: z.array(catalogKey).default([]),
});

const productEntry = z
  .strictObject({
    ...item,
    prices: pricesOf(money),
    creditPrice: integerFrom(1, 1_000_000).optional(),
    credits,
    limits: addedLimits.default({}),
    validDays: integerFrom(1, 36_500).optional(),
    resource: oneOf(['Event'], 'must be Event').optional(),
    tenant: z.string().refine(isId, "must be a tenant's id").optional(),
  })
  .refine(
    (product) => !product.creditPrice || Object.keys(product.credits).length === 0,
    'credits cannot be bought with credits',
  );

const couponEntry = z
  .strictObject({
    code: z.string().trim().toUpperCase().min(3).max(50).optional(),
    percentOff: z.number().min(0.01).max(100).optional(),
    amountOff: money.optional(),
    duration: oneOf(['once', 'forever'], 'must be once or forever').default('once'),
  })
  .refine(
    ({ percentOff, amountOff }) => !percentOff !== !amountOff,
    'needs percentOff or amountOff',
  );

const offerEntry = z
  .strictObject({
    title: requiredText(),
    coupon: catalogKey.optional(),
    promotionCode: requiredText(50).optional(),
    extraDays: integerFrom(1, 365).optional(),
    plans: z.array(catalogKey).optional(),
    afterDays: days.default(0),
  })
  .refine(
    (offer) => [offer.coupon, offer.promotionCode, offer.extraDays].filter(Boolean).length === 1,
    'needs one of coupon, promotionCode and extraDays',
  );

const section = <Entry extends z.ZodType>(entry: Entry) =>
  z
    .record(catalogKey, entry)
    .nullish()
    .transform((given) => given ?? {});

export const catalogSchema = z
  .strictObject(
    {
      plans: section(planEntry),
      addOns: section(addOnEntry),
      products: section(productEntry),
      coupons: section(couponEntry),
      offers: section(offerEntry),
    },
    {
      error: ({ code }) =>
        code === 'invalid_type' ? 'must be a mapping with "plans" in it' : undefined,
    },
  )
  .superRefine(({ plans, addOns, products, coupons, offers }, { issues }) => {
    const problem = (path: string[], message: string) =>
      issues.push({ code: 'custom', input: undefined, path, message });
    const requireKnown = (path: string[], keys: (string | undefined)[], known: object) => {
      for (const key of keys)
        if (key && !Object.hasOwn(known, key)) problem(path, `"${key}" is not in the catalog`);
    };
    if (Object.values(plans).filter((plan) => plan.default).length !== 1)
      problem(['plans'], 'exactly one needs "default: true"');
    for (const [key, { requires }] of Object.entries(addOns)) {
      if (Object.hasOwn(plans, key)) problem(['addOns', key], 'is also a plan');
      requireKnown(['addOns', key, 'requires'], requires, plans);
    }
    for (const key of Object.keys(products))
      if (Object.hasOwn({ ...plans, ...addOns }, key)) problem(['products', key], 'is also a plan');
    for (const [key, offer] of Object.entries(offers)) {
      requireKnown(['offers', key, 'coupon'], [offer.coupon], coupons);
      requireKnown(['offers', key, 'plans'], offer.plans ?? [], { ...plans, ...addOns });
    }
  });

export type Catalog = z.output<typeof catalogSchema>;
export type Coupon = z.output<typeof couponEntry> & { key: string };
export type Offer = z.output<typeof offerEntry> & { key: string };

/** A checked catalog, with the entries as they were written. */
export interface CatalogSource {
  catalog: Catalog;
  written: unknown;
}
