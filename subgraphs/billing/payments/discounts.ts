import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import { invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import type { Coupon } from '../catalog/catalog-schema.js';
import { listCoupons } from '../catalog/catalog.loaders.js';
import type { Discount, PaymentProvider } from '../providers/provider.js';
import { isRefusal, requireCapability } from '../providers/registry.js';

export function nameOfDiscount(discount: Discount): string {
  return 'coupon' in discount
    ? `coupon ${discount.coupon.key}`
    : `code ${discount.promotionCode.toUpperCase()}`;
}

export async function redeemedBy(ctx: Context, tenantId: string): Promise<string[]> {
  return (
    await query<{ name: string }>(
      ctx,
      sql`SELECT name FROM billing.redemptions WHERE tenant_id = ${tenantId}`,
    )
  ).map(({ name }) => name);
}

/** Says whether this was the first time. */
export async function redeem(ctx: Context, tenantId: string, name: string): Promise<boolean> {
  return (
    (
      await query(
        ctx,
        sql`INSERT INTO billing.redemptions VALUES (${tenantId}, ${name}) ON CONFLICT DO NOTHING RETURNING name`,
      )
    ).length > 0
  );
}

export const alreadyRedeemed = () =>
  new UserError('ALREADY_REDEEMED', 'The tenant has used this already.');

/** Marks something as used before the provider is asked, and frees it only if the provider refuses. */
export async function redeemOnce(
  ctx: Context,
  tenantId: string,
  name: string,
  apply: () => Promise<void>,
): Promise<void> {
  if (!(await redeem(ctx, tenantId, name))) throw alreadyRedeemed();
  await apply().catch(async (error: unknown) => {
    if (isRefusal(error))
      await query(
        ctx,
        sql`DELETE FROM billing.redemptions WHERE tenant_id = ${tenantId} AND name = ${name}`,
      );
    throw error;
  });
}

export const invalidCode = () =>
  invalidInput(['promotionCode'], 'is not a code that can be used here');

export function fitsCurrency({ amountOff }: Coupon, currency: string): boolean {
  return !amountOff || amountOff.currency === currency;
}

/** A coupon of the catalog, or else a code for the provider to look up. */
export async function discountForCode(
  ctx: Context,
  provider: PaymentProvider,
  given: string,
  currency: string,
): Promise<Discount> {
  const { promotionCode } = parseInput(z.object({ promotionCode: requiredText(50) }), {
    promotionCode: given,
  });
  requireCapability(provider, 'COUPONS');
  const coupon = (await listCoupons(ctx)).find(({ code }) => code === promotionCode.toUpperCase());
  if (coupon && fitsCurrency(coupon, currency)) return { coupon };
  if (!coupon && provider.capabilities.includes('PROMOTION_CODES')) return { promotionCode };
  throw invalidCode();
}
