import type { Context } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { announceJob } from '../jobs/lifecycle.js';
import type { Step } from './step.entity.js';

export const HEARTBEAT_MS = 3000;
export const LEASE_END = sql`now() + interval '12 seconds'`;

/** Matches the step only while this attempt still owns it. */
export function stillLeased({ id, attempt }: Step): Sql {
  return sql`steps.id = ${id} AND steps.attempt = ${attempt} AND steps.status = 'PROCESSING'`;
}

/** Renews the lease, along with any other change. Says whether it is still ours. */
export async function renewLease(
  ctx: Context,
  step: Step,
  work = step.providerWork,
): Promise<boolean> {
  const renewed = await query(
    ctx,
    sql`UPDATE jobs.steps SET lease_expires_at = ${LEASE_END}, provider_work = coalesce(${work}, provider_work)
        WHERE ${stillLeased(step)} RETURNING id`,
  );
  return renewed.length > 0;
}

/**
 * A job's progress is the mean of its steps'. It never goes back, and 100 is kept for the commit that
 * completes the job. The job's row is locked first, as everywhere. Progress is not worth waiting for
 * the disk.
 */
export async function recordProgress(ctx: Context, step: Step, progress: number): Promise<void> {
  const [advanced] = await query(
    ctx,
    sql`WITH job AS (
          SELECT id FROM jobs.jobs WHERE id = ${step.jobId} FOR NO KEY UPDATE
        ), step AS (
          UPDATE jobs.steps SET progress = ${progress} FROM job
          WHERE job_id = job.id AND ${stillLeased(step)} AND progress < ${progress}
          RETURNING job_id
        )
        UPDATE jobs.jobs SET progress = greatest(progress, (
          SELECT floor(avg(CASE WHEN id = ${step.id} THEN ${progress} ELSE progress END))
          FROM jobs.steps WHERE tenant_id = ${step.tenantId} AND job_id = ${step.jobId}
        ))
        FROM step WHERE id = step.job_id RETURNING set_config('synchronous_commit', 'off', true)`,
  );
  if (advanced) announceJob(ctx, step.jobId);
}
