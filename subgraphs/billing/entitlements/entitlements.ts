import type { Context, Transaction } from '../../../platform/context.js';
import { listLoader } from '../../../platform/database/loaders.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { publish } from '../../../platform/events/events.js';
import { defineTask, onTask } from '../../../platform/queue/tasks.js';
import type { Limits, Plan, StatedLimits } from '../catalog/catalog.entities.js';
import { listPlans } from '../catalog/catalog.loaders.js';
import { entitlementsChanged } from '../events.js';
import { sum } from '../money.js';

/** What plans and quotas attach to: a tenant, or one of its resources, such as an event. */
export interface Subject {
  tenantId: string;
  resourceId?: string;
}

export interface Entitlements {
  features: string[];
  limits: Limits;
}

export const isInForce = ({ clock }: Context): Sql =>
  sql`NOT is_refunded AND (expires_at IS NULL OR expires_at > ${clock.now()})`;

const subscriptionsInForce = ({ clock }: Context): Sql =>
  sql`SELECT tenant_id, subject_id, plan_id, quantity FROM billing.subscriptions WHERE entitled_until IS NULL OR entitled_until > ${clock.now()}`;

/** Who has which plan. The default one yields to any plan that is subscribed to. */
export function plansInForce(ctx: Context): Sql {
  return sql`SELECT *, true AS is_subscribed FROM (${subscriptionsInForce(ctx)}) AS subscribed
             UNION ALL
             SELECT tenant_id, subject_id, plan_id, 1, false FROM billing.plan_assignments AS assigned
             WHERE NOT EXISTS (
               SELECT FROM (${subscriptionsInForce(ctx)}) AS paid JOIN billing.plans ON plans.id = paid.plan_id
               WHERE paid.tenant_id = assigned.tenant_id AND paid.subject_id = assigned.subject_id AND NOT is_add_on
             ) OR NOT (SELECT is_default FROM billing.plans WHERE id = assigned.plan_id)`;
}

interface Source {
  subject: string;
  /** Set for a plan proper, which is unlimited in whatever it does not list. */
  planId: string | null;
  isSubscribed: boolean;
  times: number;
  features: string[];
  limits: StatedLimits;
}

const sourcesOf = listLoader(
  (ctx, subjects) => {
    const isAsked = sql`tenant_id = left(subject, 36)::uuid AND subject_id = right(subject, 36)::uuid`;
    return query<Source>(
      ctx,
      sql`SELECT subject, source.* FROM unnest(${subjects}::text[]) AS subject, LATERAL (
            SELECT CASE WHEN NOT is_add_on THEN plan_id END AS plan_id, is_subscribed,
                   CASE WHEN is_per_seat THEN 1 ELSE quantity END AS times, features, limits
            FROM (${plansInForce(ctx)}) AS held JOIN billing.plans ON plans.id = plan_id WHERE ${isAsked}
            UNION ALL
            SELECT NULL, false, 1, features, limits FROM billing.benefits WHERE ${isAsked} AND ${isInForce(ctx)}
          ) AS source`,
    );
  },
  ({ subject }) => subject,
  () => true,
);

/** Features unite and limits add up. A limit that any plan lacks, or any source lifts, is none. */
export function combine(
  sources: Pick<Source, 'planId' | 'times' | 'features' | 'limits'>[],
): Entitlements {
  const limits: Limits = {};
  for (const key of new Set(sources.flatMap((source) => Object.keys(source.limits)))) {
    const isLifted = sources.some(
      (source) =>
        source.limits[key] === null || (source.planId && source.limits[key] === undefined),
    );
    const total = sum(sources.map((source) => (source.limits[key] ?? 0) * source.times));
    if (!isLifted) limits[key] = Math.min(total, Number.MAX_SAFE_INTEGER);
  }
  return { features: [...new Set(sources.flatMap(({ features }) => features))].sort(), limits };
}

/** Read afresh each time, so a change applies to the very next request. */
export async function entitlementsOf(
  ctx: Context,
  { tenantId, resourceId = tenantId }: Subject,
): Promise<Entitlements> {
  return combine(await sourcesOf(ctx, tenantId + resourceId));
}

/** The tenant's plans proper, those that it pays for first. */
export async function plansOfTenant(ctx: Context, tenantId: string): Promise<Plan[]> {
  const [sources, plans] = await Promise.all([sourcesOf(ctx, tenantId + tenantId), listPlans(ctx)]);
  return sources
    .toSorted((a, b) => Number(b.isSubscribed) - Number(a.isSubscribed))
    .flatMap(({ planId }) => plans.find(({ id }) => id === planId) ?? []);
}

/** One limit of many tenants, in one statement. */
export async function limitOfTenants(
  ctx: Context,
  tenantIds: readonly string[],
  key: string,
): Promise<Map<string, number | undefined>> {
  return new Map(
    await Promise.all(
      tenantIds.map(
        async (tenantId) =>
          [tenantId, (await entitlementsOf(ctx, { tenantId })).limits[key]] as const,
      ),
    ),
  );
}

export async function announceEntitlements(tx: Transaction, tenantId: string): Promise<void> {
  tx.pubsub.announce(tx, `entitlements:${tenantId}`);
  await publish(tx, entitlementsChanged, tenantId, {
    features: (await entitlementsOf(tx, { tenantId })).features,
  });
}

export const planChangedTask = defineTask<{ planId: string }>('billing.announce-plan-change');

export const planChange = onTask(planChangedTask, async (ctx, { planId }) => {
  const holders = await query<Subject>(
    ctx,
    sql`SELECT DISTINCT tenant_id FROM (${plansInForce(ctx)}) AS held WHERE plan_id = ${planId}`,
  );
  for (const { tenantId } of holders)
    await transaction(ctx, (tx) => announceEntitlements(tx, tenantId));
});
