import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { isId } from '../../../platform/ids.js';
import type { Wallet } from '../credits/credit.entities.js';
import { changeWallet } from '../credits/entries.js';
import { lockWallet, openWallet, settleDue } from '../credits/wallets.js';
import { planAssigned } from '../events.js';
import type { PlanAssignInput } from '../resolver-types.generated.js';
import { Plan } from './plan.entity.js';

export function listPlans(ctx: Context): Promise<Plan[]> {
  return ctx.db.find(Plan, { order: { position: 'ASC' } });
}

/** Gives a new tenant its wallet, the default plan and its first month's credits. */
export async function openAccount(tx: Transaction, tenantId: string): Promise<void> {
  await openWallet(tx, { tenantId });
  const plan = await tx.db.findOneByOrFail(Plan, { isDefault: true });
  await assign(tx, plan, { tenantId });
}

export function assignPlan(ctx: Context, input: PlanAssignInput): Promise<Plan> {
  return transaction(ctx, async (tx) => {
    const { tenantId, resourceId = null } = input;
    const plan = await tx.db.findOneBy(Plan, { key: input.plan.trim().toLowerCase() });
    if (!plan) throw notFound('plan', 'plan');
    if (resourceId !== null && !isId(resourceId)) throw notFound('resource', 'resourceId');
    if (await assign(tx, plan, input)) {
      await publish(tx, planAssigned, tenantId, { plan: plan.key, resourceId });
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
  const wallet = await lockWallet(tx, { tenantId });
  if (!wallet) throw notFound('tenant', 'tenantId');

  const subjectId = resourceId ?? tenantId;
  const now = tx.clock.now();
  const renewsAt = subjectId === tenantId ? now : null;
  const [changed] = await query(
    tx,
    sql`INSERT INTO billing.plan_assignments (tenant_id, subject_id, plan_id, started_at, renews_at)
        VALUES (${tenantId}, ${subjectId}, ${plan.id}, ${now}, ${renewsAt})
        ON CONFLICT (tenant_id, subject_id) DO UPDATE
          SET plan_id = ${plan.id}, started_at = ${now}, renews_at = ${renewsAt}
          WHERE plan_assignments.plan_id <> ${plan.id}
        RETURNING plan_id`,
  );
  if (changed && renewsAt) await startNewMonth(tx, wallet, now);
  return changed !== undefined;
}

async function startNewMonth(tx: Transaction, wallet: Wallet, now: Date): Promise<void> {
  await query(
    tx,
    sql`UPDATE billing.lots SET expires_at = ${now}
        WHERE tenant_id = ${wallet.tenantId} AND wallet_id = ${wallet.id}
          AND source = 'PLAN' AND expires_at > ${now}`,
  );
  await changeWallet(tx, wallet, { dueAt: now });
  await settleDue(tx, wallet);
}
