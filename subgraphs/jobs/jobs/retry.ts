import { requireOwnerOrAdmin } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { holdCredits } from '../../billing/contract.js';
import { jobRetried } from '../events.js';
import type { JobRetryInput } from '../resolver-types.generated.js';
import { announceQueued, readSteps, resetSteps } from '../steps/step-queue.js';
import { summaryOf } from '../steps/step.entity.js';
import { canBecome } from './job-status.js';
import { Job } from './job.entity.js';
import { record } from './lifecycle.js';

const MAX_RETRIES = 3;

export function retryJob(ctx: Context, input: JobRetryInput): Promise<Job> {
  return transaction(ctx, async (tx) => {
    const job = await requireScoped(tx, Job, input.id, { lock: true });
    requireOwnerOrAdmin(tx, job.userId);
    await idempotent(tx, { operation: 'jobRetry', input, tenantId: job.tenantId }, async () => {
      await startAttempt(tx, job);
      return job.attempt;
    });
    return job;
  });
}

async function startAttempt(tx: Transaction, job: Job): Promise<void> {
  const { id, tenantId, userId, price, attempt, status, failure, startedAt, finishedAt } = job;
  if (!canBecome(status, 'PENDING')) {
    throw new UserError('JOB_NOT_RETRYABLE', 'Only a failed or cancelled job can be retried.');
  }
  if (attempt > MAX_RETRIES) {
    throw new UserError('RETRY_LIMIT_REACHED', `A job can be retried ${MAX_RETRIES} times.`);
  }

  const steps = (await readSteps(tx, job)).map(summaryOf);
  const holdId = await holdCredits(tx, {
    tenantId,
    userId,
    amount: price,
    purposeId: id,
    description: job.workflowLabel,
  });
  await record(tx, job, 'It was retried.', {
    status: 'PENDING',
    holdId,
    attempt: attempt + 1,
    progress: 0,
    failure: null,
    startedAt: null,
    finishedAt: null,
    earlierAttempts: [
      ...job.earlierAttempts,
      { attempt, status, failure, startedAt, finishedAt, steps },
    ],
  });
  await resetSteps(tx, job);
  announceQueued(tx, job);
  await publish(tx, jobRetried, tenantId, { jobId: id, attempt: job.attempt, price });
}
