import { collectDefaultMetrics, Gauge } from 'prom-client';
import { systemContext, type Platform } from '../context.js';
import { queryOne, sql, type Sql } from '../database/sql.js';
import { errorMessage, OperatorError } from '../errors.js';
import { createServer } from '../http/server.js';
import { telemetrySettings } from './settings.js';

/** A number that describes the whole installation. Workers read it from the database when scraped. */
export interface DatabaseGauge {
  readonly name: string;
  readonly help: string;
  /** Gives one row, whose `value` is null for 0. */
  readonly statement: Sql;
}

const DUE_TASKS = sql`graphile_worker.jobs WHERE run_at <= now() AND locked_at IS NULL AND attempts < max_attempts`;

const QUEUE_GAUGES: DatabaseGauge[] = [
  {
    name: 'atelier_tasks_waiting',
    help: 'Background tasks that are due and not yet running.',
    statement: sql`SELECT count(*) AS value FROM ${DUE_TASKS}`,
  },
  {
    name: 'atelier_tasks_oldest_seconds',
    help: 'How long the oldest of those has been due.',
    statement: secondsSinceOldest(sql`run_at`, DUE_TASKS),
  },
];

export function secondsSinceOldest(column: Sql, rows: Sql): Sql {
  return sql`SELECT extract(epoch FROM now() - min(${column}))::float8 AS value FROM ${rows}`;
}

export function addDatabaseGauges(platform: Platform): void {
  const ctx = systemContext(platform);
  for (const { name, help, statement } of [
    ...QUEUE_GAUGES,
    ...platform.subgraphs.flatMap(({ gauges = [] }) => gauges),
  ]) {
    new Gauge({
      name,
      help,
      registers: [platform.metrics],
      async collect() {
        this.set((await queryOne<{ value: number | null }>(ctx, statement)).value ?? 0);
      },
    });
  }
}

/** Serves `/metrics` on a port of its own, if one is set. Gives the function that stops it. */
export async function serveMetrics(platform: Platform): Promise<() => Promise<void>> {
  const { ATELIER_METRICS_HOST: host, ATELIER_METRICS_PORT: port } = telemetrySettings(platform);
  if (port === undefined) return () => Promise.resolve();
  const { metrics } = platform;
  collectDefaultMetrics({ register: metrics });
  const server = createServer(platform);
  server.get('/metrics', async (_request, reply) =>
    reply.type(metrics.contentType).send(await metrics.metrics()),
  );
  await server.listen({ host, port }).catch((error: unknown) => {
    throw new OperatorError(
      `Cannot serve metrics on ${host}:${port} (ATELIER_METRICS_PORT): ${errorMessage(error)}`,
    );
  });
  return () => server.close();
}
