import sharp from 'sharp';
import { download, endedJob, uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newTenant } from '../../support/tenants.js';

const server = useSharedServer();
const assign = ({ tenantId }, plan) => server.operator.succeed('planAssign', { tenantId, plan });

test('a locked feature names the plans that unlock it, and a new plan needs no new token', async () => {
  const client = await newTenant(server);
  const input = { imageId: (await uploadPhoto(client)).id };

  const { errors } = await client.attempt('imageUpscale', input);
  expect(errors).toMatchObject([
    {
      message: expect.stringContaining('Upgrade to Pro'),
      extensions: { code: 'ENTITLEMENT_REQUIRED', feature: 'upscale', plans: ['pro'] },
    },
  ]);
  expect(await balanceOf(client)).toEqual({ available: 200, held: 0 });

  await assign(client, 'pro');
  const { job } = await client.succeed('imageUpscale', input, 'job { id }');
  const { outputs } = await endedJob(client, job.id, 'outputs { url }');
  const result = await sharp(await download(outputs[0].url)).metadata();
  expect(result).toMatchObject({ width: 128, height: 96 });

  await assign(client, 'free');
  expect(await client.failureOf('imageUpscale', input)).toBe('ENTITLEMENT_REQUIRED');
});

test('a feature is enforced on a field that is reached through _entities', async () => {
  const client = await newTenant(server);
  const query = '{ viewer { tenant { name creditUsage(days: 2) { credits } } } }';

  const { data, errors } = await client.request(query);
  expect(data.viewer.tenant).toEqual({ name: client.name, creditUsage: null });
  expect(errors).toMatchObject([
    { extensions: { code: 'ENTITLEMENT_REQUIRED', feature: 'analytics' } },
  ]);

  await assign(client, 'pro');
  expect((await client.query(query)).viewer.tenant.creditUsage).toHaveLength(2);
});

test('a quota holds under a race, is not spent by a failure, and can be given back', async () => {
  const client = await newTenant(server);
  const create = (name = 'Key') => client.attempt('apiKeyCreate', { name }, 'apiKey { id }');
  expect((await create('')).data.apiKeyCreate.userErrors).toHaveLength(1);

  const results = await Promise.all(Array.from({ length: 12 }, () => create()));
  const made = results.flatMap(({ data }) => data.apiKeyCreate?.apiKey ?? []);
  expect(made).toHaveLength(5);
  expect(results.find(({ errors }) => errors).errors[0].extensions).toMatchObject({
    code: 'ENTITLEMENT_REQUIRED',
    limit: 'apiKeys',
    maximum: 5,
    plans: ['pro'],
  });
  expect(await client.query('{ apiKeys { totalCount } }')).toEqual({ apiKeys: { totalCount: 5 } });

  await client.succeed('apiKeyRevoke', { id: made[0].id });
  expect((await create()).errors).toBeUndefined();
});

test("with no provider's keys, paying says so", async () => {
  const owner = await newTenant(server);
  const cart = { items: [{ product: 'credits-500' }] };
  expect(await owner.failureOf('checkoutCreate', cart)).toBe('PROVIDER_NOT_CONFIGURED');
});
