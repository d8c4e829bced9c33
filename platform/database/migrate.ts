import { runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { systemContext, type Platform } from '../context.js';
import { OperatorError } from '../errors.js';
import { queueLogger } from '../queue/queue-logger.js';
import { query, sql } from './sql.js';
import { transaction } from './transaction.js';

/** Brings the database up to date. It holds a lock, so any number of processes may start at once. */
export async function migrate(platform: Platform, pool: pg.Pool): Promise<void> {
  const lock = await pool.connect();
  try {
    await lock.query(`SELECT pg_advisory_lock(hashtext('atelier migrations'))`);
    await lock.query('CREATE SCHEMA IF NOT EXISTS platform');
    await refuseNewerDatabase(platform);
    await runMigrations({ pgPool: pool, logger: queueLogger(platform.log) });
    await platform.database.runMigrations({ transaction: 'all' });
    await transaction(systemContext(platform), async (tx) => {
      for (const subgraph of platform.subgraphs) await subgraph.seed?.(tx);
    });
  } finally {
    // Closing the connection frees the lock.
    lock.release(true);
  }
}

/** The migrations that have run. */
export async function appliedMigrations(platform: Platform): Promise<string[]> {
  const ctx = systemContext(platform);
  const [table] = await query(
    ctx,
    sql`SELECT WHERE to_regclass('platform.migrations') IS NOT NULL`,
  );
  const rows = table
    ? await query<{ name: string }>(ctx, sql`SELECT name FROM platform.migrations`)
    : [];
  return rows.map(({ name }) => name);
}

export async function refuseNewerDatabase(platform: Platform): Promise<void> {
  const known = platform.database.migrations.map(({ name }) => name);
  const unknown = (await appliedMigrations(platform)).find((name) => !known.includes(name));
  if (unknown) {
    throw new OperatorError(
      `The database was written by a newer release of Atelier (migration ${unknown}). Upgrade Atelier to open it.`,
    );
  }
}

export async function requireMigrated(platform: Platform): Promise<void> {
  const applied = await appliedMigrations(platform);
  if (platform.database.migrations.every(({ name }) => applied.includes(name ?? ''))) return;
  throw new OperatorError('The database lacks migrations of this release. Run "atelier migrate".');
}
