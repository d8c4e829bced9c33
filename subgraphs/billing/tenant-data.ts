import { Not } from 'typeorm';
import { query, sql } from '../../platform/database/sql.js';
import { exportRows } from '../../platform/database/tenant-rows.js';
import { defineTask, enqueue, onTask } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { CreditEntry } from './credits/credit.entities.js';
import { lockAccount } from './credits/wallets.js';
import { Customer, StoredDetails } from './customers/customer.entities.js';
import { detailsOf } from './customers/customers.js';
import { Benefit } from './entitlements/benefit.entity.js';
import { Invoice } from './payments/payment.entities.js';
import { providerNamed } from './providers/registry.js';
import { cancelSubscription } from './subscriptions/commands.js';
import { PlanSubscription } from './subscriptions/subscription.entity.js';

const closeAccountTask = defineTask<{ tenantId: string }>('billing.close-account');

/** Stops the billing of a tenant that is gone, and takes its name from its providers' customers. */
export const accountClosing = onTask(closeAccountTask, async (ctx, { tenantId }) => {
  for (const { id, provider } of await ctx.db.findBy(PlanSubscription, {
    tenantId,
    state: Not('ENDED'),
  })) {
    if ((await providerNamed(ctx, provider)).capabilities.includes('CANCEL'))
      await cancelSubscription(ctx, { id, timing: 'NOW' });
  }
  for (const { provider, externalId } of await ctx.db.findBy(Customer, { tenantId })) {
    await (
      await providerNamed(ctx, provider)
    ).updateCustomer?.(externalId, await detailsOf(ctx, tenantId));
  }
});

export const billingTenantData: Subgraph['tenantData'] = {
  export: (ctx, tenantId) =>
    exportRows(ctx, tenantId, {
      creditEntries: CreditEntry,
      subscriptions: PlanSubscription,
      invoices: Invoice,
      benefits: Benefit,
      billingDetails: StoredDetails,
    }),

  // The ledger and the invoices stay. Whatever in them a user wrote, or that names one, goes.
  async erase(tx, tenantId) {
    await lockAccount(tx, tenantId);
    const ofTenant = sql`WHERE tenant_id = ${tenantId}`;
    for (const table of [
      sql`details`,
      sql`cards`,
      sql`quota_usage`,
      sql`benefits`,
      sql`plan_assignments`,
    ])
      await query(tx, sql`DELETE FROM billing.${table} ${ofTenant}`);
    await query(tx, sql`UPDATE billing.entries SET description = lower(kind) ${ofTenant}`);
    await query(tx, sql`UPDATE billing.holds SET description = '' ${ofTenant}`);
    await query(tx, sql`UPDATE billing.subscriptions SET name = '' ${ofTenant}`);
    await query(
      tx,
      sql`UPDATE billing.orders SET url = NULL, client_secret = NULL, terms = terms || '{"name": ""}' ${ofTenant}`,
    );
    await enqueue(tx, closeAccountTask, { tenantId });
  },
};
