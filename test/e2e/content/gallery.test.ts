import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { comfyGraph } from '../../fakes/comfyui.js';
import { Client } from '../../support/client.js';
import {
  atOnce,
  kioskVisitor,
  MP4,
  read,
  storageUsed,
  tally,
  uploadBase64,
} from '../../support/content.js';
import { eventually } from '../../support/eventually.js';
import { download, endedJob, photo, styleInput, uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newMember, newTenant } from '../../support/tenants.js';
import { readJob, saveWorkflow } from '../../support/workflows.js';

const server = useSharedServer();

async function styled(client, input) {
  const { job } = await client.succeed('imageStyleApply', input, 'job { id }');
  return (await endedJob(client, job.id, 'outputs { image { id url } }')).outputs[0].image;
}

test('members see public images and their own, live too', async () => {
  const owner = await newTenant(server);
  const member = await newMember(owner);
  const { results, stop } = member.subscribe('subscription { imageAdded { id isNew } }');
  const own = await eventually(async () => {
    const { id } = await uploadPhoto(member);
    await eventually(() => expect(results.at(-1).data.imageAdded.id).toBe(id), 1000);
    return id;
  });
  const [secret, shared] = [(await uploadPhoto(owner)).id, (await uploadPhoto(owner)).id];
  await owner.succeed('imageUpdate', { id: shared, isPublic: true });

  await eventually(() =>
    expect(results.slice(-2).map(({ data }) => data.imageAdded)).toEqual([
      { id: own, isNew: true },
      { id: shared, isNew: true },
    ]),
  );
  stop();
  expect((await member.query('{ images(first: 2) { nodes { id } } }')).images.nodes).toEqual([
    { id: shared },
    { id: own },
  ]);
  expect([
    await member.failureOf('imageDelete', { id: secret }),
    await member.failureOf('imageDelete', { id: shared }),
  ]).toEqual(['NOT_FOUND', 'FORBIDDEN']);
});

test('deleting an image takes its styled copies, frees their files and quota, and cancels its jobs', async () => {
  const owner = await newTenant(server);
  const input = await styleInput(owner);
  const copy = await styled(owner, input);
  await styled(owner, { ...input, imageId: copy.id });
  expect(
    await read(
      owner,
      'image',
      input.imageId,
      'history { nodes { id style { title } original { id } } }',
    ),
  ).toEqual({
    history: {
      nodes: [{ id: copy.id, style: { title: 'Noir' }, original: { id: input.imageId } }],
    },
  });
  const { name } = await saveWorkflow(owner, {
    type: 'COMFY_WORKFLOW',
    template: comfyGraph(),
    variables: [{ name: 'image', type: 'FILE' }],
  });
  const { style } = await owner.succeed(
    'styleCreate',
    { title: 'Slow', workflow: name },
    'style { id }',
  );
  const { job } = await owner.succeed(
    'imageStyleApply',
    { ...input, styleId: style.id },
    'job { id }',
  );

  await owner.succeed('imageDelete', { id: input.imageId });
  expect(await owner.query('{ images(includeTemporary: true) { totalCount } }')).toEqual({
    images: { totalCount: 0 },
  });
  expect([
    await storageUsed(owner),
    await readJob(owner, job.id, 'status'),
    await balanceOf(owner),
  ]).toEqual([0, { status: 'CANCELLED' }, { available: 198, held: 0 }]);
  await eventually(async () => expect((await fetch(copy.url)).status).toBe(404));
});

test('styles have previews, an order and a search, and a disabled one cannot be applied', async () => {
  const owner = await newTenant(server);
  const { imageId } = await styleInput(owner);
  const input = {
    title: 'Crème 100%',
    workflow: 'image-style',
    parameters: { filter: 'dream' },
    position: -1,
    previewImageId: imageId,
  };
  const { id } = (await owner.succeed('styleCreate', input, 'style { id }')).style;
  expect(
    await owner.failureOf('styleCreate', { ...input, parameters: { filter: 'unknown' } }),
  ).toBe('INVALID_INPUT');

  const data = await owner.query(
    '{ styles(first: 2) { nodes { id previewUrl } } a: styles(search: "CREME") { totalCount } b: styles(search: "%") { totalCount } }',
  );
  expect(data).toMatchObject({
    styles: { nodes: [{ id }, {}] },
    a: { totalCount: 1 },
    b: { totalCount: 1 },
  });
  for (const { previewUrl } of data.styles.nodes)
    expect((await sharp(await download(previewUrl)).metadata()).format).toBe('webp');
  await owner.succeed('styleUpdate', { id, isEnabled: false });
  expect(await owner.failureOf('imageStyleApply', { imageId, styleId: id })).toBe('NOT_FOUND');
});

