import { query, sql } from '../../../platform/database/sql.js';
import { newId } from '../../../platform/ids.js';
import { usePlatform } from '../../../test/support/platform.js';
import { connectorNamed } from '../connectors/registry.js';
import { cancelJob } from '../jobs/cancel.js';
import { submitJob } from '../jobs/submit.js';
import { completeStep, handBackStep } from '../steps/end-step.js';
import { readSteps } from '../steps/step-queue.js';
import { createWorkflow } from '../workflows/workflows.js';
import { claimSteps } from './claim.js';
import { saveWorker } from './workers.js';

const atelier = usePlatform();
const connectors = (concurrency = 100) => [
  { ...connectorNamed(atelier.ctx, 'http'), concurrency },
  connectorNamed(atelier.ctx, 'comfyui'),
];

async function newWorker(provides = ['connector http']) {
  const workerId = newId();
  await saveWorker(atelier.ctx, {
    id: workerId,
    machine: 'test',
    connectors: [],
    models: [],
    customNodes: [],
    provides,
  });
  const lastServed = new Map();
  return async (slots, cap) =>
    (
      await claimSteps(atelier.ctx, { workerId, slots, connectors: connectors(cap), lastServed })
    ).map(({ job }) => job);
}

function queue(tenantId, count, more = {}) {
  return atelier.inTransaction(async (tx) => {
    const jobs = [];
    while (jobs.length < count)
      jobs.push(
        await submitJob(tx, { tenantId, userId: null, workflow: 'call', variables: {}, ...more }),
      );
    return jobs;
  });
}

beforeAll(() =>
  createWorkflow(atelier.ctx, {
    name: 'call',
    price: 0,
    type: 'FETCH_API',
    template: { url: 'http://127.0.0.1/never-called' },
  }),
);
afterEach(() => query(atelier.ctx, sql`DELETE FROM jobs.jobs`));

test("one tenant's 1,000 queued jobs do not starve another's one, even with a single slot", async () => {
  const [busy, quiet] = [await atelier.newAccount(), await atelier.newAccount()];
  await queue(busy, 1000, { priority: 100 });
  await queue(quiet, 1, { priority: 1 });
  const claim = await newWorker();
  const served = [...(await claim(1)), ...(await claim(1))];
  expect(served.map(({ tenantId }) => tenantId)).toEqual([busy, quiet]);
});

test("a plan caps a tenant's running jobs, across workers that claim at once", async () => {
  await queue(await atelier.newAccount(), 10);
  const workers = await Promise.all([1, 2, 3].map(() => newWorker()));
  const running = (await Promise.all(workers.map((claim) => claim(3)))).flat();
  expect(running).toHaveLength(4);

  await cancelJob(atelier.ctx, running[0].id);
  expect(await workers[0](3)).toHaveLength(1);
});

test("a hosted connector's cap is shared by all workers", async () => {
  await queue(await atelier.newAccount(), 4);
  const workers = [await newWorker(), await newWorker()];
  expect((await Promise.all(workers.map((claim) => claim(8, 3)))).flat()).toHaveLength(3);
});

test('within a tenant, priority goes first and then age', async () => {
  const tenantId = await atelier.newAccount();
  const [old, young] = await queue(tenantId, 2);
  const [urgent] = await queue(tenantId, 1, { priority: 90 });
  const claim = await newWorker();
  const served = [...(await claim(1)), ...(await claim(1)), ...(await claim(1))];
  expect(served.map(({ id }) => id)).toEqual([urgent.id, old.id, young.id]);
});

test('a step goes only to a worker with its connector, models and custom nodes', async () => {
  const template = { 1: { class_type: 'Loader', inputs: { ckpt_name: 'a.ckpt' } } };
  await createWorkflow(atelier.ctx, {
    name: 'gpu',
    type: 'COMFY_WORKFLOW',
    template,
    customNodes: ['pack'],
  });
  await queue(await atelier.newAccount(), 1, { workflow: 'gpu' });
  const all = ['connector comfyui', 'model a.ckpt', 'node Loader', 'node pack'];
  for (const lacking of all)
    expect(await (await newWorker(all.filter((it) => it !== lacking)))(1)).toEqual([]);
  expect(await (await newWorker(all))(1)).toHaveLength(1);
});

test('a late result from a worker that lost its lease is refused', async () => {
  await queue(await atelier.newAccount(), 1);
  const claim = await newWorker();
  const [job] = await claim(1);
  const [stale] = await readSteps(atelier.ctx, job);
  await handBackStep(atelier.ctx, stale, { exchanges: [], exitCode: null });
  await claim(1);
  expect(await completeStep(atelier.ctx, stale, { files: [] })).toBe(false);
});
