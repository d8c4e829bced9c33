import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { newId } from '../../../platform/ids.js';
import { defineTask, enqueue } from '../../../platform/queue/tasks.js';
import type { ProviderWork } from '../connectors/connector.js';
import type { Job } from '../jobs/job.entity.js';
import type { PlannedStep } from './plan-steps.js';
import type { Step } from './step.entity.js';

/** Announced when a step may have become claimable. */
export const READY_TOPIC = 'steps-ready';
/** Announced with the id of a step that its worker should drop. */
export const STOPPED_TOPIC = 'step-stopped';

/** Added to the rank of a started job's steps: finishing a job comes before starting one. */
export const STARTED_BONUS = 1000;

export const cancelAtProviderTask = defineTask<{ connector: string; work: ProviderWork }>(
  'jobs.cancel-at-provider',
  { maxAttempts: 5 },
);

const ofJob = ({ tenantId, id }: Job) => sql`tenant_id = ${tenantId} AND job_id = ${id}`;

export function announceQueued(tx: Transaction, job: Job): void {
  tx.pubsub.announce(tx, READY_TOPIC);
  tx.pubsub.announce(tx, `jobs:${job.tenantId}`, job.id);
}

export function readSteps(ctx: Context, job: Job): Promise<Step[]> {
  return query<Step>(ctx, sql`SELECT * FROM jobs.steps WHERE ${ofJob(job)} ORDER BY id`);
}

export async function insertSteps(tx: Transaction, job: Job, steps: PlannedStep[]): Promise<void> {
  const rows = steps.map((step) => ({ ...step, id: newId() }));
  await query(
    tx,
    sql`INSERT INTO jobs.steps (id, name, connector, input, needs, is_output, timeout_seconds, requires,
                                uses_tenant_key, tenant_id, job_id, rank, status, ready_at, created_at)
        SELECT id, name, connector, coalesce(input, 'null'), needs, "isOutput", "timeoutSeconds", requires,
               "usesTenantKey", ${job.tenantId}, ${job.id}, ${job.priority}, 'PENDING',
               CASE WHEN needs = '{}' THEN now() END, ${job.createdAt}
        FROM jsonb_to_recordset(${JSON.stringify(rows)}) AS step (
          id uuid, name text, connector text, input jsonb, needs text[], "isOutput" boolean,
          "timeoutSeconds" integer, requires text[], "usesTenantKey" boolean)`,
  );
}

/** Makes claimable the steps whose needs have all completed. */
export async function releaseSteps(tx: Transaction, job: Job): Promise<void> {
  await query(
    tx,
    sql`UPDATE jobs.steps SET ready_at = now()
        WHERE ${ofJob(job)} AND status = 'PENDING' AND ready_at IS NULL
          AND needs <@ ARRAY(SELECT name FROM jobs.steps WHERE ${ofJob(job)} AND status = 'COMPLETED')`,
  );
}

/** For a retry: completed steps stay, and the rest start afresh. */
export async function resetSteps(tx: Transaction, job: Job): Promise<void> {
  await query(
    tx,
    sql`UPDATE jobs.steps
        SET status = 'PENDING', rank = ${job.priority}, progress = 0, failed_tries = 0, failure = NULL,
            exit_code = NULL, provider_work = NULL, unserved_since = NULL, started_at = NULL, finished_at = NULL
        WHERE ${ofJob(job)} AND status <> 'COMPLETED'`,
  );
  await releaseSteps(tx, job);
}

/** Ends a job's unfinished steps, and tells their workers and providers. */
export async function stopSteps(tx: Transaction, job: Job): Promise<void> {
  const stopped = await query<Step>(
    tx,
    sql`UPDATE jobs.steps
        SET status = 'CANCELLED', ready_at = NULL, lease_expires_at = NULL, finished_at = ${tx.clock.now()}
        WHERE ${ofJob(job)} AND status IN ('PENDING', 'PROCESSING')
        RETURNING id, connector, attempt, provider_work`,
  );
  for (const step of stopped) {
    if (step.attempt > 0) tx.pubsub.announce(tx, STOPPED_TOPIC, step.id);
    await cancelAtProviderLater(tx, step);
  }
  // The job may have held the last of its tenant's places.
  tx.pubsub.announce(tx, READY_TOPIC);
}

export async function cancelAtProviderLater(
  tx: Transaction,
  { connector, providerWork: work }: Step,
): Promise<void> {
  if (work) await enqueue(tx, cancelAtProviderTask, { connector, work });
}
