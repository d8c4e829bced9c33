import type { Context } from '../../../platform/context.js';
import { perRequest } from '../../../platform/database/loaders.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { repeat } from '../../../platform/repeat.js';
import { StepFailure } from '../connectors/failures.js';
import { pendingInOrder } from '../jobs/job.loaders.js';
import { announceJob, failJob, lockJob } from '../jobs/lifecycle.js';
import type { JobFailure } from '../resolver-types.generated.js';
import { jobSettings } from '../settings.js';
import { IS_ALIVE } from '../workers/workers.js';
import { failStep } from './end-step.js';
import type { Step } from './step.entity.js';

const WORKER_LOST = new StepFailure('SERVICE', 'WORKER_LOST', 'The worker was interrupted.');

/** Takes back the steps of workers that have died or frozen. Each counts as a failed try. */
async function reapExpiredLeases(ctx: Context): Promise<void> {
  const expired = await query<Step>(
    ctx,
    sql`SELECT * FROM jobs.steps WHERE lease_expires_at < now() LIMIT 1000`,
  );
  for (const step of expired) {
    ctx.log.warn({ jobId: step.jobId, attempt: step.attempt }, "a step's lease expired");
    await failStep(ctx, step, WORKER_LOST);
  }
}

/** Marks the steps that no live worker could take, and unmarks those that one now can. */
async function markUnserved(ctx: Context): Promise<void> {
  const changed = await query<{ jobId: string }>(
    ctx,
    sql`WITH unserved AS (
          SELECT requires FROM (SELECT DISTINCT requires FROM jobs.steps WHERE ready_at IS NOT NULL) AS kinds
          WHERE NOT EXISTS (SELECT FROM jobs.workers WHERE ${IS_ALIVE} AND requires <@ provides)
        )
        UPDATE jobs.steps SET unserved_since = CASE WHEN unserved_since IS NULL THEN now() END
        WHERE id IN (
          SELECT id FROM jobs.steps
          WHERE ready_at IS NOT NULL AND (unserved_since IS NULL) = (requires IN (SELECT * FROM unserved))
          FOR NO KEY UPDATE SKIP LOCKED
        ) RETURNING job_id`,
  );
  for (const { jobId } of changed) announceJob(ctx, jobId);
}

const providedByAny = perRequest(async (ctx) => {
  const workers = await query<{ provides: string[] }>(
    ctx,
    sql`SELECT provides FROM jobs.workers WHERE ${IS_ALIVE}`,
  );
  return new Set(workers.flatMap(({ provides }) => provides));
});

export async function noWorkerFailure(ctx: Context, { requires }: Step): Promise<JobFailure> {
  const provided = await providedByAny(ctx);
  const missing = requires.filter((it) => !provided.has(it));
  const what =
    missing.length > 0 ? `the ${missing.slice(0, 5).join(', the ')}` : 'all that the job needs';
  return { class: 'CONFIGURATION', reason: 'NO_WORKER', message: `No worker has ${what}.` };
}

async function failUnserved(ctx: Context): Promise<void> {
  const isOverdue = sql`ready_at IS NOT NULL
    AND unserved_since < now() - make_interval(secs => ${jobSettings(ctx).ATELIER_NO_WORKER_SECONDS})`;
  for (const step of await query<Step>(
    ctx,
    sql`SELECT * FROM jobs.steps WHERE ${isOverdue} LIMIT 1000`,
  )) {
    const failure = await noWorkerFailure(ctx, step);
    await transaction(ctx, async (tx) => {
      const job = await lockJob(tx, step.jobId);
      const [failed] = await query(
        tx,
        sql`UPDATE jobs.steps SET status = 'FAILED', failure = ${failure}, ready_at = NULL, finished_at = ${tx.clock.now()}
            WHERE id = ${step.id} AND ${isOverdue} RETURNING id`,
      );
      if (job && failed) await failJob(tx, job, failure);
    });
  }
}

/** Tells the watchers of the first waiting jobs that they have moved up. Gives the new places. */
async function announceQueuePlaces(
  ctx: Context,
  before: Map<string, number>,
): Promise<Map<string, number>> {
  const waiting = sql`tenant_id IN (SELECT tenant_id FROM jobs.steps WHERE ready_at IS NOT NULL)`;
  const places = await query<{ id: string; position: number }>(
    ctx,
    sql`SELECT id, position FROM (${pendingInOrder(waiting)}) AS queue WHERE position <= 20 LIMIT 500`,
  );
  for (const { id, position } of places) if (before.get(id) !== position) announceJob(ctx, id);
  return new Map(places.map(({ id, position }) => [id, position]));
}

/** Settles steps that are stuck. Every worker runs one, and they may overlap. */
export function runReconciler(ctx: Context, stopping: AbortSignal): Promise<void> {
  let places = new Map<string, number>();
  return repeat(
    { name: 'the reconciler', everyMs: 2000, until: stopping, log: ctx.log },
    async () => {
      await reapExpiredLeases(ctx);
      await markUnserved(ctx);
      await failUnserved(ctx);
      places = await announceQueuePlaces(ctx, places);
    },
  );
}
