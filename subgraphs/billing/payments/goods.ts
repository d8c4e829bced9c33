import type { Transaction } from '../../../platform/context.js';
import type { Product } from '../catalog/catalog.entities.js';
import type { Wallet } from '../credits/credit.entities.js';
import { settleGrants, type PaidGrant } from '../credits/paid-grants.js';
import { giveBenefit } from '../entitlements/benefits.js';
import { combine } from '../entitlements/entitlements.js';
import { daysAfter } from '../plans/months.js';
import type { Goods, Line } from './payment.entities.js';

export function goodsOf(
  { name, credits, features, limits, validDays }: Product,
  resourceId: string | null = null,
): Goods {
  return { name, credits, features, limits, validDays, resourceId };
}

interface Purchase {
  /** Names it, so that it is delivered once. */
  key: string;
  lines: Line[];
  boughtAt: Date;
  paidBack?: readonly [number, number];
}

/** Gives what was bought, less the share that has been paid back. Features and limits go only with a full refund. */
export async function deliverGoods(
  tx: Transaction,
  wallet: Wallet,
  { key, lines, boughtAt, paidBack = [0, 1] }: Purchase,
): Promise<void> {
  const { tenantId } = wallet;
  const grants: PaidGrant[] = [];
  for (const [index, { goods, quantity = 1 }] of lines.entries()) {
    if (!goods) continue;
    const { name, credits, features, limits, validDays, resourceId } = goods;
    const expiresAt = validDays ? daysAfter(boughtAt, validDays) : null;
    for (const [type, amount] of Object.entries(credits)) {
      grants.push({
        key: `${key}:${index}:${type}`,
        source: 'PURCHASE',
        type,
        amount: amount * quantity,
        expiresAt,
        description: name,
        paidBack,
      });
    }
    if (features.length + Object.keys(limits).length === 0) continue;
    await giveBenefit(tx, {
      tenantId,
      subjectId: resourceId ?? tenantId,
      key: `${key}:${index}`,
      name,
      features,
      expiresAt,
      limits: combine([{ planId: null, times: quantity, features, limits }]).limits,
      isRefunded: paidBack[0] > 0 && paidBack[0] >= paidBack[1],
    });
  }
  await settleGrants(tx, wallet, grants);
}
