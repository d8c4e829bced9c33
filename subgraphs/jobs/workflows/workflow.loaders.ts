import type { Context } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { query, sql } from '../../../platform/database/sql.js';
import { isStorableText } from '../../../platform/input.js';
import type { Workflow } from './workflow.entity.js';

const NOBODY = '00000000-0000-0000-0000-000000000000';

const workflowByKey = rowLoader(
  (ctx, keys) =>
    query<Workflow & { key: string }>(
      ctx,
      sql`SELECT key, found.* FROM unnest(${keys}::text[]) AS key, LATERAL (
          SELECT * FROM jobs.workflows
          WHERE (tenant_id = left(key, 36)::uuid OR tenant_id IS NULL)
            AND name = substr(key, 37) AND archived_at IS NULL
          ORDER BY tenant_id NULLS LAST LIMIT 1
        ) AS found`,
    ),
  ({ key }) => key,
  isStorableText,
);

/** The tenant's own workflow of that name, or else the published one. The caller vouches for the tenant. */
export function workflowNamed(
  ctx: Context,
  tenantId: string | null,
  name: string,
): Promise<Workflow | null> {
  return workflowByKey(ctx, (tenantId ?? NOBODY) + name);
}