test('a batch starts all of its jobs or none', async () => {
  const owner = await newTenant(server);
  const [one, two] = [await styleInput(owner), await styleInput(owner, { title: 'Pixel' })];
  const input = { imageIds: [one.imageId, two.imageId], styleIds: [one.styleId, two.styleId] };
  expect(
    await owner.failureOf('imageStyleApplyBatch', {
      ...input,
      imageIds: [one.imageId, randomUUID()],
    }),
  ).toBe('NOT_FOUND');
  expect(await balanceOf(owner)).toEqual({ available: 200, held: 0 });
  expect((await owner.succeed('imageStyleApplyBatch', input, 'jobs { id }')).jobs).toHaveLength(4);
});

test('a visitor styles and keeps a photo at a kiosk, from its origin and within its cap', async () => {
  const owner = await newTenant(server);
  const visitor = await kioskVisitor(owner, { dailyCreditCap: 3 });
  const { kioskId } = visitor;
  const input = await visitor.styleInput();
  const { id } = (await visitor.succeed('kioskStyleApply', input, 'kioskStyling { id }'))
    .kioskStyling;
  const { results, ended } = visitor.subscribe(
    `subscription { kioskStylingUpdated(kioskId: "${kioskId}", id: "${id}") { status } }`,
  );
  await ended;
  expect(results.at(-1).data.kioskStylingUpdated.status).toBe('COMPLETED');
  await visitor.succeed('kioskStylingKeep', { kioskId, id });
  const { id: membersPhoto } = await uploadPhoto(owner);
  expect(await read(visitor, 'kiosk', kioskId, 'images { nodes { id } }')).toEqual({
    images: { nodes: [{ id }] },
  });

  expect(await visitor.failureOf('kioskStyleApply', { ...input, imageId: membersPhoto })).toBe(
    'NOT_FOUND',
  );
  expect(
    await new Client(server, undefined, { origin: 'https://other.example.com' }).failureOf(
      'kioskStyleApply',
      input,
    ),
  ).toBe('FORBIDDEN');
  expect(tally(await atOnce(8, () => visitor.failureOf('kioskStyleApply', input)))).toEqual({
    ok: 2,
    KIOSK_CAP_REACHED: 6,
  });
  await owner.succeed('kioskSettingsUpdate', { isEnabled: false });
  expect(await read(visitor, 'kiosk', kioskId, 'id')).toBeNull();
});

test('base64 is taken with or without a prefix or line breaks, and judged by its bytes', async () => {
  const owner = await newTenant(server);
  const base64 = (await photo()).toString('base64');
  const webm = Buffer.from('\x1aE\xdf\xa3\x9fB\x82\x84webm', 'latin1').toString('base64');
  for (const [data, mimeType] of [
    [base64, 'image/jpeg'],
    [`data:image/png;base64,${base64.replace(/.{76}/g, '$&\r\n')}`, 'image/jpeg'],
    [MP4.toString('base64url'), 'video/mp4'],
    [webm, 'video/webm'],
  ]) {
    expect(await uploadBase64(owner, { data })).toMatchObject({
      status: 201,
      data: { mimeType, expiresAt: expect.any(String) },
    });
  }
  await uploadBase64(owner, { data: base64, relationType: 'cover' });
  expect((await owner.query('{ files { nodes { relationType } } }')).files.nodes).toEqual([
    { relationType: 'cover' },
  ]);

  const refused = [
    { data: 'not base64!' },
    { data: btoa('<html>') },
    { data: Buffer.alloc(10_500_000).toString('base64') },
    {},
  ];
  expect(
    await Promise.all(refused.map(async (body) => (await uploadBase64(owner, body)).status)),
  ).toEqual([400, 415, 413, 400]);
});
