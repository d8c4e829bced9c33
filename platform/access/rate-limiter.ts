import type pg from 'pg';
import type { Redis } from 'ioredis';
import {
  RateLimiterMemory,
  RateLimiterPostgres,
  RateLimiterRedis,
  type RateLimiterAbstract,
} from 'rate-limiter-flexible';
import { platformSettings } from '../config.js';
import type { Context } from '../context.js';
import { Refusal } from '../errors.js';

export interface Tally {
  /** Requests in the current window, this one included. */
  count: number;
  retryAfterSeconds: number;
}

/** Counts requests in fixed windows. Callers compare, because a limit changes with the plan. */
export interface RateLimiter {
  count(key: string, windowSeconds: number): Promise<Tally>;
  reset(key: string, windowSeconds: number): Promise<void>;
}

/** Processes share their counts through Redis or PostgreSQL. With neither, they stay in memory. */
export function createRateLimiter({ redis, pool }: { redis?: Redis; pool?: pg.Pool }): RateLimiter {
  const limiters = new Map<number, RateLimiterAbstract>();

  function createLimiter(duration: number): RateLimiterAbstract {
    const options = { duration, points: Number.MAX_SAFE_INTEGER, keyPrefix: `atelier:${duration}` };
    const memory = new RateLimiterMemory(options);
    if (redis)
      return new RateLimiterRedis({ ...options, storeClient: redis, insuranceLimiter: memory });
    const table = { schemaName: 'platform', tableName: 'rate_limits', tableCreated: true };
    return pool
      ? new RateLimiterPostgres({ ...options, ...table, storeClient: pool, storeType: 'pool' })
      : memory;
  }

  function limiterFor(duration: number): RateLimiterAbstract {
    const limiter = limiters.get(duration) ?? createLimiter(duration);
    limiters.set(duration, limiter);
    return limiter;
  }

  return {
    async count(key, windowSeconds) {
      const { consumedPoints, msBeforeNext } = await limiterFor(windowSeconds).consume(key);
      return {
        count: consumedPoints,
        retryAfterSeconds: Math.max(1, Math.ceil(msBeforeNext / 1000)),
      };
    },
    async reset(key, windowSeconds) {
      await limiterFor(windowSeconds).delete(key);
    },
  };
}

interface FixedRate {
  /** What is counted, in the plural: "sign-in attempts". */
  name: string;
  limit: number;
  windowSeconds: number;
}

/** Enforces a rate that no plan changes. */
export async function throttle(ctx: Context, rate: FixedRate, subject: string): Promise<void> {
  const tally = await ctx.rateLimiter.count(`${rate.name}:${subject}`, rate.windowSeconds);
  if (tally.count <= rate.limit) return;
  const { retryAfterSeconds } = tally;
  throw new Refusal('RATE_LIMITED', `Too many ${rate.name}. Try again in ${retryAfterSeconds} s.`, {
    retryAfterSeconds,
  });
}

export function resetThrottle(ctx: Context, rate: FixedRate, subject: string): Promise<void> {
  return ctx.rateLimiter.reset(`${rate.name}:${subject}`, rate.windowSeconds);
}

/** Enforces a rate on callers who have not signed in. */
export async function throttleAddress(ctx: Context, rate: FixedRate): Promise<void> {
  if (!platformSettings(ctx).ATELIER_RATE_LIMITS) return;
  await throttle(ctx, rate, ctx.clientAddress ?? 'unknown');
}
