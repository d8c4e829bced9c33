import type { Transaction } from '../../../platform/context.js';
import { query, queryOne, sql } from '../../../platform/database/sql.js';
import type { Wallet } from '../credits/credit.entities.js';
import { addLot, DEFAULT_CREDIT_TYPE } from '../credits/lots.js';
import { nextMonthlyRenewal } from './months.js';

interface Cycle {
  startedAt: Date;
  renewsAt: Date;
  name: string;
  monthlyCredits: number;
}

/**
 * Grants this month's credits to a tenant's locked wallet, unless it has had them. Months that
 * passed unseen are skipped, as their credits would have lapsed. Gives the next renewal.
 */
export async function renewMonthlyCredits(tx: Transaction, wallet: Wallet): Promise<Date> {
  const ofTenant = sql`tenant_id = ${wallet.tenantId} AND subject_id = tenant_id`;
  const cycle = await queryOne<Cycle>(
    tx,
    sql`SELECT started_at, renews_at, name, monthly_credits
        FROM billing.plan_assignments JOIN billing.plans ON plans.id = plan_id WHERE ${ofTenant}`,
  );
  const now = tx.clock.now();
  if (cycle.renewsAt > now) return cycle.renewsAt;

  const renewsAt = nextMonthlyRenewal(cycle.startedAt, now);
  await query(
    tx,
    sql`UPDATE billing.plan_assignments SET renews_at = ${renewsAt} WHERE ${ofTenant}`,
  );
  if (cycle.monthlyCredits > 0) {
    await addLot(tx, wallet, {
      type: DEFAULT_CREDIT_TYPE,
      source: 'PLAN',
      amount: cycle.monthlyCredits,
      expiresAt: renewsAt,
      description: `Monthly credits of the ${cycle.name} plan`,
    });
  }
  return renewsAt;
}
