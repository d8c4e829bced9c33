import { requireMember } from '../../../platform/access/principal.js';
import { platformSettings } from '../../../platform/config.js';
import type { Context } from '../../../platform/context.js';
import { Refusal } from '../../../platform/errors.js';
import { entitlementsOf, upgradesAbove } from './entitlements.js';

/**
 * A rate's key says how it is counted: it ends in `PerMinute` or `PerHour`, and is counted for each
 * user unless it starts with `tenant`.
 */
export async function countRequest(ctx: Context, key: string): Promise<void> {
  if (!platformSettings(ctx).ATELIER_RATE_LIMITS) return;
  const { tenantId, userId } = requireMember(ctx);
  const maximum = (await entitlementsOf(ctx, { tenantId })).limits[key];
  if (maximum === undefined) return;

  const counter = key.startsWith('tenant') ? `${key}:${tenantId}` : `${key}:${tenantId}:${userId}`;
  const windowSeconds = key.endsWith('PerHour') ? 3600 : 60;
  const { count, retryAfterSeconds } = await ctx.rateLimiter.count(counter, windowSeconds);
  if (count <= maximum) return;

  const { plans, advice } = await upgradesAbove(ctx, key, maximum);
  const message = `You have reached your plan's rate "${key}" of ${maximum}. Try again in ${retryAfterSeconds} s.${advice}`;
  throw new Refusal('RATE_LIMITED', message, { limit: key, maximum, retryAfterSeconds, plans });
}
