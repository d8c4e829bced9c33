import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { urlVariableOf } from '../../cli/roles.js';
import { createClient } from '../../client/node.js';
import { SUBGRAPH_NAMES } from '../../platform/subgraph.js';
import { useStripe } from '../fakes/stripe/stripe.js';
import { checkOut } from '../support/billing.js';
import { useCluster } from '../support/cluster.js';
import { atelier } from '../support/command.js';
import { atOnce, tally } from '../support/content.js';
import { runSql, temporaryFolder } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { useHttpServer, withStatus } from '../support/http-server.js';
import { redisTest, useRedis } from '../support/redis.js';
import { SECRET } from '../support/server.js';
import { balanceOf, newTenant } from '../support/tenants.js';
import { saveWorkflow } from '../support/workflows.js';
import { breakableStorage, troublesOf, useCrashingPostgres } from './troubles.js';

const JOBS = Number(process.env.CHAOS_JOBS ?? 200);
const SEED = Number(process.env.CHAOS_SEED ?? 1);
const TENANTS = 8;
const AT_ONCE = 64;
/** Between two faults. */
const CALM_MS = Math.min(500 + JOBS, 5000);
const JOBS_PER_PAYMENT = 10;
const PRICE = 3;
const CREDITS = 100_000;

const [redis, postgres, stripe, newNode] = [
  useRedis(),
  useCrashingPostgres(),
  useStripe(),
  useCluster(),
];
const provider = useHttpServer((request, response) => {
  if (provider.isHanging) return response;
  return request.json().fails ? withStatus(response, 400, {}) : sleep(100, { done: true });
});

/** The seed decides the faults, their victims and each job's fate. Timing still differs between runs. */
const dice = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: 20_000 });
let rolls = 0;
const pick = (items) => items[dice[rolls++ % dice.length] % items.length];

async function startCluster() {
  await postgres.start();
  const env = {
    ...stripe.env(),
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    ATELIER_SECRET: SECRET,
    ATELIER_PUBLIC_URL: 'http://127.0.0.1:4000',
    ATELIER_DATA_DIR: temporaryFolder(),
    ATELIER_RATE_LIMITS: 'off',
    ATELIER_OUTBOUND_ALLOW: '127.0.0.1',
    ATELIER_HTTP_TIMEOUT_SECONDS: '2',
    ATELIER_RETRY_SECONDS: '1',
  };
  const outages = {
    PostgreSQL: postgres,
    Redis: redis,
    storage: breakableStorage(env.ATELIER_DATA_DIR),
    'the provider': {
      stop: async () => (provider.isHanging = true),
      start: async () => (provider.isHanging = false),
    },
  };
  const subgraphs = [];
  for (const name of SUBGRAPH_NAMES) {
    subgraphs.push(await newNode(['serve', name], env));
    env[urlVariableOf(name)] = subgraphs.at(-1).url;
  }
  const [gateways, workers] = await Promise.all(
    ['gateway', 'worker'].map((role) => atOnce(2, () => newNode(['serve', role], env))),
  );
  await Promise.all([...subgraphs, ...gateways, ...workers].map((node) => node.start()));
  return { env, subgraphs, gateways, workers, outages };
}

async function newCustomer(gateway) {
  const owner = await newTenant(gateway, { plan: 'chaos' });
  const client = createClient({ url: gateway.url });
  await client.useSession({ accessToken: owner.token, refreshToken: owner.refreshToken });
  return { owner, client, packs: 0, seen: new Map() };
}

/** As a careful client does: the same request, with the same key, until it is answered. */
const insist = (call) => eventually(call, 120_000);

async function runJob({ owner, client, seen }, workflow, fate) {
  const input = {
    workflow: workflow.name,
    variables: { fails: fate === 'fails' },
    idempotencyKey: randomUUID(),
  };
  const { id } = (await insist(() => owner.succeed('jobSubmit', input, 'job { id }'))).job;
  const watching = new Promise((complete, error) => {
    const next = ({ jobUpdated }) => seen.set(id, jobUpdated.status);
    client.subscribe(
      'subscription ($id: ID!) { jobUpdated(id: $id) { status } }',
      { id },
      { next, error, complete },
    );
  });
  await Promise.all([
    watching,
    fate === 'is cancelled' && insist(() => owner.mutate('jobCancel', { id })),
  ]);
}

