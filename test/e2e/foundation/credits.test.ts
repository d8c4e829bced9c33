import { rmSync } from 'node:fs';
import { eventually } from '../../support/eventually.js';
import { endedJob, styleInput, styleNamed, uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { pathOfFile } from '../../support/stalled-job.js';
import { countStatements } from '../../support/statements.js';
import { balanceOf, newTenant } from '../../support/tenants.js';

const server = useSharedServer();
const times = (count, run) => Promise.all(Array.from({ length: count }, run));
const settled = (client, available) =>
  eventually(async () => expect(await balanceOf(client)).toEqual({ available, held: 0 }), 100_000);

describe('260 simultaneous style requests against 200 credits', () => {
  let client;

  test('exactly 200 are accepted, and the balance is never negative', async () => {
    client = await newTenant(server);
    const input = await styleInput(client, { width: 16, height: 16 });
    const seen = [];
    const failures = await times(260, async () => {
      const failure = await client.failureOf('imageStyleApply', input);
      if (failure) seen.push((await balanceOf(client)).available);
      return failure;
    });

    expect(failures.filter((code) => code === undefined)).toHaveLength(200);
    expect(failures.filter((code) => code === 'INSUFFICIENT_CREDITS')).toHaveLength(60);
    expect(new Set(seen)).toEqual(new Set([0]));
    await settled(client, 0);
    const { jobs, creditLedger } = await client.query(`{
      jobs(status: [COMPLETED]) { totalCount }
      creditLedger(first: 1) { totalCount nodes { balanceAfter } }
    }`);
    expect(jobs.totalCount).toBe(200);
    expect(creditLedger).toEqual({ totalCount: 201, nodes: [{ balanceAfter: 0 }] });
  });

  test('a list of 100 of their jobs takes as many SQL statements as a list of 1', async () => {
    const statementsFor = (first) =>
      countStatements(server, async () => {
        const { jobs } = await client.query(
          `{ jobs(first: ${first}) { nodes { owner { email } outputs { url } creditsCharged } } }`,
        );
        const owner = { email: client.email };
        const job = { owner, outputs: [{ url: expect.any(String) }], creditsCharged: 1 };
        expect(jobs.nodes).toEqual(Array(first).fill(job));
      });

    expect(await statementsFor(100)).toBe(await statementsFor(1));
  });
});

test('one idempotency key sent 20 times at once makes one job and one charge', async () => {
  const client = await newTenant(server);
  const input = { ...(await styleInput(client)), idempotencyKey: 'once' };
  const payloads = await times(20, () => client.succeed('imageStyleApply', input, 'job { id }'));

  expect(new Set(payloads.map(({ job }) => job.id)).size).toBe(1);
  await settled(client, 199);
  expect(await client.query('{ jobs { totalCount } }')).toEqual({ jobs: { totalCount: 1 } });
});

test('an idempotency key conflicts with other input, but not with another tenant', async () => {
  const [client, other] = await times(2, () => newTenant(server));
  const apply = async (who) =>
    who.failureOf('imageStyleApply', { ...(await styleInput(who)), idempotencyKey: 'same' });

  expect(await apply(client)).toBeUndefined();
  expect(await apply(client)).toBe('IDEMPOTENCY_CONFLICT');
  expect(await apply(other)).toBeUndefined();
  await settled(client, 199);
});

test('a failed job costs nothing', async () => {
  const client = await newTenant(server);
  const [image, style] = await Promise.all([uploadPhoto(client), styleNamed(client)]);
  rmSync(pathOfFile(server, image.url));
  const input = { imageId: image.id, styleId: style.id };
  const { job } = await client.succeed('imageStyleApply', input, 'job { id }');

  const selection = 'failure { reason } creditsCharged outputs { status url }';
  expect(await endedJob(client, job.id, selection)).toMatchObject({
    status: 'FAILED',
    failure: { reason: 'INPUT_MISSING' },
    creditsCharged: 0,
    outputs: [{ status: 'FAILED', url: null }],
  });
  expect(await balanceOf(client)).toEqual({ available: 200, held: 0 });
});

test("the operator's grant shows in the balance and the ledger, once for each key", async () => {
  const client = await newTenant(server);
  const input = { tenantId: client.tenantId, amount: 50, idempotencyKey: client.tenantId };
  await times(3, () => server.operator.succeed('creditGrant', input));

  expect(await client.failureOf('creditGrant', input)).toBe('FORBIDDEN');
  const { creditLedger } = await client.query('{ creditLedger { nodes { amount balanceAfter } } }');
  expect(creditLedger.nodes).toEqual([
    { amount: 50, balanceAfter: 250 },
    { amount: 200, balanceAfter: 200 },
  ]);
});
