import { z } from 'zod';
import { createExecutor } from '../../platform/graphql/executor.js';
import { billing } from '../../subgraphs/billing/index.js';
import { connectorsOf } from '../../subgraphs/jobs/connectors/registry.js';
import { jobs } from '../../subgraphs/jobs/index.js';
import { tenants } from '../../subgraphs/tenants/index.js';
import { Client } from '../support/client.js';
import { runPooledSql } from '../support/database.js';
import { newEmail, PASSWORD } from '../support/tenants.js';
import { saveWorkflow } from '../support/workflows.js';

/** A client of one subgraph in this process. */
function clientOf(ctx, subgraph) {
  const execute = createExecutor(subgraph);
  return Object.assign(new Client(undefined), {
    request: (query, variables) => execute(ctx, { query, variables }),
  });
}

/** A tenant on a plan with no limits. Gives its owner's `token`, `tenantId`, `userId` and `email`. */
export async function unlimitedTenant({ ctx }) {
  const email = newEmail();
  const {
    accessToken: token,
    tenant,
    user,
  } = await clientOf(ctx, tenants).succeed(
    'tenantRegister',
    { name: 'Bench', email, password: PASSWORD },
    'accessToken tenant { id } user { id }',
  );
  const operator = clientOf(ctx, billing);
  await operator.mutate('planCreate', {
    key: 'bench',
    definition: { name: 'Bench', monthlyCredits: 1_000_000 },
  });
  await operator.succeed('planAssign', { tenantId: tenant.id, plan: 'bench' });
  return { token, email, tenantId: tenant.id, userId: user.id };
}

export function publishWorkflow({ ctx }, connector, input = {}, more = {}) {
  return saveWorkflow(clientOf(ctx, jobs), {
    price: 1,
    steps: [{ name: 'main', connector, input }],
    ...more,
  });
}

/** Gives this process, and no other, a connector that runs `run`. */
export function addConnector({ ctx }, name, run) {
  const health = async () => ({ isHealthy: true, detail: '' });
  connectorsOf(ctx).push({
    name,
    description: '',
    capabilities: [],
    price: 1,
    isLocal: true,
    concurrency: 500,
    timeoutSeconds: 600,
    input: z.object({}),
    health,
    run,
  });
}

/** The id of the nth seeded row of a kind, ordered as real ids are. */
export const seededId = (kind, n) => `00000000-0000-7000-800${kind}-${String(n).padStart(12, '0')}`;
const idIn = (kind, n = 'n') =>
  `('00000000-0000-7000-800${kind}-' || lpad((${n})::text, 12, '0'))::uuid`;
export const KINDS = { job: 1, hold: 2, output: 3, deck: 4, entry: 5, step: 6 };
export const chargeOf = (n) => 1 + (n % 7);
export const fileKeyOf = (tenantId, n) => `results/${tenantId}/${n}.jpg`;

/** Completed jobs with their steps, holds and ledger entries, and outputs in decks of 20. */
export async function seedHistory(
  { DATABASE_URL },
  { tenantId, userId },
  { jobs, outputs = jobs, first = 0 },
) {
  const [tenant, user] = [`'${tenantId}'`, `'${userId}'`];
  const upTo = (count, from = first) => `generate_series(${from}, ${from + count - 1}) AS n`;
  const file = `jsonb_build_object('key', 'results/${tenantId}/' || n || '.jpg', 'mimeType', 'image/jpeg', 'bytes', 90000, 'width', 1024, 'height', 768)`;
  const result = `jsonb_build_object('files', jsonb_build_array(${file}), 'text', null, 'data', null)`;
  const wallet = `(SELECT id FROM billing.wallets WHERE tenant_id = ${tenant} AND user_id IS NULL)`;
  const history = JSON.stringify(
    ['PENDING', 'PROCESSING', 'COMPLETED'].map((status) => ({
      status,
      message: 'It moved on.',
      createdAt: new Date(),
    })),
  );
  await runPooledSql(
    DATABASE_URL,
    `
    INSERT INTO jobs.jobs (id, tenant_id, user_id, workflow_name, workflow_label, workflow_version, is_published, type, variables, files,
                           priority, price, hold_id, status, progress, attempt, earlier_attempts, history, result, started_at, finished_at, created_at)
    SELECT ${idIn(KINDS.job)}, ${tenant}, ${user}, 'poster', 'Poster', 1, true, 'BASIC', '{"topic": "lakes"}', '{}',
           50, 1 + n % 7, ${idIn(KINDS.hold)}, 'COMPLETED', 100, 1, '[]', '${history}', ${result}, now(), now(), now()
    FROM ${upTo(jobs)};
    INSERT INTO jobs.steps (id, tenant_id, job_id, name, connector, input, needs, is_output, requires, uses_tenant_key, rank, status, result, created_at)
    SELECT ${idIn(KINDS.step)}, ${tenant}, ${idIn(KINDS.job)}, 'main', 'image', '{}', '{}', true, '{}', false, 50, 'COMPLETED', ${result}, now()
    FROM ${upTo(jobs)};
    INSERT INTO billing.holds (id, tenant_id, wallet_id, purpose_id, description, amount, status, settled_at, created_at)
    SELECT ${idIn(KINDS.hold)}, ${tenant}, ${wallet}, ${idIn(KINDS.job)}, 'Poster', 1 + n % 7, 'CAPTURED', now(), now()
    FROM ${upTo(jobs)};
    INSERT INTO billing.entries (id, tenant_id, wallet_id, kind, amount, balance_after, description, hold_id, created_at)
    SELECT ${idIn(KINDS.entry)}, ${tenant}, ${wallet}, 'CONSUMPTION', -1 - n % 7, 0, 'Poster', ${idIn(KINDS.hold)}, now()
    FROM ${upTo(jobs)};
    INSERT INTO content.decks (id, tenant_id, user_id, name, description, last_position, created_at)
    SELECT ${idIn(KINDS.deck)}, ${tenant}, ${user}, 'Deck ' || n, '', 20, now() FROM ${upTo(outputs / 20, first / 20)};
    INSERT INTO content.outputs (id, tenant_id, user_id, status, source, purpose, price, job_id, deck_id, position, traits, file, created_at)
    SELECT ${idIn(KINDS.output)}, ${tenant}, ${user}, 'COMPLETED', 'DIRECT_API', 'ORDINARY', 1, ${idIn(KINDS.job, `${first} + (n - ${first}) % ${jobs}`)},
           ${idIn(KINDS.deck, 'n / 20')}, 1 + n % 20, '[]', ${file}, now()
    FROM ${upTo(outputs)}`,
  );
}
