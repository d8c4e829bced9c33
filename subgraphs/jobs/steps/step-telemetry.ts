import type { Context } from '../../../platform/context.js';
import { sql } from '../../../platform/database/sql.js';
import { secondsSinceOldest, type DatabaseGauge } from '../../../platform/telemetry/metrics.js';
import { traced } from '../../../platform/telemetry/tracing.js';
import type { Claim } from '../workers/claim.js';

const WAITING = sql`jobs.steps WHERE ready_at <= now()`;

export const stepGauges: DatabaseGauge[] = [
  {
    name: 'atelier_steps_waiting',
    help: 'Steps that are ready and wait for a worker.',
    statement: sql`SELECT count(*) AS value FROM ${WAITING}`,
  },
  {
    name: 'atelier_steps_oldest_seconds',
    help: 'How long the oldest of those has waited.',
    statement: secondsSinceOldest(sql`ready_at`, WAITING),
  },
  {
    name: 'atelier_steps_running',
    help: 'Steps that workers hold.',
    statement: sql`SELECT count(*) AS value FROM jobs.steps WHERE lease_expires_at IS NOT NULL`,
  },
];

/** Carries on the trace of the request that submitted the job: its time in the queue, and then the step. */
export function traceStep(
  worker: Context,
  { job, step }: Claim,
  work: (ctx: Context) => Promise<void>,
): Promise<void> {
  const ctx = { ...worker, traceparent: job.traceparent ?? undefined };
  const attributes = { 'job.id': job.id, 'step.name': step.name, attempt: step.attempt };
  const isFirst = step.needs.length === 0 && step.attempt === 1;
  if (isFirst) ctx.tracer?.start('queue', ctx.traceparent, attributes, job.createdAt).end(false);
  return traced(ctx, 'step', attributes, work);
}
