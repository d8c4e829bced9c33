import { decodeJwt, SignJWT } from 'jose';
import { Secrets } from '../../../platform/secrets.js';
import { Client } from '../../support/client.js';
import { eventually } from '../../support/eventually.js';
import { endedJob, startStyleJob } from '../../support/images.js';
import { SECRET, useSharedServer } from '../../support/server.js';
import { startStalledJob } from '../../support/stalled-job.js';
import { newKey, newTenant } from '../../support/tenants.js';

const FORBIDDEN = 4403;
const server = useSharedServer();

const watch = (client, id, selection = 'status') =>
  client.subscribe(`subscription ($id: ID!) { jobUpdated(id: $id) { ${selection} } }`, { id });
const statesOf = ({ results }) => results.map(({ data }) => data.jobUpdated);

async function watchUntilFirstState(...args) {
  const subscription = watch(...args);
  await eventually(() => expect(subscription.results).toHaveLength(1));
  return subscription;
}

test('a subscriber gets the current state, then only what differs, and then the end', async () => {
  const client = await newTenant(server);
  const job = await startStalledJob(client);
  const [coarse, fine] = await Promise.all([
    watchUntilFirstState(client, job.id, 'creditsHeld outputs { hasEnded: mimeType }'),
    watchUntilFirstState(client, job.id, 'status progress'),
  ]);
  job.release();

  expect(await Promise.all([coarse.ended, fine.ended])).toEqual([{}, {}]);
  expect(statesOf(coarse)).toEqual([
    { creditsHeld: 1, outputs: [{ hasEnded: null }] },
    { creditsHeld: 0, outputs: [{ hasEnded: 'image/jpeg' }] },
  ]);
  expect(statesOf(fine)[0].status).toBe('PROCESSING');
  expect(statesOf(fine).at(-1)).toEqual({ status: 'COMPLETED', progress: 100 });
});

test('a job that has ended sends its state once, through fragments and aliases', async () => {
  const client = await newTenant(server);
  const { id } = await endedJob(client, await startStyleJob(client));
  const { results, ended } = client.subscribe(`
    subscription { mine: jobUpdated(id: "${id}") { ...Bill } }
    fragment Bill on Job { cost: creditsCharged owner { email } }`);

  expect(await ended).toEqual({});
  expect(results).toEqual([{ data: { mine: { cost: 1, owner: { email: client.email } } } }]);
});

test('a socket closes when its session or key is revoked, and others stay open', async () => {
  const owner = await newTenant(server);
  const [revoked, kept] = [await newKey(owner), await newKey(owner)];
  const job = await startStalledJob(owner);
  const [byOwner, byRevoked, byKept] = await Promise.all(
    [owner, revoked, kept].map((client) => watchUntilFirstState(client, job.id)),
  );

  await owner.succeed('apiKeyRevoke', { id: revoked.keyId });
  expect(await byRevoked.ended).toEqual({ closeCode: FORBIDDEN });
  await owner.succeed('sessionRevoke', {});
  expect(await byOwner.ended).toEqual({ closeCode: FORBIDDEN });
  job.release();
  expect(await byKept.ended).toEqual({});
});

test('a socket closes when its token expires', async () => {
  const owner = await newTenant(server);
  const job = await startStalledJob(owner);
  const shortLived = await new SignJWT(decodeJwt(owner.token))
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime('4s')
    .sign(new Secrets(SECRET).key('access token'));

  const subscription = watch(new Client(server, shortLived), job.id);
  expect(await subscription.ended.finally(job.release)).toEqual({ closeCode: FORBIDDEN });
  expect(statesOf(subscription)).toEqual([{ status: 'PROCESSING' }]);
});

test('a socket with bad credentials is closed, and a subscription over HTTP is told where to go', async () => {
  expect(await watch(new Client(server, 'wrong'), 'x').ended).toEqual({ closeCode: FORBIDDEN });
  const { errors } = await server.anonymous.request('subscription { jobUpdated(id: "") { id } }');
  expect(errors[0].message).toMatch(/graphql-ws/);
});
