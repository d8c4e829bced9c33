import type { Context } from '../../../platform/context.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import type { CreditUsageDay } from '../resolver-types.generated.js';

const MAX_DAYS = 366;

export function dailyUsage(
  ctx: Context,
  tenantId: string,
  days: number,
): Promise<CreditUsageDay[]> {
  if (days < 1 || days > MAX_DAYS) {
    throw new UserError('INVALID_INPUT', `days must be from 1 to ${MAX_DAYS}.`);
  }
  // Steps of 24 hours, since "1 day" would follow the connection's time zone.
  return query(
    ctx,
    sql`SELECT starts_at, (
          SELECT coalesce(-sum(amount), 0) FROM billing.entries
          WHERE tenant_id = ${tenantId} AND ${tenantCondition(ctx)} AND kind = 'CONSUMPTION'
            AND created_at >= starts_at AND created_at < starts_at + interval '24 hours'
        ) AS credits
        FROM generate_series(${days}::integer - 1, 0, -1) AS days_ago, LATERAL (
          SELECT date_trunc('day', ${ctx.clock.now()}::timestamptz, 'UTC')
                 - days_ago * interval '24 hours' AS starts_at
        ) AS day
        ORDER BY starts_at`,
  );
}
