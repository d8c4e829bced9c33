import { z } from 'zod';
import type { Context, Transaction } from '../../../platform/context.js';
import { listLoader } from '../../../platform/database/loaders.js';
import { insertRow, updateRow, type Row } from '../../../platform/database/rows.js';
import { requireScoped, tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { isId, newId } from '../../../platform/ids.js';
import { parseInput, requiredText } from '../../../platform/input.js';
import { addedLimits, entitlementKey } from '../catalog/catalog-schema.js';
import { lockAccount } from '../credits/wallets.js';
import { earliest } from '../plans/months.js';
import type { EntitlementGrantInput } from '../resolver-types.generated.js';
import { Benefit } from './benefit.entity.js';
import { announceEntitlements, isInForce } from './entitlements.js';

export async function giveBenefit(
  tx: Transaction,
  values: Omit<Benefit, keyof Row | 'hasLapsed'>,
): Promise<Benefit> {
  const { tenantId, key, isRefunded } = values;
  const known = await tx.db.findOneBy(Benefit, { tenantId, key });
  if (known?.isRefunded === isRefunded) return known;
  const benefit = await (known
    ? updateRow(tx, Benefit, known, { isRefunded })
    : insertRow(tx, Benefit, { ...values, hasLapsed: false }));
  await announceEntitlements(tx, tenantId);
  return benefit;
}

export const benefitsOf = listLoader(
  (ctx, ids) =>
    query<Benefit>(
      ctx,
      sql`SELECT * FROM billing.benefits WHERE ${tenantCondition(ctx)} AND subject_id = ANY(${ids}) AND ${isInForce(ctx)} ORDER BY id`,
    ),
  ({ subjectId }) => subjectId,
);

const grantInput = z.object({
  name: requiredText(),
  features: z.array(entitlementKey).max(200).nullish(),
  limits: addedLimits.nullish(),
  resourceId: z.string().refine(isId, 'must be an id').nullish(),
});

export function grantEntitlement(ctx: Context, input: EntitlementGrantInput): Promise<Benefit> {
  const { name, features, limits, resourceId } = parseInput(grantInput, input);
  const { tenantId, expiresAt = null } = input;
  return transaction(ctx, async (tx) => {
    await lockAccount(tx, tenantId);
    return giveBenefit(tx, {
      tenantId,
      subjectId: resourceId ?? tenantId,
      key: newId(),
      name,
      features: features ?? [],
      limits: limits ?? {},
      expiresAt,
      isRefunded: false,
    });
  });
}

export function revokeEntitlement(ctx: Context, id: string): Promise<Benefit> {
  return transaction(ctx, async (tx) => {
    const benefit = await requireScoped(tx, Benefit, id, { lock: true });
    await updateRow(tx, Benefit, benefit, {
      expiresAt: earliest(benefit.expiresAt, tx.clock.now()),
      hasLapsed: true,
    });
    await announceEntitlements(tx, benefit.tenantId);
    return benefit;
  });
}

/** They stop counting by themselves. This only tells of it. */
export function announceLapsedBenefits(ctx: Context): Promise<void> {
  return transaction(ctx, async (tx) => {
    const lapsed = await query<Benefit>(
      tx,
      sql`UPDATE billing.benefits SET has_lapsed = true WHERE NOT has_lapsed AND expires_at <= ${tx.clock.now()} RETURNING tenant_id`,
    );
    for (const tenantId of new Set(lapsed.map((benefit) => benefit.tenantId)))
      await announceEntitlements(tx, tenantId);
  });
}
