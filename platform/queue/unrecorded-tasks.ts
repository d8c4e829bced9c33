import type { WorkerEvents } from 'graphile-worker';
import type { Context } from '../context.js';
import { query, sql } from '../database/sql.js';
import { LONG_AGO } from './free-dead-workers.js';

const RECORDING_FRAME = /\bbatch(Complete|Fail)Jobs\b/;

/**
 * When the database is lost just as Graphile Worker takes a task or records its end, the task stays
 * locked by a living worker, and the failed statement's rejection ends the process. This outlives the
 * rejection, and gives the function that frees such tasks.
 */
export function watchForUnrecordedTasks(
  ctx: Context,
  events: WorkerEvents,
): (ownPoolId: string) => Promise<void> {
  process.on('unhandledRejection', (err) => {
    if (!(err instanceof Error && RECORDING_FRAME.test(err.stack ?? ''))) throw err;
    ctx.log.warn({ err }, 'the end of a task was not recorded, so it will run again');
  });

  const running = new Set<string>();
  events.on('job:start', ({ job }) => running.add(job.id));
  events.on('job:complete', ({ job }) => running.delete(job.id));

  return async (ownPoolId) => {
    // Its public functions can only unlock all of a worker's tasks at once.
    await query(
      ctx,
      sql`UPDATE graphile_worker._private_jobs SET locked_by = NULL, locked_at = NULL
          WHERE locked_by = ${ownPoolId} AND locked_at < ${LONG_AGO}
            AND id <> ALL (${[...running]}::bigint[])`,
    );
  };
}
