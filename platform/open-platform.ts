import type pg from 'pg';
import { Registry } from 'prom-client';
import type { EntitlementPolicy } from './access/entitlement-policy.js';
import { createRateLimiter } from './access/rate-limiter.js';
import { systemClock, type Clock } from './clock.js';
import { httpOrigin, platformSettings } from './config.js';
import type { Platform } from './context.js';
import { createPool, openDatabase } from './database/data-source.js';
import { migrate, refuseNewerDatabase } from './database/migrate.js';
import { Broadcast } from './events/broadcast.js';
import { postgresChannel } from './events/postgres-channel.js';
import { redisChannel } from './events/redis-channel.js';
import type { Logger } from './log.js';
import { createPlatformTables } from './migrations/0001-platform.js';
import { openRedis } from './redis.js';
import { Secrets } from './secrets.js';
import type { Environment } from './settings.js';
import { openStorage } from './storage/open-storage.js';
import type { Subgraph } from './subgraph.js';
import { openTracer } from './telemetry/tracing.js';

export interface PlatformOptions {
  environment: Environment;
  /** What this process is, in logs and traces. */
  role: string;
  databaseUrl: string;
  secret: string;
  subgraphs: readonly Subgraph[];
  entitlements: EntitlementPolicy;
  log: Logger;
  /** Whether other processes serve requests too, so that counters must be shared. */
  distributed: boolean;
  /** True to leave the database as it is, even if it is of an older release. */
  isReadOnly?: boolean;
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
  const pool = createPool(databaseUrl, settings.ATELIER_WORKER_CONCURRENCY + 3, log);
  const redis = settings.REDIS_URL ? await openRedis(settings.REDIS_URL, log) : undefined;
  const platform: Platform = {
    ...basics,
    database,
    storage,
    pubsub: new Broadcast(redis ? redisChannel(redis) : postgresChannel(pool, databaseUrl), log),
    rateLimiter: createRateLimiter({ redis, pool: options.distributed ? pool : undefined }),
    metrics: new Registry(),
    tracer: await openTracer(environment, options.role),
  };
  const close = async () => {
    await Promise.all([platform.pubsub.close(), platform.tracer?.close()]);
    redis?.disconnect();
    await Promise.all([pool.end(), database.destroy()]);
  };

  try {
    await (options.isReadOnly ? refuseNewerDatabase(platform) : migrate(platform, pool));
  } catch (error) {
    await close();
    throw error;
  }
  return { platform, pool, close };
}
