import type { Context, Transaction } from '../../../platform/context.js';
import { publish } from '../../../platform/events/events.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { captureHold, releaseHold } from '../../billing/contract.js';
import { jobCompleted, jobFailed, jobStarted } from '../events.js';
import type { JobFailure } from '../resolver-types.generated.js';
import { canBecome } from './job-status.js';
import { Job } from './job.entity.js';

// Each function takes a locked job. Its status, its credits and, through the event, its outputs
// change in one commit: this file is where Atelier's promise is kept.

export function lockJob({ db }: Transaction, id: string): Promise<Job | null> {
  return db.findOne(Job, { where: { id }, lock: { mode: 'for_no_key_update' } });
}

/** Wakes the subscribers of `jobUpdated`. */
export function announceJob(ctx: Context, jobId: string): Promise<void> {
  return ctx.pubsub.announce(ctx, `job:${jobId}`);
}

export async function startJob(tx: Transaction, job: Job): Promise<void> {
  await move(tx, job, { status: 'PROCESSING', startedAt: tx.clock.now() });
  await publish(tx, jobStarted, job.tenantId, { jobId: job.id });
}

export async function completeJob(tx: Transaction, job: Job, files: StoredFile[]): Promise<void> {
  await move(tx, job, { status: 'COMPLETED', progress: 100, finishedAt: tx.clock.now() });
  await captureHold(tx, job.holdId);
  await publish(tx, jobCompleted, job.tenantId, { jobId: job.id, userId: job.userId, files });
}

export async function failJob(tx: Transaction, job: Job, failure: JobFailure): Promise<void> {
  await move(tx, job, { status: 'FAILED', failure, finishedAt: tx.clock.now() });
  await releaseHold(tx, job.holdId);
  await publish(tx, jobFailed, job.tenantId, { jobId: job.id, ...failure });
}

async function move(tx: Transaction, job: Job, change: Partial<Job> & Pick<Job, 'status'>) {
  if (!canBecome(job.status, change.status)) {
    throw new Error(`Job ${job.id} cannot go from ${job.status} to ${change.status}.`);
  }
  await tx.db.update(Job, job.id, change);
  Object.assign(job, change);
  await announceJob(tx, job.id);
}
