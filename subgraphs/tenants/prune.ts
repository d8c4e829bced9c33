import type { Context } from '../../platform/context.js';
import { query, sql } from '../../platform/database/sql.js';
import { pruneDeliveries } from './webhooks/deliveries.js';

/** Removes what has expired, and so can no longer be used anyway. */
export async function pruneExpired(ctx: Context): Promise<void> {
  const tables = [
    sql`sessions`,
    sql`mailed_tokens`,
    sql`oauth_records`,
    sql`invitations`,
    sql`photo_uploads`,
  ];
  for (const table of tables)
    await query(ctx, sql`DELETE FROM tenants.${table} WHERE expires_at < ${ctx.clock.now()}`);
  await pruneDeliveries(ctx);
}
