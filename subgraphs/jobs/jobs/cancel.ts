import { requireOwnerOrAdmin } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { hasEnded } from './job-status.js';
import { Job } from './job.entity.js';
import { callOffJob } from './lifecycle.js';

export function jobEnded({ status }: Job): UserError {
  return new UserError('JOB_ENDED', `The job has already ended as ${status}.`, { status: 409 });
}

/** The job's lock decides a race with its completion: whichever comes second finds it ended. */
export function cancelJob(ctx: Context, id: string): Promise<Job> {
  return transaction(ctx, async (tx) => {
    const job = await requireScoped(tx, Job, id, { lock: true });
    requireOwnerOrAdmin(tx, job.userId);
    if (job.status === 'CANCELLED') return job;
    if (hasEnded(job)) throw jobEnded(job);
    await callOffJob(tx, job);
    return job;
  });
}

/** For a caller that is removing what some jobs work on, and has checked whose they are. */
export async function cancelIfUnfinished(tx: Transaction, ids: readonly string[]): Promise<void> {
  // All the jobs before any wallet, to keep to the order of locks.
  const jobs = await query<Job>(
    tx,
    sql`SELECT * FROM jobs.jobs WHERE id = ANY(${ids}) ORDER BY id FOR NO KEY UPDATE`,
  );
  for (const job of jobs) if (!hasEnded(job)) await callOffJob(tx, job);
}
