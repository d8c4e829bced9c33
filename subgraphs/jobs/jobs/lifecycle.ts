import type { Context, Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { publish } from '../../../platform/events/events.js';
import { captureHold, releaseHold } from '../../billing/contract.js';
import { jobCancelled, jobCompleted, jobFailed, jobStarted } from '../events.js';
import type { JobFailure, JobStatus } from '../resolver-types.generated.js';
import { stopSteps } from '../steps/step-queue.js';
import type { StepResult } from '../steps/step.entity.js';
import { canBecome } from './job-status.js';
import { Job, type HistoryEntry } from './job.entity.js';

// Each function takes a locked job. Its status, its credits and, through the event, its outputs
// change in one commit: this file is where Atelier's promise is kept.

export async function lockJob(tx: Transaction, id: string): Promise<Job | null> {
  const [job] = await query<Job>(
    tx,
    sql`SELECT * FROM jobs.jobs WHERE id = ${id} FOR NO KEY UPDATE`,
  );
  return job ?? null;
}

export const jobTopic = (jobId: string) => `job:${jobId}`;

/** Wakes the subscribers of `jobUpdated`. */
export function announceJob(ctx: Context, jobId: string): void {
  ctx.pubsub.announce(ctx, jobTopic(jobId));
}

export function historyEntry(ctx: Context, status: JobStatus, message: string): HistoryEntry {
  return { status, message, createdAt: ctx.clock.now().toISOString() };
}

export async function startJob(tx: Transaction, job: Job): Promise<void> {
  await record(tx, job, 'A worker started it.', {
    status: 'PROCESSING',
    startedAt: tx.clock.now(),
  });
  await publish(tx, jobStarted, job.tenantId, { jobId: job.id });
}

export async function completeJob(
  tx: Transaction,
  job: Job,
  result: StepResult,
  message = 'It completed.',
): Promise<void> {
  if (result.files.length === 0) throw new Error(`Job ${job.id} cannot complete with no file.`);
  await record(tx, job, message, {
    status: 'COMPLETED',
    progress: 100,
    result,
    finishedAt: tx.clock.now(),
  });
  await captureHold(tx, job.holdId);
  await publish(tx, jobCompleted, job.tenantId, {
    jobId: job.id,
    userId: job.userId,
    files: result.files,
  });
}

export async function failJob(tx: Transaction, job: Job, failure: JobFailure): Promise<void> {
  await record(tx, job, failure.message, { status: 'FAILED', failure, finishedAt: tx.clock.now() });
  await stopSteps(tx, job);
  await releaseHold(tx, job.holdId);
  await publish(tx, jobFailed, job.tenantId, { jobId: job.id, ...failure });
}

export async function callOffJob(tx: Transaction, job: Job): Promise<void> {
  await record(tx, job, 'It was cancelled.', { status: 'CANCELLED', finishedAt: tx.clock.now() });
  await stopSteps(tx, job);
  await releaseHold(tx, job.holdId);
  await publish(tx, jobCancelled, job.tenantId, { jobId: job.id });
}

/** Changes a job, and adds a line to its history. */
export async function record(
  tx: Transaction,
  job: Job,
  message: string,
  change: Partial<Job> = {},
): Promise<void> {
  const { status = job.status } = change;
  if (change.status && !canBecome(job.status, status)) {
    throw new Error(`Job ${job.id} cannot go from ${job.status} to ${status}.`);
  }
  await updateRow(tx, Job, job, {
    ...change,
    history: [...job.history, historyEntry(tx, status, message)],
  });
  announceJob(tx, job.id);
}
