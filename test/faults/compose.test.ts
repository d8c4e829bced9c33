import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'yaml';
import { SUBGRAPH_NAMES } from '../../platform/subgraph.js';
import { useCollector } from '../fakes/otlp-collector.js';
import { useS3 } from '../fakes/s3.js';
import { Client } from '../support/client.js';
import { useCluster } from '../support/cluster.js';
import { atelier, launch, REPOSITORY } from '../support/command.js';
import { atOnce, tally } from '../support/content.js';
import { createDatabase, temporaryFolder } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { download, startStyleJob } from '../support/images.js';
import { redisTest, useRedis } from '../support/redis.js';
import { SECRET } from '../support/server.js';
import { newTenant } from '../support/tenants.js';
import { readJob, saveUnservedWorkflow, submit } from '../support/workflows.js';

const [redis, s3, collector, newNode] = [useRedis(), useS3(), useCollector(), useCluster()];
const { services } = parse(readFileSync(`${REPOSITORY}docker-compose.yml`, 'utf8'), {
  merge: true,
});
const dockerfile = readFileSync(`${REPOSITORY}Dockerfile`, 'utf8');

/** Where each of the file's hosts is, here. */
const addresses = {};
let gateways, workers, jobsReplicas, starting;

/** A service's command, in the image's environment and its own, with loopback in place of its hosts. */
async function nodeOf(name) {
  const dotenv = { ...s3.env, ATELIER_SECRET: SECRET, POSTGRES_PASSWORD: 'password' };
  const resolve = (value) =>
    value
      .replace(/\$\{(\w+):[-?](.*?)\}/g, (_, variable, fallback) => dotenv[variable] ?? fallback)
      .replace(/^\w+:\/\/(?:.*@)?(\w+):\d+.*/, (url, host) => addresses[host] ?? url);
  const image = Object.fromEntries(
    /^ENV (.*)/m
      .exec(dockerfile)[1]
      .split(' ')
      .map((pair) => pair.split('=')),
  );
  const own = Object.entries(services[name].environment).map(([variable, value]) => [
    variable,
    resolve(value),
  ]);
  const extra = { ATELIER_DATA_DIR: temporaryFolder(), OTEL_EXPORTER_OTLP_ENDPOINT: collector.url };
  return newNode(services[name].command, { ...image, ...Object.fromEntries(own), ...extra });
}

/** The file's services, with a second gateway and a second jobs subgraph. */
async function startAll() {
  Object.assign(addresses, {
    postgres: await createDatabase(),
    redis: redis.url,
    storage: s3.env.S3_ENDPOINT_URL,
  });
  const subgraphs = [];
  for (const name of ['jobs', ...SUBGRAPH_NAMES]) {
    subgraphs.push(await nodeOf(name));
    addresses[name] = [addresses[name], subgraphs.at(-1).url].filter(Boolean).join();
  }
  jobsReplicas = subgraphs.slice(0, 2);
  gateways = await atOnce(2, () => nodeOf('gateway'));
  workers = await atOnce(services.worker.deploy.replicas, () => nodeOf('worker'));
  // All at once, on an empty database: the migrations take turns.
  const { args, env } = await nodeOf('migrate');
  const [migration] = await Promise.all([
    atelier(args, { env }),
    ...[...subgraphs, ...gateways, ...workers].map((node) => node.start()),
  ]);
  expect(migration.status).toBe(0);
}

const clusterTest = (name, run) => redisTest(name, () => (starting ??= startAll()).then(run));
const through = (gateway, { token }) => new Client(gateway, token);

async function styleAndWatch(owner, headers = {}) {
  const id = await startStyleJob(new Client(gateways[0], owner.token, headers));
  const { results, ended } = through(gateways[1], owner).subscribe(
    `subscription { jobUpdated(id: "${id}") { status creditsCharged outputs { url } } }`,
  );
  expect(await ended).toEqual({});
  expect(results.at(-1).data.jobUpdated).toMatchObject({ status: 'COMPLETED', creditsCharged: 1 });
  return results.at(-1).data.jobUpdated;
}

test('only the gateway is published, every service has a health check, and the image is not root', () => {
  const names = (matches) => Object.keys(services).filter((name) => matches(services[name]));
  expect([names(({ ports }) => ports), names(({ healthcheck }) => !healthcheck.test)]).toEqual([
    ['gateway'],
    ['migrate'],
  ]);
  expect(dockerfile).toMatch(/^USER node$/m);
});

