import { IsNull } from 'typeorm';
import { query, sql } from '../../platform/database/sql.js';
import { eraseRows, exportRows } from '../../platform/database/tenant-rows.js';
import { tenantsOfKeys } from '../../platform/storage/storage.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { ProviderKey } from './connectors/provider-key.entity.js';
import { cancelIfUnfinished } from './jobs/cancel.js';
import { Job } from './jobs/job.entity.js';
import { LogLine } from './logs/log-line.entity.js';
import { RESULTS_AREA } from './steps/results.js';
import { Step } from './steps/step.entity.js';
import { Workflow } from './workflows/workflow.entity.js';

export const jobFiles: Subgraph['files'] = {
  areas: [RESULTS_AREA],
  async named(ctx, keys) {
    const ofTenants = sql`tenant_id = ANY(${tenantsOfKeys(keys)})`;
    const rows = await query<{ key: string }>(
      ctx,
      sql`SELECT file ->> 'key' AS key FROM (
            SELECT result FROM jobs.steps WHERE ${ofTenants} UNION ALL SELECT result FROM jobs.jobs WHERE ${ofTenants}
          ) AS results, jsonb_array_elements(result -> 'files') AS file
          WHERE file ->> 'key' = ANY(${keys})`,
    );
    return rows.map(({ key }) => key);
  },
};

export const jobTenantData: Subgraph['tenantData'] = {
  export: (ctx, tenantId) =>
    exportRows(ctx, tenantId, {
      workflows: Workflow,
      jobs: Job,
      jobSteps: Step,
      jobLogLines: LogLine,
    }),
  async erase(tx, tenantId) {
    const unfinished = await tx.db.findBy(Job, { tenantId, finishedAt: IsNull() });
    await cancelIfUnfinished(
      tx,
      unfinished.map(({ id }) => id),
    );
    await eraseRows(tx, tenantId, [Job, Workflow, ProviderKey]);
  },
};
