import { rowLoader } from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { Plan } from './plan.entity.js';

export const planOfTenant = rowLoader(
  (ctx, ids) =>
    query<Plan & { tenantId: string }>(
      ctx,
      sql`SELECT plans.*, tenant_id
          FROM billing.plan_assignments JOIN billing.plans ON plans.id = plan_id
          WHERE tenant_id = ANY(${ids}) AND subject_id = tenant_id AND ${tenantCondition(ctx)}`,
    ),
  (plan) => plan.tenantId,
);
