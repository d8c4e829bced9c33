import type { Context } from '../context.js';
import { query, sql } from '../database/sql.js';

export const HEARTBEAT_MS = 3000;
export const LONG_AGO = sql`now() - interval '15 seconds'`;

/**
 * Graphile Worker keeps a dead worker's tasks locked for four hours. So each worker signs in here
 * every few seconds, and frees the tasks of any that has stopped doing so. The time since locking
 * counts too, for a worker that has taken a task but not yet signed in.
 */
export async function freeDeadWorkers(ctx: Context, ownPoolId: string): Promise<void> {
  await query(
    ctx,
    sql`INSERT INTO platform.queue_workers VALUES (${ownPoolId}, now())
        ON CONFLICT (pool_id) DO UPDATE SET seen_at = now()`,
  );
  await query(ctx, sql`DELETE FROM platform.queue_workers WHERE seen_at < ${LONG_AGO}`);
  await query(
    ctx,
    sql`SELECT graphile_worker.force_unlock_workers(array_agg(DISTINCT locked_by))
        FROM graphile_worker.jobs
        WHERE locked_at < ${LONG_AGO}
          AND locked_by NOT IN (SELECT pool_id FROM platform.queue_workers)
        HAVING count(*) > 0`,
  );
}
