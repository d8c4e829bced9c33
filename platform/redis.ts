import type { Redis } from 'ioredis';
import type { Logger } from './log.js';

/** Commands fail at once while Redis is away, as nothing in it is worth waiting for. */
export async function openRedis(url: string, log: Logger): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    connectTimeout: 2000,
    commandTimeout: 1000,
    retryStrategy: () => 500,
  });
  let isAway = false;
  redis.on('ready', () => (isAway = false));
  redis.on('error', (err) => {
    if (!isAway)
      log.warn({ err }, 'Redis is away: progress is delayed, and rates are counted apart');
    isAway = true;
  });
  await redis.connect().catch(() => undefined);
  return redis;
}
