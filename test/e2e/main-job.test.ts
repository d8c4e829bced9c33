import sharp from 'sharp';
import { Client } from '../support/client.js';
import { download, photo } from '../support/images.js';
import { useSharedServer } from '../support/server.js';
import { newEmail } from '../support/tenants.js';

const server = useSharedServer();

test('a new tenant styles a photo, watches it, downloads it and pays one credit', async () => {
  const email = newEmail();
  const { tenantRegister } = await server.anonymous.query(`mutation {
    tenantRegister(input: { name: "Studio", email: "${email}", password: "a long password" }) {
      accessToken tenant { id } userErrors { code }
    }
  }`);
  const client = new Client(server, tenantRegister.accessToken);
  const viewer =
    '{ viewer { user { id email } tenant { id name creditBalance { available held } } } }';
  expect((await client.query(viewer)).viewer).toMatchObject({
    user: { email },
    tenant: {
      ...tenantRegister.tenant,
      name: 'Studio',
      creditBalance: { available: 200, held: 0 },
    },
  });

  const upload = await client.upload(await photo(2400, 1600));
  expect(upload).toMatchObject({ status: 201, data: { width: 2400, height: 1600 }, error: null });
  const { styles } = await client.query('{ styles(first: 20) { nodes { id title } } }');
  const { imageStyleApply } = await client.query(`mutation {
    imageStyleApply(input: {
      imageId: "${upload.data.id}", styleId: "${styles.nodes[0].id}", idempotencyKey: "first"
    }) { job { id } userErrors { code } }
  }`);

  const { results, ended } = client.subscribe(`subscription {
    jobUpdated(id: "${imageStyleApply.job.id}") {
      status progress owner { email } creditsCharged outputs { id status url }
    }
  }`);
  expect(await ended).toEqual({});
  const states = results.map(({ data }) => data.jobUpdated);
  const progress = states.map((state) => state.progress);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(states.at(-1)).toEqual({
    status: 'COMPLETED',
    progress: 100,
    owner: { email },
    creditsCharged: 1,
    outputs: [{ id: expect.any(String), status: 'COMPLETED', url: expect.any(String) }],
  });

  const result = await download(states.at(-1).outputs[0].url);
  expect(await sharp(result).metadata()).toMatchObject({ width: 2400, height: 1600 });
  expect(result).not.toEqual(await download(upload.data.url));
  expect((await client.query(viewer)).viewer.tenant.creditBalance).toEqual({
    available: 199,
    held: 0,
  });
});
