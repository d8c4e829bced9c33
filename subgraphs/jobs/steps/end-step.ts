import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { Job } from '../jobs/job.entity.js';
import { announceJob, completeJob, failJob, lockJob } from '../jobs/lifecycle.js';
import type { JobFailure } from '../resolver-types.generated.js';
import { stillLeased } from './leases.js';
import { queueStep } from './step-queue.js';
import type { Step } from './step.entity.js';

// Each function ends one attempt, and gives false, having changed nothing, if that attempt no
// longer owns the step.

export function completeStep(ctx: Context, step: Step, files: StoredFile[]): Promise<boolean> {
  const change = sql`status = 'COMPLETED', progress = 100, output_files = ${JSON.stringify(files)}`;
  return endAttempt(ctx, step, change, (tx, job) => completeJob(tx, job, files));
}

export function failStep(ctx: Context, step: Step, failure: JobFailure): Promise<boolean> {
  return endAttempt(ctx, step, sql`status = 'FAILED'`, (tx, job) => failJob(tx, job, failure));
}

/** Hands the step to whichever worker is free next. */
export function requeueStep(ctx: Context, step: Step): Promise<boolean> {
  return endAttempt(ctx, step, sql`status = 'PENDING'`, async (tx) => {
    await queueStep(tx, step);
    await announceJob(tx, step.jobId);
  });
}

function endAttempt(
  ctx: Context,
  step: Step,
  change: Sql,
  then: (tx: Transaction, job: Job) => Promise<void>,
): Promise<boolean> {
  return transaction(ctx, async (tx) => {
    const job = await lockJob(tx, step.jobId);
    const [ended] = await query(
      tx,
      sql`UPDATE jobs.steps SET ${change}, lease_expires_at = NULL
          WHERE ${stillLeased(step)} RETURNING id`,
    );
    if (!job || !ended) return false;
    await then(tx, job);
    return true;
  });
}
