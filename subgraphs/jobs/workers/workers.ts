import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { Worker } from '../resolver-types.generated.js';

export const IS_ALIVE = sql`seen_at > now() - interval '15 seconds'`;

/** How a step's needs and a worker's offers are spelled, so that they compare as sets. */
export function requirement(
  kind: 'connector' | 'model' | 'node' | 'command',
  name: string,
): string {
  // ComfyUI on Windows names a model in a subfolder with a backslash.
  return `${kind} ${name.replaceAll('\\', '/')}`;
}

type WorkerRow = Worker & { provides: string[] };

export function listWorkers(ctx: Context): Promise<WorkerRow[]> {
  return query(
    ctx,
    sql`SELECT *, ${IS_ALIVE} AS is_alive,
               (SELECT count(*) FROM jobs.steps WHERE lease_expires_at IS NOT NULL AND worker_id = workers.id) AS running_steps
        FROM jobs.workers ORDER BY id`,
  );
}

export async function saveWorker(
  ctx: Context,
  worker: Omit<WorkerRow, 'isAlive' | 'seenAt' | 'runningSteps'>,
): Promise<void> {
  const { id, machine, connectors, models, customNodes, provides } = worker;
  await query(
    ctx,
    sql`INSERT INTO jobs.workers (id, machine, connectors, models, custom_nodes, provides, seen_at)
        VALUES (${id}, ${machine}, ${JSON.stringify(connectors)}, ${models}, ${customNodes}, ${provides}, now())
        ON CONFLICT (id) DO UPDATE SET connectors = excluded.connectors, models = excluded.models,
          custom_nodes = excluded.custom_nodes, provides = excluded.provides, seen_at = now()`,
  );
}

export async function forgetDeadWorkers(ctx: Context): Promise<void> {
  await query(ctx, sql`DELETE FROM jobs.workers WHERE seen_at < now() - interval '1 hour'`);
}
