import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { repeat } from '../../../platform/repeat.js';
import { failStep, requeueStep } from './end-step.js';
import type { Step } from './step.entity.js';

/** A step that has taken this many workers down with it is not offered to another. */
const MAX_ATTEMPTS = 3;

/** Takes back the steps of workers that have died or frozen. */
export async function reapExpiredLeases(ctx: Context): Promise<void> {
  const expired = await query<Step>(
    ctx,
    sql`SELECT * FROM jobs.steps WHERE lease_expires_at < now() LIMIT 1000`,
  );
  for (const step of expired) {
    ctx.log.warn({ jobId: step.jobId, attempt: step.attempt }, "a step's lease expired");
    if (step.attempt < MAX_ATTEMPTS) await requeueStep(ctx, step);
    else {
      const message = 'The job was interrupted too many times.';
      await failStep(ctx, step, { reason: 'WORKER_LOST', message });
    }
  }
}

export function runReaper(ctx: Context, stopping: AbortSignal): Promise<void> {
  const repetition = { name: 'the reaper', everyMs: 2000, until: stopping, log: ctx.log };
  return repeat(repetition, () => reapExpiredLeases(ctx));
}
