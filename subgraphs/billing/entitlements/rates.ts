import { LRUCache } from 'lru-cache';
import { requireMember } from '../../../platform/access/principal.js';
import { platformSettings } from '../../../platform/config.js';
import type { Context } from '../../../platform/context.js';
import { Refusal } from '../../../platform/errors.js';
import type { Limits } from '../catalog/catalog.entities.js';
import { entitlementsOf } from './entitlements.js';
import { upgradesAbove } from './refusals.js';

/** Every request is counted, so limits are remembered for a moment. A refusal reads them afresh. */
const recentLimits = new LRUCache<string, Limits>({ max: 10_000, ttl: 500 });

/**
 * A rate's key says how it is counted: it ends in `PerMinute` or `PerHour`, and is counted for each
 * user unless it starts with `tenant`.
 */
export async function countRequest(ctx: Context, key: string): Promise<void> {
  if (!platformSettings(ctx).ATELIER_RATE_LIMITS) return;
  const { tenantId, userId } = requireMember(ctx);
  const readLimits = async () => {
    const { limits } = await entitlementsOf(ctx, { tenantId });
    recentLimits.set(tenantId, limits);
    return limits;
  };
  const remembered = (recentLimits.get(tenantId) ?? (await readLimits()))[key];
  if (remembered === undefined) return;

  const counter = key.startsWith('tenant') ? `${key}:${tenantId}` : `${key}:${tenantId}:${userId}`;
  const { count, retryAfterSeconds } = await ctx.rateLimiter.count(
    counter,
    key.endsWith('PerHour') ? 3600 : 60,
  );
  const maximum = count <= remembered ? remembered : ((await readLimits())[key] ?? Infinity);
  if (count <= maximum) return;

  const { plans, advice } = await upgradesAbove(ctx, key, maximum);
  const message = `You have reached your plan's rate "${key}" of ${maximum}. Try again in ${retryAfterSeconds} s.${advice}`;
  throw new Refusal('RATE_LIMITED', message, { limit: key, maximum, retryAfterSeconds, plans });
}
