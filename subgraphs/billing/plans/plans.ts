import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { isId } from '../../../platform/ids.js';
import { invalidInput } from '../../../platform/input.js';
import { Plan } from '../catalog/catalog.entities.js';
import { planWithKey } from '../catalog/catalog.loaders.js';
import { lockAccount, openWallet } from '../credits/wallets.js';
import { announceEntitlements } from '../entitlements/entitlements.js';
import { planAssigned } from '../events.js';
import type { PlanAssignInput } from '../resolver-types.generated.js';
import { lapseMonthlyCredits } from './monthly-credits.js';

/** Gives a new tenant its wallet, the default plan and its first month's credits. */
export async function openAccount(tx: Transaction, tenantId: string): Promise<void> {
  await openWallet(tx, { tenantId });
  await assign(tx, await tx.db.findOneByOrFail(Plan, { isDefault: true }), { tenantId });
}

export function assignPlan(ctx: Context, input: PlanAssignInput): Promise<Plan> {
  return transaction(ctx, async (tx) => {
    const { tenantId, resourceId = null } = input;
    const plan = await planWithKey(tx, input.plan);
    if (plan.isAddOn) throw invalidInput(['plan'], 'is an add-on: use entitlementGrant');
    if (resourceId !== null && !isId(resourceId)) throw notFound('resource', 'resourceId');
    if (await assign(tx, plan, input)) {
      await publish(tx, planAssigned, tenantId, { plan: plan.key, resourceId });
      await announceEntitlements(tx, tenantId);
    }
    return plan;
  });
}

/** Says whether anything changed. Assigning the current plan again grants nothing. */
async function assign(
  tx: Transaction,
  plan: Plan,
  { tenantId, resourceId }: Omit<PlanAssignInput, 'plan'>,
): Promise<boolean> {
  const wallet = await lockAccount(tx, tenantId);
  const subjectId = resourceId ?? tenantId;
  const now = tx.clock.now();
  const renewsAt = subjectId === tenantId ? now : null;
  const [changed] = await query(
    tx,
    sql`INSERT INTO billing.plan_assignments (tenant_id, subject_id, plan_id, started_at, renews_at)
        VALUES (${tenantId}, ${subjectId}, ${plan.id}, ${now}, ${renewsAt})
        ON CONFLICT (tenant_id, subject_id) DO UPDATE SET plan_id = ${plan.id}, started_at = ${now}, renews_at = ${renewsAt}
        WHERE plan_assignments.plan_id <> ${plan.id}
        RETURNING plan_id`,
  );
  if (changed && renewsAt) await lapseMonthlyCredits(tx, wallet);
  return changed !== undefined;
}
