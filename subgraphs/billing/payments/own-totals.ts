import type { Context } from '../../../platform/context.js';
import { detailsOf } from '../customers/customers.js';
import { percentOf, sum } from '../money.js';
import type { Discount } from '../providers/provider.js';
import { billingSettings } from '../settings.js';
import type { Line } from './payment.entities.js';

export function couponLines(discount: Discount | null | undefined, total: number): Line[] {
  if (!discount || !('coupon' in discount) || total <= 0) return [];
  const { key, percentOff = 0, amountOff } = discount.coupon;
  return [
    {
      description: `Coupon ${key}`,
      amount: -Math.min(amountOff?.amount ?? percentOf(total, percentOff), total),
    },
  ];
}

/** The discount, if it goes on after its first period. */
export function lasting(discount: Discount | null): Discount | null {
  return discount && 'coupon' in discount && discount.coupon.duration === 'forever'
    ? discount
    : null;
}

/**
 * What to charge, for a provider that only charges amounts: the lines, less a coupon, less money that
 * is carried over, plus tax. Gives what is then left to carry, too.
 */
export async function ownTotals(
  ctx: Context,
  tenantId: string,
  given: Line[],
  discount?: Discount | null,
  carried = 0,
) {
  const lines = [...given];
  const total = () => sum(lines.map(({ amount }) => amount));
  lines.push(...couponLines(discount, total()));
  const used = Math.min(carried, total());
  if (used !== 0)
    lines.push({
      description: used > 0 ? 'Credit from earlier changes' : 'Carried over to later charges',
      amount: -used,
    });

  const tax = (await detailsOf(ctx, tenantId)).isTaxExempt
    ? 0
    : percentOf(total(), billingSettings(ctx).ATELIER_TAX_PERCENT);
  return { lines, tax, amount: total() + tax, carried: carried - used };
}
