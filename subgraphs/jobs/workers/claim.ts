import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { limitOfTenants } from '../../billing/contract.js';
import type { Connector } from '../connectors/connector.js';
import type { Job } from '../jobs/job.entity.js';
import { announceJob, startJob } from '../jobs/lifecycle.js';
import { LEASE_END } from '../steps/leases.js';
import { STARTED_BONUS } from '../steps/step-queue.js';
import type { Step } from '../steps/step.entity.js';
import { shareFairly, type Candidate } from './fair-share.js';

export interface Claim {
  job: Job;
  step: Step;
}

export interface Claimant {
  workerId: string;
  slots: number;
  connectors: readonly Connector[];
  /** For each connector, the tenant that this worker served last. Their turn comes last. */
  lastServed: Map<string, string>;
}

/**
 * Takes the steps that this worker should run next. A queue of opaque tasks cannot choose by model,
 * cap or tenant, which is why steps are claimed from their own table.
 */
export function claimSteps(ctx: Context, claimant: Claimant): Promise<Claim[]> {
  return transaction(ctx, async (tx) => {
    // Workers take turns, so that the counts below are still true when the claims commit.
    await lockName(tx, 'claiming steps');
    const connectors = await roomInConnectors(tx, claimant);
    const candidates = await findCandidates(tx, claimant, [...connectors.keys()]);
    if (candidates.length === 0) return [];

    const tenantIds = [...new Set(candidates.map(({ tenantId }) => tenantId))];
    const limits = await limitOfTenants(tx, tenantIds, 'runningJobs');
    const tenants = new Map(
      candidates.map(({ tenantId, running }) => [
        tenantId,
        (limits.get(tenantId) ?? Infinity) - running,
      ]),
    );
    const waitsLonger = ({ tenantId, connector }: Candidate) =>
      tenantId > (claimant.lastServed.get(connector) ?? '');
    const inTurn = [
      ...candidates.filter(waitsLonger),
      ...candidates.filter((step) => !waitsLonger(step)),
    ];

    const chosen = shareFairly(inTurn, { slots: claimant.slots, connectors, tenants });
    for (const { connector, tenantId } of chosen) claimant.lastServed.set(connector, tenantId);
    return chosen.length > 0 ? lease(tx, claimant.workerId, chosen) : [];
  });
}

/** A local connector's cap is this worker's own. A hosted one's is shared, like its account. */
async function roomInConnectors(
  tx: Transaction,
  { workerId, connectors }: Claimant,
): Promise<Map<string, number>> {
  const counts = await query<{ connector: string; everywhere: number; here: number }>(
    tx,
    sql`SELECT connector, count(*) AS everywhere, count(*) FILTER (WHERE worker_id = ${workerId}) AS here
        FROM jobs.steps WHERE lease_expires_at IS NOT NULL GROUP BY connector`,
  );
  return new Map(
    connectors.flatMap(({ name, concurrency, isLocal }) => {
      const running =
        counts.find(({ connector }) => connector === name)?.[isLocal ? 'here' : 'everywhere'] ?? 0;
      return running < concurrency ? [[name, concurrency - running]] : [];
    }),
  );
}

/** Each waiting tenant's best steps. The recursion hops from tenant to tenant along the index. */
function findCandidates(tx: Transaction, { workerId, slots }: Claimant, connectors: string[]) {
  const firstWaiting = (condition: Sql) =>
    sql`(SELECT tenant_id FROM jobs.steps WHERE ready_at IS NOT NULL AND ${condition} ORDER BY tenant_id LIMIT 1)`;
  return query<Candidate & { running: number }>(
    tx,
    sql`WITH RECURSIVE waiting (tenant) AS (
          SELECT ${firstWaiting(sql`true`)}
          UNION ALL
          SELECT ${firstWaiting(sql`tenant_id > tenant`)} FROM waiting WHERE tenant IS NOT NULL
        )
        SELECT best.id, job_id, tenant_id, connector, rank > ${STARTED_BONUS} AS is_started, running
        FROM waiting,
          LATERAL (SELECT count(*) AS running FROM jobs.jobs WHERE tenant_id = tenant AND status = 'PROCESSING') AS load,
          LATERAL (
            SELECT id, job_id, tenant_id, connector, rank FROM jobs.steps
            WHERE tenant_id = tenant AND ready_at <= now() AND connector = ANY(${connectors})
              AND requires <@ (SELECT provides FROM jobs.workers WHERE id = ${workerId})
            ORDER BY rank DESC, id LIMIT ${slots}
          ) AS best
        ORDER BY tenant_id, rank DESC, best.id`,
  );
}

async function lease(tx: Transaction, workerId: string, chosen: Candidate[]): Promise<Claim[]> {
  // A job that someone else has locked is left for the next round: every worker waits on this one.
  const jobs = await query<Job>(
    tx,
    sql`SELECT * FROM jobs.jobs WHERE id = ANY(${chosen.map(({ jobId }) => jobId)}) FOR NO KEY UPDATE SKIP LOCKED`,
  );
  const steps = await query<Step>(
    tx,
    sql`UPDATE jobs.steps
        SET status = 'PROCESSING', attempt = attempt + 1, worker_id = ${workerId}, ready_at = NULL,
            unserved_since = NULL, lease_expires_at = ${LEASE_END}, started_at = ${tx.clock.now()}
        WHERE id = ANY(${chosen.map(({ id }) => id)}) AND job_id = ANY(${jobs.map(({ id }) => id)})
          AND ready_at <= now()
        RETURNING *`,
  );

  const claims = jobs.flatMap((job) =>
    steps.filter(({ jobId }) => jobId === job.id).map((step) => ({ job, step })),
  );
  const started = new Set(claims.map(({ job }) => job));
  await query(
    tx,
    sql`UPDATE jobs.steps SET rank = rank + ${STARTED_BONUS}
        WHERE tenant_id = ANY(${jobs.map(({ tenantId }) => tenantId)})
          AND job_id = ANY(${[...started].map(({ id }) => id)}) AND rank < ${STARTED_BONUS}`,
  );
  for (const job of started) {
    if (job.status === 'PENDING') await startJob(tx, job);
    else announceJob(tx, job.id);
  }
  return claims;
}
