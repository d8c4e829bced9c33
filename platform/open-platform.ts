import type pg from 'pg';
import type { EntitlementPolicy } from './access/entitlement-policy.js';
import { createRateLimiter } from './access/rate-limiter.js';
import { systemClock, type Clock } from './clock.js';
import { httpOrigin, platformSettings } from './config.js';
import type { Platform } from './context.js';
import { createPool, openDatabase } from './database/data-source.js';
import { migrate } from './database/migrate.js';
import { PostgresPubSub } from './events/postgres-pubsub.js';
import type { Logger } from './log.js';
import { createPlatformTables } from './migrations/0001-platform.js';
import { Secrets } from './secrets.js';
import type { Environment } from './settings.js';
import { openStorage } from './storage/open-storage.js';
import type { Subgraph } from './subgraph.js';

export interface PlatformOptions {
  environment: Environment;
  databaseUrl: string;
  secret: string;
  subgraphs: readonly Subgraph[];
  entitlements: EntitlementPolicy;
  log: Logger;
  /** Whether other processes serve requests too, so that counters must be shared. */
  distributed: boolean;
  clock?: Clock;
}

export interface OpenPlatform {
  platform: Platform;
  /** For libraries that run their own SQL. Being apart, they never wait behind a request. */
  pool: pg.Pool;
  close: () => Promise<void>;
}

/** Connects to the database and brings it up to date. */
export async function openPlatform(options: PlatformOptions): Promise<OpenPlatform> {
  const { environment, databaseUrl, subgraphs, entitlements, log, clock = systemClock } = options;
  const settings = platformSettings({ environment });
  const secrets = new Secrets(options.secret);
  const publicUrl =
    settings.ATELIER_PUBLIC_URL ?? httpOrigin(settings.ATELIER_HOST, settings.ATELIER_PORT);
  const basics = { environment, publicUrl, clock, log, secrets, subgraphs, entitlements };
  const storage = await openStorage(basics);

  const database = await openDatabase({
    url: databaseUrl,
    poolSize: settings.ATELIER_DATABASE_POOL_SIZE,
    tables: subgraphs.flatMap(({ tables }) => tables),
    migrations: [createPlatformTables, ...subgraphs.flatMap(({ migrations }) => migrations)],
    log,
  });
  const pool = createPool(databaseUrl, settings.ATELIER_WORKER_CONCURRENCY + 2, log);
  const platform: Platform = {
    ...basics,
    database,
    storage,
    pubsub: new PostgresPubSub(databaseUrl, log),
    rateLimiter: createRateLimiter(options.distributed ? pool : undefined),
  };
  const close = async () => {
    await Promise.all([platform.pubsub.close(), pool.end(), database.destroy()]);
  };

  try {
    await migrate(platform, pool);
  } catch (error) {
    await close();
    throw error;
  }
  return { platform, pool, close };
}