/** Stripe sends each webhook until it is taken, and here twice. */
async function buyPack(customer, gateways) {
  const input = { items: [{ product: 'credits-500' }], idempotencyKey: randomUUID() };
  stripe.pay((await insist(() => checkOut(customer.owner, input))).url);
  customer.packs++;
  const post = async (gateway, webhook) =>
    expect(
      (await fetch(`${gateway.url}/webhooks/stripe`, { method: 'POST', ...webhook })).status,
    ).toBe(200);
  await Promise.all(
    stripe
      .takeWebhooks()
      .flatMap((webhook) => gateways.map((gateway) => insist(() => post(gateway, webhook)))),
  );
}

redisTest(
  `${JOBS} jobs and their payments come through every fault (seed ${SEED})`,
  async () => {
    const cluster = await startCluster();
    const { gateways, env } = cluster;
    const { operator } = gateways[0];
    await operator.succeed('planCreate', {
      key: 'chaos',
      definition: { name: 'Chaos', monthlyCredits: CREDITS },
    });
    const workflow = await saveWorkflow(operator, {
      price: PRICE,
      variables: [{ name: 'fails', type: 'BOOLEAN' }],
      steps: [
        {
          name: 'call',
          connector: 'http',
          input: { url: provider.url, body: { fails: '{{fails}}' } },
        },
      ],
    });
    const customers = await atOnce(TENANTS, (index) => newCustomer(gateways[index % 2]));
    const allowance = (await balanceOf(customers[0].owner)).available;

    const fates = Array.from({ length: JOBS }, () =>
      pick(['fails', 'is cancelled', ...Array(8).fill('completes')]),
    );
    const troubles = troublesOf(cluster, pick);
    const names = Object.keys(troubles);
    const caused = [];
    let started = 0;

    const load = atOnce(AT_ONCE, async () => {
      while (started < JOBS) {
        const number = started++;
        // Even a short run has jobs under way during each kind of fault.
        while (number >= ((caused.length + 0.01) * JOBS) / names.length) await sleep(50);
        const customer = customers[number % TENANTS];
        await Promise.all([
          runJob(customer, workflow, fates[number]),
          number % JOBS_PER_PAYMENT === 0 && buyPack(customer, gateways),
        ]);
      }
    });
    async function causeTrouble() {
      for (let left = []; started < JOBS || caused.length < names.length;) {
        if (left.length === 0) left = [...names];
        const [name] = left.splice(left.indexOf(pick(left)), 1);
        caused.push(name);
        if (process.env.CHAOS_JOBS) process.stderr.write(`${started} jobs begun; next: ${name}\n`);
        await sleep(CALM_MS);
        await troubles[name]();
      }
    }
    await Promise.all([load, causeTrouble()]).finally(
      () => ((started = JOBS), Promise.all(customers.map(({ client }) => client.close()))),
    );

    const jobs = await runSql(
      postgres.url,
      'SELECT id, status FROM jobs.jobs WHERE finished_at IS NOT NULL',
    );
    expect(new Map(customers.flatMap(({ seen }) => [...seen]))).toEqual(
      new Map(jobs.map(({ id, status }) => [id, status])),
    );
    expect(await runSql(postgres.url, 'SELECT count(*)::integer FROM jobs.jobs')).toEqual([
      { count: JOBS },
    ]);
    for (const { client, seen, packs } of customers) {
      const available =
        allowance + 500 * packs - PRICE * (tally([...seen.values()]).COMPLETED ?? 0);
      await eventually(
        async () => expect(await balanceOf(client)).toEqual({ available, held: 0 }),
        180_000,
      );
    }
    expect(await atelier(['audit'], { env })).toMatchObject({ status: 0, stderr: '' });

    const ends = tally(jobs.map(({ status }) => status));
    expect(ends.COMPLETED).toBeGreaterThan(JOBS / 2);
    process.stderr.write(
      `Chaos: ${JSON.stringify({ ...ends, faults: caused.length, payments: Math.ceil(JOBS / JOBS_PER_PAYMENT) })}\n`,
    );
  },
  300_000 + JOBS * 300,
);
