import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Refusal } from '../../../platform/errors.js';
import type { Limits, Plan } from '../plans/plan.entity.js';
import { listPlans } from '../plans/plans.js';

/** What plans and quotas attach to: a tenant, or one of its resources, such as an event. */
export interface Subject {
  tenantId: string;
  resourceId?: string;
}

export interface Entitlements {
  features: string[];
  limits: Limits;
}

/** Read afresh each time, so a change of plan applies to the very next request. */
export async function entitlementsOf(ctx: Context, subject: Subject): Promise<Entitlements> {
  const { tenantId, resourceId = tenantId } = subject;
  const [entitlements] = await query<Entitlements>(
    ctx,
    sql`SELECT features, limits
        FROM billing.plan_assignments JOIN billing.plans ON plans.id = plan_id
        WHERE tenant_id = ${tenantId} AND subject_id = ${resourceId}`,
  );
  return entitlements ?? { features: [], limits: {} };
}

export async function requireFeature(
  ctx: Context,
  tenantId: string,
  feature: string,
): Promise<void> {
  const { features } = await entitlementsOf(ctx, { tenantId });
  if (features.includes(feature)) return;
  const { plans, advice } = await upgrades(ctx, (plan) => plan.features.includes(feature));
  const message = `Your plan does not include the feature "${feature}".${advice}`;
  throw new Refusal('ENTITLEMENT_REQUIRED', message, { feature, plans });
}

/** The plans that would lift a refusal: their keys, and a sentence that names them. */
export async function upgrades(
  ctx: Context,
  lifts: (plan: Plan) => boolean,
): Promise<{ plans: string[]; advice: string }> {
  const found = (await listPlans(ctx)).filter(lifts);
  const names = new Intl.ListFormat('en', { type: 'disjunction' }).format(
    found.map(({ name }) => name),
  );
  return { plans: found.map(({ key }) => key), advice: names ? ` Upgrade to ${names}.` : '' };
}

export function upgradesAbove(ctx: Context, key: string, maximum: number) {
  return upgrades(ctx, ({ limits }) => (limits[key] ?? Infinity) > maximum);
}

/** One limit of many tenants at once. A tenant that is absent has no such limit. */
export async function limitOfTenants(
  ctx: Context,
  tenantIds: readonly string[],
  key: string,
): Promise<Map<string, number>> {
  const rows = await query<{ tenantId: string; maximum: number }>(
    ctx,
    sql`SELECT tenant_id, (limits ->> ${key})::bigint AS maximum FROM billing.plan_assignments JOIN billing.plans ON plans.id = plan_id
        WHERE tenant_id = ANY(${tenantIds}) AND subject_id = tenant_id AND limits ? ${key}`,
  );
  return new Map(rows.map(({ tenantId, maximum }) => [tenantId, maximum]));
}
