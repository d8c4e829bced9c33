import type { Context } from '../../../platform/context.js';
import { rowLoader, scopedListLoader, scopedLoader } from '../../../platform/database/loaders.js';
import { firstOf, pooledLoader } from '../../../platform/database/pooled-loader.js';
import { isOfVisibleTenant, tenantCondition } from '../../../platform/database/scope.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import type { Exchange } from '../connectors/connector.js';
import { Step } from '../steps/step.entity.js';
import { Job } from './job.entity.js';

export const jobById = scopedLoader(Job);
export const stepsOfJob = scopedListLoader(Step, 'jobId');

/** Pending jobs, each with its place among its tenant's. */
export function pendingInOrder(condition: Sql): Sql {
  return sql`SELECT id, created_at,
                    row_number() OVER (PARTITION BY tenant_id ORDER BY priority DESC, id) AS position
             FROM jobs.jobs WHERE status = 'PENDING' AND ${condition}`;
}

export const queuePlaceOf = rowLoader(
  (ctx, ids) =>
    query<{ id: string; position: number }>(
      ctx,
      sql`SELECT * FROM (${pendingInOrder(tenantCondition(ctx))}) AS queue WHERE id = ANY(${ids})`,
    ),
  ({ id }) => id,
);

export const exchangesOfStep = rowLoader(
  (ctx, ids) =>
    query<{ id: string; exchanges: Exchange[] }>(
      ctx,
      sql`SELECT id, exchanges FROM jobs.steps WHERE id = ANY(${ids}) AND ${tenantCondition(ctx)}`,
    ),
  ({ id }) => id,
);

const BRIEF_FIELDS = new Set(['__typename', 'id', 'status', 'progress', 'owner', 'workflowLabel']);

/** Has only what those fields need. */
export const briefJobById = firstOf(
  pooledLoader({
    fetch: (source, ids) =>
      query<Job>(
        source,
        sql`SELECT id, tenant_id, user_id, status, progress, workflow_label FROM jobs.jobs WHERE id = ANY(${ids})`,
      ),
    idOf: (job) => job.id,
    isVisible: isOfVisibleTenant,
  }),
);

/** Most of a job's row is documents, which a list of outputs seldom shows. */
export function jobEntity(
  ctx: Context,
  id: string,
  fields?: readonly string[],
): Promise<Job | null> {
  return (fields?.every((name) => BRIEF_FIELDS.has(name)) ? briefJobById : jobById)(ctx, id);
}
