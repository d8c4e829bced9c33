import type { Context } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { announceJob, lockJob, startJob } from '../jobs/lifecycle.js';
import type { StepAddress } from './step-queue.js';
import type { Step } from './step.entity.js';

export const HEARTBEAT_MS = 3000;
const LEASE_END = sql`now() + interval '12 seconds'`;

/** Matches the step only while this attempt still owns it. */
export function stillLeased({ id, attempt }: Step): Sql {
  return sql`steps.id = ${id} AND steps.attempt = ${attempt} AND steps.status = 'PROCESSING'`;
}

/** Takes a pending step. Gives null if another worker has, since a task may run twice. */
export function claimStep(ctx: Context, { jobId, stepId }: StepAddress): Promise<Step | null> {
  return transaction(ctx, async (tx) => {
    const job = await lockJob(tx, jobId);
    const [step] = await query<Step>(
      tx,
      sql`UPDATE jobs.steps
          SET status = 'PROCESSING', attempt = attempt + 1, lease_expires_at = ${LEASE_END}
          WHERE id = ${stepId} AND status = 'PENDING' RETURNING *`,
    );
    if (!job || !step) return null;
    await (job.status === 'PENDING' ? startJob(tx, job) : announceJob(tx, jobId));
    return step;
  });
}

/** Says whether the lease is still ours. */
export async function renewLease(ctx: Context, step: Step): Promise<boolean> {
  const renewed = await query(
    ctx,
    sql`UPDATE jobs.steps SET lease_expires_at = ${LEASE_END}
        WHERE ${stillLeased(step)} RETURNING id`,
  );
  return renewed.length > 0;
}

/** Progress never goes back, and 100 is kept for the commit that completes the job. */
export function recordProgress(ctx: Context, step: Step, percent: number): Promise<void> {
  const progress = Math.min(Math.max(Math.floor(percent) || 0, 0), 99);
  return transaction(ctx, async (tx) => {
    await lockJob(tx, step.jobId);
    const [advanced] = await query(
      tx,
      sql`WITH step AS (
            UPDATE jobs.steps SET progress = ${progress}
            WHERE ${stillLeased(step)} AND progress < ${progress} RETURNING job_id
          )
          UPDATE jobs.jobs SET progress = ${progress} FROM step WHERE id = job_id RETURNING id`,
    );
    if (advanced) await announceJob(tx, step.jobId);
  });
}
