import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import type { Exchange } from '../connectors/connector.js';
import type { StepFailure } from '../connectors/failures.js';
import { connectorNamed } from '../connectors/registry.js';
import type { Job } from '../jobs/job.entity.js';
import { announceJob, completeJob, failJob, lockJob, record } from '../jobs/lifecycle.js';
import { jobSettings } from '../settings.js';
import { stillLeased } from './leases.js';
import { cancelAtProviderLater, readSteps, READY_TOPIC, releaseSteps } from './step-queue.js';
import type { Step, StepResult } from './step.entity.js';

// Each function ends one try, and gives false, having changed nothing, if that try no longer owns
// the step.

/** What a try leaves behind, however it ends. */
export interface Evidence {
  exchanges: Exchange[];
  exitCode: number | null;
}

const NO_EVIDENCE: Evidence = { exchanges: [], exitCode: null };
const LONGEST_WAIT_SECONDS = 3600;

export function completeStep(
  ctx: Context,
  step: Step,
  result: StepResult,
  evidence = NO_EVIDENCE,
): Promise<boolean> {
  const change = sql`status = 'COMPLETED', progress = 100, result = ${result}, failure = NULL, finished_at = ${ctx.clock.now()}`;
  return endTry(ctx, step, change, evidence, async (tx, job, stepCount) => {
    const steps = stepCount === 1 ? [{ ...step, result }] : await readSteps(tx, job);
    if (steps.every((it) => it.result)) return completeJob(tx, job, resultOf(steps));

    const mean = Math.floor(steps.reduce((sum, { progress }) => sum + progress, 0) / steps.length);
    await record(tx, job, `Step ${step.name} completed.`, {
      progress: Math.max(job.progress, mean),
    });
    await releaseSteps(tx, job);
    tx.pubsub.announce(tx, READY_TOPIC);
  });
}

function resultOf(steps: Step[]): StepResult {
  const results = steps.flatMap(({ isOutput, result }) => (isOutput && result) || []);
  return {
    files: results.flatMap(({ files }) => files),
    text: results.findLast(({ text }) => text)?.text,
    data: results.findLast(({ data }) => data)?.data,
  };
}

/** Offers the step again after a wait if the failure may pass, and otherwise fails the job. */
export function failStep(
  ctx: Context,
  step: Step,
  error: StepFailure,
  evidence = NO_EVIDENCE,
): Promise<boolean> {
  const { failure, retryAfterSeconds = 0 } = error;
  const failed = sql`failure = ${failure}, failed_tries = failed_tries + 1`;
  if (
    error.isPermanent ||
    step.failedTries + 1 >= (connectorNamed(ctx, step.connector).tries ?? 3)
  ) {
    const change = sql`${failed}, status = 'FAILED', finished_at = ${ctx.clock.now()}`;
    return endTry(ctx, step, change, evidence, async (tx, job) => {
      await cancelAtProviderLater(tx, step);
      await failJob(tx, job, failure);
    });
  }

  const backoff =
    jobSettings(ctx).ATELIER_RETRY_SECONDS * 2 ** step.failedTries * (1 + Math.random() / 2);
  const wait = Math.min(Math.max(backoff, retryAfterSeconds), LONGEST_WAIT_SECONDS);
  // Work that may still be running is reattached to. Work that has run out of time is not.
  const isAbandoned = failure.class === 'TIMEOUT';
  const change = sql`${failed}, status = 'PENDING', ready_at = now() + make_interval(secs => ${wait}),
                     provider_work = CASE WHEN NOT ${isAbandoned} THEN provider_work END`;
  return endTry(ctx, step, change, evidence, async (tx, job) => {
    if (isAbandoned) await cancelAtProviderLater(tx, step);
    await record(tx, job, `Step ${step.name} will be tried again. ${failure.message}`);
  });
}

/** Hands the step, unharmed, to whichever worker is free next. */
export function handBackStep(ctx: Context, step: Step, evidence: Evidence): Promise<boolean> {
  return endTry(ctx, step, sql`status = 'PENDING', ready_at = now()`, evidence, (tx, job) => {
    announceJob(tx, job.id);
    tx.pubsub.announce(tx, READY_TOPIC);
  });
}

function endTry(
  ctx: Context,
  step: Step,
  change: Sql,
  { exchanges, exitCode }: Evidence,
  then: (tx: Transaction, job: Job, stepCount: number) => Promise<void> | void,
): Promise<boolean> {
  return transaction(ctx, async (tx) => {
    const job = await lockJob(tx, step.jobId);
    const [ended] = await query<{ stepCount: number }>(
      tx,
      sql`UPDATE jobs.steps
          SET ${change}, lease_expires_at = NULL, exit_code = ${exitCode},
              exchanges = jsonb_path_query_array(exchanges || ${JSON.stringify(exchanges)}, '$[last - 19 to last]')
          WHERE ${stillLeased(step)}
          RETURNING (SELECT count(*) FROM jobs.steps WHERE tenant_id = ${step.tenantId} AND job_id = ${step.jobId}) AS step_count`,
    );
    if (!job || !ended) return false;
    await then(tx, job, ended.stepCount);
    return true;
  });
}