clusterTest(
  'a job submitted through one gateway is watched through the other, in one trace',
  async () => {
    const traceId = randomBytes(16).toString('hex');
    const headers = { traceparent: `00-${traceId}-00f067aa0ba902b7-01` };
    const owner = await newTenant({ anonymous: new Client(gateways[0], undefined, headers) });
    const { outputs } = await styleAndWatch(owner, headers);
    const { origin, pathname, search } = new URL(outputs[0].url);
    expect(origin).toBe('http://localhost:4000');
    expect((await download(gateways[1].url + pathname + search)).length).toBeGreaterThan(100);

    await eventually(() => {
      const spans = collector.spans.filter((span) => span.traceId === traceId);
      const lineage = (span) =>
        span
          ? [...lineage(spans.find(({ spanId }) => spanId === span.parentSpanId)), span.name]
          : [];
      expect(spans.map((span) => lineage(span).join(' > '))).toEqual(
        expect.arrayContaining([
          'POST /graphql > subgraph content > queue',
          'POST /graphql > subgraph content > step > connector image',
          'POST /graphql > subgraph tenants > task mail.send',
        ]),
      );
    });
  },
);

clusterTest('health checks pass, and metrics are served off the public port', async () => {
  const script = services.worker.healthcheck.test.at(-1).replace('$$', () => '$');
  for (const { env } of [gateways[0], workers[0]])
    expect(await launch(process.execPath, ['-e', script], { env }).ended).toBe(0);

  const owner = await newTenant(gateways[0]);
  await submit(owner, await saveUnservedWorkflow(owner));
  const socket = owner.subscribe('subscription { creditBalanceUpdated { held } }');
  const scrape = async ({ env }) =>
    (await fetch(`http://127.0.0.1:${env.ATELIER_METRICS_PORT}/metrics`)).text();
  await eventually(async () => expect(await scrape(gateways[0])).toMatch(/^atelier_sockets 1$/m));
  socket.stop();
  expect(await scrape(gateways[0])).toMatch(
    /atelier_request_duration_seconds_count\{route="\/graphql",status="200"\} [1-9]/,
  );
  expect(await scrape(workers[0])).toMatch(
    /^atelier_steps_waiting 1$.*^atelier_steps_oldest_seconds 0*\.?\d*[1-9].*^atelier_webhook_lag_seconds 0$/ms,
  );
  expect((await fetch(`${gateways[0].url}/metrics`)).status).toBe(404);
});

clusterTest('the gateways share a rate limit', async () => {
  const owner = await newTenant(gateways[0]);
  const answers = await atOnce(110, (index) =>
    through(gateways[index % 2], owner).request('{ __typename }'),
  );
  expect(tally(answers.map(({ status }) => status))).toEqual({ 200: 100, 429: 10 });
});

clusterTest('without Redis, a subscriber still sees its job complete', async () => {
  const owner = await newTenant(gateways[0]);
  await redis.stop();
  await styleAndWatch(owner).finally(redis.start);
});

clusterTest('a rolling restart drops no request', async () => {
  const input = { key: 'unlimited', definition: { name: 'Unlimited', monthlyCredits: 100_000 } };
  await gateways[0].operator.succeed('planCreate', input);
  const owner = await newTenant(gateways[0], { plan: input.key });
  const workflow = await saveUnservedWorkflow(owner);
  let [accepted, isOver] = [0, false];

  // As a load balancer does: to whichever gateway last said that it is ready.
  const isReady = async ({ url }) => (await fetch(`${url}/readyz`).catch(() => null))?.ok;
  const load = atOnce(3, async () => {
    while (!isOver) {
      const client = through((await isReady(gateways[0])) ? gateways[0] : gateways[1], owner);
      await readJob(client, await submit(client, workflow), 'status');
      accepted++;
      await sleep(100);
    }
  });
  const restart = (node) => node.stop().then(() => node.start());
  const rolling = Promise.all([
    restart(gateways[0]),
    restart(jobsReplicas[0]).then(() => restart(jobsReplicas[1])),
  ]);
  await Promise.all([load, rolling.finally(() => (isOver = true))]);
  expect(accepted).toBeGreaterThan(10);
  expect((await owner.query('{ jobs { totalCount } }')).jobs.totalCount).toBe(accepted);
});
