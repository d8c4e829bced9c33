import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { Plan } from '../catalog/catalog.entities.js';
import type { Wallet } from '../credits/credit.entities.js';
import { changeWallet } from '../credits/entries.js';
import { addLot } from '../credits/lots.js';
import { settleDue } from '../credits/wallets.js';
import { plansInForce } from '../entitlements/entitlements.js';
import { nextMonthlyRenewal } from './months.js';

/**
 * Grants this month's credits of the assigned plan to a tenant's locked wallet, unless it has had
 * them. Months that passed unseen are skipped, as their credits would have lapsed. Gives the next
 * renewal, or null while a subscription stands in for the default plan.
 */
export async function renewMonthlyCredits(tx: Transaction, wallet: Wallet): Promise<Date | null> {
  const ofTenant = sql`tenant_id = ${wallet.tenantId} AND subject_id = tenant_id`;
  const [cycle] = await query<Pick<Plan, 'name' | 'credits'> & { startedAt: Date; renewsAt: Date }>(
    tx,
    sql`SELECT started_at, renews_at, name, credits FROM billing.plan_assignments JOIN billing.plans ON plans.id = plan_id
        WHERE ${ofTenant} AND EXISTS (SELECT FROM (${plansInForce(tx)}) AS held WHERE ${ofTenant} AND NOT is_subscribed)`,
  );
  const now = tx.clock.now();
  if (!cycle || cycle.renewsAt > now) return cycle?.renewsAt ?? null;

  const expiresAt = nextMonthlyRenewal(cycle.startedAt, now);
  await query(
    tx,
    sql`UPDATE billing.plan_assignments SET renews_at = ${expiresAt} WHERE ${ofTenant}`,
  );
  for (const [type, amount] of Object.entries(cycle.credits)) {
    await addLot(tx, wallet, {
      type,
      amount,
      expiresAt,
      source: 'PLAN',
      description: `Monthly credits of the ${cycle.name} plan`,
    });
  }
  return expiresAt;
}

/** Lets the assigned plan's credits lapse now, and grants whatever is then due. */
export async function lapseMonthlyCredits(tx: Transaction, wallet: Wallet): Promise<void> {
  const now = tx.clock.now();
  await query(
    tx,
    sql`UPDATE billing.lots SET expires_at = ${now} WHERE tenant_id = ${wallet.tenantId} AND wallet_id = ${wallet.id} AND source = 'PLAN' AND expires_at > ${now}`,
  );
  await settleNow(tx, wallet);
}

export async function settleNow(tx: Transaction, wallet: Wallet): Promise<void> {
  await changeWallet(tx, wallet, { dueAt: tx.clock.now() });
  await settleDue(tx, wallet);
}
