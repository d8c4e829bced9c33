import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { newId } from '../../../platform/ids.js';
import { defineTask, enqueue, onTask } from '../../../platform/queue/tasks.js';
import { customerIdAt } from '../customers/customers.js';
import type { MeterReport } from '../providers/provider.js';
import { providerNamed } from '../providers/registry.js';
import type { PaymentProviderName } from '../resolver-types.generated.js';

/** All of its tries fall within the day for which a provider remembers a report's id. */
const reportTask = defineTask<{ id: string }>('billing.report-usage', { maxAttempts: 11 });

/** If the tenant's subscription has a metered price for this, the usage will reach its provider. */
export async function reportLater(
  tx: Transaction,
  tenantId: string,
  meter: string,
  amount: number,
): Promise<void> {
  const [report] = await query<{ id: string }>(
    tx,
    sql`INSERT INTO billing.meter_reports
        SELECT ${newId()}, tenant_id, provider, ${meter}, ${amount}, ${tx.clock.now()}
        FROM billing.subscriptions JOIN billing.prices ON item_id = plan_id
        WHERE tenant_id = ${tenantId} AND meter = ${meter} AND ended_at IS NULL LIMIT 1
        RETURNING id`,
  );
  if (report) await enqueue(tx, reportTask, report);
}

/** The row's id goes with the report, so one that is sent again is counted once. */
export const meterReport = onTask(reportTask, async (ctx, { id }) => {
  const [report] = await query<MeterReport & { tenantId: string; provider: PaymentProviderName }>(
    ctx,
    sql`SELECT * FROM billing.meter_reports WHERE id = ${id}`,
  );
  if (!report) return;
  const provider = await providerNamed(ctx, report.provider);
  await provider.reportUsage?.(await customerIdAt(ctx, provider, report.tenantId), report);
  await query(ctx, sql`DELETE FROM billing.meter_reports WHERE id = ${id}`);
});
