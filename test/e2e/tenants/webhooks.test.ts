import { Webhook } from 'standardwebhooks';
import { atOnce } from '../../support/content.js';
import { newEvent } from '../../support/events.js';
import { eventually } from '../../support/eventually.js';
import { useHttpServer, withStatus } from '../../support/http-server.js';
import { endedJob, startStyleJob } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { newTenant } from '../../support/tenants.js';

const server = useSharedServer();
const receiver = useHttpServer(({ path }, response) =>
  path === '/silent'
    ? undefined
    : withStatus(response, path === '/flaky' && receiver.isDown ? 500 : 200, {}),
);
const receivedAt = (path) => receiver.requests.filter((request) => request.path === path);

async function subscribe(owner, path, eventTypes) {
  const { webhookEndpoint, secret } = await owner.succeed(
    'webhookEndpointCreate',
    { url: receiver.url + path, eventTypes },
    'webhookEndpoint { id } secret',
  );
  return {
    id: webhookEndpoint.id,
    verify: ({ body, headers }) => new Webhook(secret).verify(body, headers),
  };
}

test("events of any subgraph arrive signed, and what rolled back or is another tenant's does not", async () => {
  const [owner, other] = [await newTenant(server), await newTenant(server)];
  const { verify } = await subscribe(owner, '/good', ['job.completed', 'event.created']);
  await newEvent(other);
  const event = await newEvent(owner, { slug: 'taken' });
  expect(
    await owner.failureOf('eventCreate', { title: 'x', date: '2031-01-01', slug: 'taken' }),
  ).toBe('SLUG_TAKEN');
  const jobId = await startStyleJob(owner);

  await eventually(() => expect(receivedAt('/good')).toHaveLength(2));
  const [created, completed] = receivedAt('/good')
    .map(verify)
    .sort((a, b) => a.type.localeCompare(b.type));
  expect(created).toMatchObject({
    type: 'event.created',
    tenantId: owner.tenantId,
    data: { eventId: event.id },
  });
  expect(completed.data).toEqual({
    jobId,
    userId: owner.userId,
    files: [{ mimeType: 'image/jpeg', bytes: expect.any(Number), width: 64, height: 48 }],
  });
});

test('a failed delivery is tried again with the same id, is listed, and can be replayed', async () => {
  const owner = await newTenant(server);
  await subscribe(owner, '/flaky', ['event.created']);
  const delivery = async () =>
    (await owner.query('{ webhookDeliveries { nodes { id status attempts responseStatus } } }'))
      .webhookDeliveries.nodes[0];
  receiver.isDown = true;
  await newEvent(owner);
  await eventually(async () =>
    expect(await delivery()).toMatchObject({ status: 'PENDING', responseStatus: 500 }),
  );
  receiver.isDown = false;
  await eventually(async () =>
    expect(await delivery()).toMatchObject({ status: 'DELIVERED', attempts: 2 }),
  );

  const { id } = await delivery();
  await owner.succeed('webhookDeliveryReplay', { id });
  await eventually(() =>
    expect(receivedAt('/flaky').map(({ headers }) => headers['webhook-id'])).toEqual([id, id, id]),
  );
});

test("a receiver that never answers holds up neither jobs nor another tenant's deliveries", async () => {
  const [slow, other] = [await newTenant(server), await newTenant(server)];
  const { id } = await subscribe(slow, '/silent');
  await subscribe(other, '/prompt', ['event.created']);
  await atOnce(25, () => newEvent(slow));
  await eventually(() => expect(receivedAt('/silent').length).toBeGreaterThanOrEqual(10));

  await endedJob(slow, await startStyleJob(slow));
  await newEvent(other);
  await eventually(() => expect(receivedAt('/prompt')).toHaveLength(1));
  // All of that happened before the first of the silent requests gave up.
  const { webhookDeliveries } = await slow.query(
    '{ webhookDeliveries(first: 100) { nodes { error } } }',
  );
  expect(webhookDeliveries.nodes.filter(({ error }) => error)).toEqual([]);
  await slow.succeed('webhookEndpointDelete', { id });
});

test('a private address and an unknown event are refused', async () => {
  const { userErrors } = await (
    await newTenant(server)
  ).mutate('webhookEndpointCreate', { url: 'http://127.0.0.2/', eventTypes: ['job.done'] });
  expect(userErrors.map(({ field }) => field[1])).toEqual(['url', 'eventTypes']);
});
