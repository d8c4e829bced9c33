import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { atOnce, tally } from '../../support/content.js';
import { temporaryFolder } from '../../support/database.js';
import { download, photo, startStyleJob, styleInput } from '../../support/images.js';
import { useOwnServer } from '../../support/server.js';
import { newMember, newTenant } from '../../support/tenants.js';

const connectionsFile = join(temporaryFolder(), 'connections');
const server = useOwnServer({
  ATELIER_RATE_LIMITS: undefined,
  ATELIER_OUTBOUND_ALLOW: undefined,
  ATELIER_CORS_ORIGINS: 'https://App.example.com/',
  NODE_OPTIONS: `--import=${new URL('../../support/record-connections.js', import.meta.url)}`,
  CONNECTIONS_FILE: connectionsFile,
  // A leftover key must not turn Apollo's reporting on.
  APOLLO_KEY: 'service:graph:key',
  APOLLO_GRAPH_REF: 'graph@current',
});

test('on Free, each user gets 10 uploads a minute, and is told when to retry', async () => {
  const owner = await newTenant(server);
  const bytes = await photo();
  const answers = await Promise.all(Array.from({ length: 11 }, () => owner.upload(bytes)));

  const [refused, ...others] = answers.filter(({ status }) => status !== 201);
  expect(others).toEqual([]);
  expect(refused).toMatchObject({
    status: 429,
    error: { code: 'RATE_LIMITED', limit: 'uploadsPerMinute', maximum: 10, plans: ['pro'] },
  });
  expect(Number(refused.headers.get('retry-after'))).toBe(refused.error.retryAfterSeconds);
  expect((await (await newMember(owner)).upload(bytes)).status).toBe(201);
});

test('on Free, each user gets 5 style requests a minute, until the plan changes', async () => {
  const client = await newTenant(server);
  const input = await styleInput(client);
  for (let count = 0; count < 5; count++) await client.succeed('imageStyleApply', input);

  const { errors } = await client.attempt('imageStyleApply', input);
  expect(errors[0].message).toMatch(/"styleRequestsPerMinute" of 5. Try again in \d+ s/);
  await server.operator.succeed('planAssign', { tenantId: client.tenantId, plan: 'pro' });
  expect(await client.failureOf('imageStyleApply', input)).toBeUndefined();
});

test('a rate is enforced through _entities', async () => {
  const client = await newTenant(server, { plan: 'pro' });
  const read = () => client.request('{ viewer { tenant { creditUsage(days: 1) { credits } } } }');
  const answers = await Promise.all(Array.from({ length: 61 }, read));

  expect(answers.flatMap(({ errors }) => errors ?? [])).toMatchObject([
    { extensions: { code: 'RATE_LIMITED', limit: 'reportsPerMinute' } },
  ]);
});

test('on Free, a tenant gets 100 requests a minute, and then 429 with Retry-After', async () => {
  const owner = await newTenant(server);
  const ask = () => owner.fetch('/graphql?query={__typename}');
  const answers = await atOnce(103, ask);
  expect(tally(answers.map(({ status }) => status))).toEqual({ 200: 100, 429: 3 });
  expect(
    Number(answers.find(({ status }) => status === 429).headers.get('retry-after')),
  ).toBeGreaterThan(0);
  expect(await owner.subscribe('{ __typename }').ended).toMatchObject({
    errors: [{ extensions: { limit: 'tenantRequestsPerMinute' } }],
  });
});

test('a user has an hourly rate of their own', async () => {
  const definition = { name: 'Hourly', limits: { userRequestsPerHour: 3 } };
  await server.operator.succeed('planCreate', { key: 'hourly', definition });
  const owner = await newTenant(server, { plan: 'hourly' });
  const member = await newMember(owner);
  const answers = await atOnce(4, () => member.request('{ __typename }'));

  expect(answers.filter(({ status }) => status !== 200)).toMatchObject([
    { status: 429, errors: [{ extensions: { limit: 'userRequestsPerHour' } }] },
  ]);
  expect((await owner.request('{ __typename }')).status).toBe(200);
});

test('only a listed origin is answered for CORS', async () => {
  const allowedFor = async (origin) => {
    const headers = { origin, 'access-control-request-method': 'POST' };
    const response = await server.anonymous.fetch('/graphql', { method: 'OPTIONS', headers });
    return response.headers.get('access-control-allow-origin');
  };
  expect(await allowedFor('https://app.example.com')).toBe('https://app.example.com');
  expect(await allowedFor('https://other.example.com')).toBeNull();
});

test('starting and using Atelier connects to nothing but its own loopback ports', async () => {
  const client = await newTenant(server);
  const id = await startStyleJob(client);
  const { results, ended } = client.subscribe(
    `subscription { jobUpdated(id: "${id}") { outputs { url } } }`,
  );
  await ended;
  await download(results.at(-1).data.jobUpdated.outputs[0].url);
  // Reporters flush when they stop.
  await server.stop();

  const databasePort = new URL(server.env.DATABASE_URL).port;
  const ports = [databasePort, ...server.logs().flatMap(({ port }) => port ?? [])];
  const own = ports.map((port) => `127.0.0.1 ${port}`);
  const reached = [...new Set(readFileSync(connectionsFile, 'utf8').trim().split('\n'))];
  expect(reached).toContain(own[0]);
  expect(reached.filter((address) => !own.includes(address))).toEqual([]);
});
