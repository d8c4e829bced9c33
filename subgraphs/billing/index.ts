import type { EntitlementPolicy } from '../../platform/access/entitlement-policy.js';
import { canSeeTenant } from '../../platform/database/scope.js';
import { onSchedule } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { CreditEntry, Hold, Lot, Wallet } from './credits/credit.entities.js';
import { creditResolvers } from './credits/credit.resolvers.js';
import { settleDueWallets } from './credits/wallets.js';
import { requireFeature } from './entitlements/entitlements.js';
import { takeQuota } from './entitlements/quotas.js';
import { countRequest } from './entitlements/rates.js';
import { createBillingTables } from './migrations/0001-billing.js';
import { seedDefaultCatalog } from './plans/default-catalog.js';
import { Plan } from './plans/plan.entity.js';
import { planResolvers } from './plans/plan.resolvers.js';

export const billing: Subgraph = {
  name: 'billing',
  tables: [Plan, Wallet, Lot, Hold, CreditEntry],
  migrations: [createBillingTables],
  resolvers: [creditResolvers, planResolvers],
  entities: {
    Tenant: (ctx, id) => (canSeeTenant(ctx, id) ? { id } : null),
    // Whether the job exists is not ours to know; its fields read the caller's holds only.
    Job: (_, id) => ({ id }),
  },
  tasks: [onSchedule('billing.settle-due-wallets', '* * * * *', settleDueWallets)],
  seed: seedDefaultCatalog,
};

/** What `@entitled`, `@quota` and `@rateLimit` do, in every subgraph. */
export const entitlementPolicy: EntitlementPolicy = { requireFeature, takeQuota, countRequest };
