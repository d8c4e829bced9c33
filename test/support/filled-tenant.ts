import { ANONYMOUS } from '../../platform/access/principal.js';
import { runDispatcher } from '../../subgraphs/jobs/workers/dispatcher.js';
import { authenticate } from '../../subgraphs/tenants/authenticate.js';
import { Client } from './client.js';
import { endedJob, photo } from './images.js';
import { PASSWORD } from './tenants.js';

/** A client of a federation in the test's own process. */
export function federatedClient(federation, principal) {
  const request = async (query, variables) =>
    JSON.parse(
      JSON.stringify(
        await federation.execute({ principal, requestId: 'test' }, { query, variables }),
      ),
    );
  return Object.assign(new Client(undefined), { request });
}

/** A tenant with something of most kinds: jobs that completed, failed and wait, a deck, an event, a key. */
export async function fillTenant({ ctx }, federation) {
  const { accessToken, tenant, user } = await federatedClient(federation, ANONYMOUS).succeed(
    'tenantRegister',
    { name: 'Ateliér', email: 'owner@example.com', password: PASSWORD },
    'accessToken tenant { id } user { id }',
  );
  const ids = { tenantId: tenant.id, userId: user.id };
  const principal = await authenticate(ctx, { token: accessToken });
  const owner = Object.assign(federatedClient(federation, principal), ids, { principal });

  const { file, uploadUrl } = await owner.succeed(
    'fileUploadCreate',
    { bytes: (await photo()).length, relationType: 'source' },
    'file { id } uploadUrl',
  );
  await ctx.storage.write(new URL(uploadUrl).pathname.replace('/files/', ''), await photo());
  await owner.succeed('fileUploadComplete', { id: file.id });
  const offer = {
    title: 'Looks',
    workflow: 'image-style',
    parameters: { image: file.id },
    variables: [{ name: 'filter', options: ['noir'], defaultValue: 'noir' }],
  };
  const collectionId = (await owner.succeed('collectionCreate', offer, 'collection { id }'))
    .collection.id;
  const generate = async () =>
    (await owner.succeed('collectionGenerate', { collectionId }, 'output { job { id } }')).output
      .job.id;

  const stopping = new AbortController();
  const worker = runDispatcher(ctx, stopping.signal);
  for (const id of [await generate(), await generate()]) await endedJob(owner, id);
  stopping.abort();
  await worker;
  await owner.succeed('jobCancel', { id: await generate() });
  await generate();
  await owner.succeed('outputCreate', {});
  await owner.succeed('eventCreate', { title: 'Hochzeit Müller', date: '2031-05-01' });
  await owner.succeed('memberInvite', { email: 'invited@example.com' });
  await owner.succeed('providerKeySet', { name: 'openai', secret: 'a made-up key' });
  await owner.succeed('webhookEndpointCreate', { url: 'http://127.0.0.1:1/' });
  return Object.assign(owner, {
    apiKey: (await owner.succeed('apiKeyCreate', { name: 'A key' }, 'secret')).secret,
  });
}
