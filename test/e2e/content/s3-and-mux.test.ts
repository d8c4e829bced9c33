import { createHmac } from 'node:crypto';
import sharp from 'sharp';
import { useS3 } from '../../fakes/s3.js';
import {
  atOnce,
  completedOutput,
  endedOutput,
  MP4,
  newCollection,
  read,
} from '../../support/content.js';
import { eventually } from '../../support/eventually.js';
import { useHttpServer, withStatus } from '../../support/http-server.js';
import { download, endedJob, startStyleJob } from '../../support/images.js';
import { useOwnServer } from '../../support/server.js';
import { countStatements, createCountedDatabase } from '../../support/statements.js';
import { newTenant } from '../../support/tenants.js';

const s3 = useS3();
const SIGNING_SECRET = 'the-mux-webhook-secret';

const mux = useHttpServer(({ method }, response) => {
  if (mux.isDown) return withStatus(response, 500, { error: { type: 'internal' } });
  return method === 'POST'
    ? { data: { id: `asset${mux.requests.length}`, status: 'preparing' } }
    : response.writeHead(204).end();
});

const server = useOwnServer(async () => ({
  DATABASE_URL: await createCountedDatabase(),
  ...s3.env,
  MUX_BASE_URL: mux.url,
  MUX_TOKEN_ID: 'id',
  MUX_TOKEN_SECRET: 'secret',
  MUX_WEBHOOK_SECRET: SIGNING_SECRET,
}));

async function uploadVideo(owner) {
  const { file, uploadUrl } = await owner.succeed(
    'fileUploadCreate',
    { bytes: MP4.length },
    'file { id } uploadUrl',
  );
  expect(await owner.failureOf('fileUploadComplete', file)).toBe('UPLOAD_MISSING');
  expect((await fetch(uploadUrl, { method: 'PUT', body: MP4 })).status).toBe(200);
  await owner.succeed('fileUploadComplete', file);
  return completedOutput(owner, {}, { fileId: file.id });
}

async function sendWebhook(event, secret = SIGNING_SECRET) {
  const [body, time] = [JSON.stringify(event), Math.floor(Date.now() / 1000)];
  const headers = {
    'mux-signature': `t=${time},v1=${createHmac('sha256', secret).update(`${time}.${body}`).digest('hex')}`,
  };
  return (await server.anonymous.fetch('/webhooks/mux', { method: 'POST', body, headers })).status;
}

test('the main job runs on S3', async () => {
  const owner = await newTenant(server);
  const { outputs } = await endedJob(owner, await startStyleJob(owner), 'outputs { url }');
  expect(outputs[0].url).toContain(s3.env.S3_ENDPOINT_URL);
  expect((await sharp(await download(outputs[0].url)).metadata()).width).toBe(64);
});

test('a video gets an asset, plays from Mux once a signed webhook says so, and takes its asset when it goes', async () => {
  const owner = await newTenant(server);
  const id = await uploadVideo(owner);
  const { inputs, passthrough } = await eventually(() => mux.requests[0].json());
  expect([await download(inputs[0].url), passthrough]).toEqual([MP4, id]);

  const ready = {
    type: 'video.asset.ready',
    data: { id: 'asset1', passthrough, playback_ids: [{ id: 'play1' }] },
  };
  expect([
    await sendWebhook(ready, 'a forged secret'),
    await sendWebhook({ type: 'video.live_stream.idle' }),
  ]).toEqual([400, 200]);
  expect(await read(owner, 'output', id, 'playbackId')).toEqual({ playbackId: null });
  await sendWebhook(ready);
  expect(await read(owner, 'output', id, 'playbackUrl')).toEqual({
    playbackUrl: 'https://stream.mux.com/play1.m3u8',
  });

  await owner.succeed('outputDelete', { id });
  await eventually(() =>
    expect(mux.requests.at(-1)).toMatchObject({
      method: 'DELETE',
      path: '/video/v1/assets/asset1',
    }),
  );
});

test('when Mux fails, the plain URL plays', async () => {
  mux.isDown = true;
  const owner = await newTenant(server);
  const { status, playbackUrl } = await read(
    owner,
    'output',
    await uploadVideo(owner),
    'status playbackUrl',
  );
  expect([status, await download(playbackUrl)]).toEqual(['COMPLETED', MP4]);
});

test('every list takes as many statements for many items as for one', async () => {
  const owner = await newTenant(server);
  await atOnce(5, async () => {
    const collectionId = await newCollection(owner);
    await endedOutput(
      owner,
      (await owner.succeed('collectionGenerate', { collectionId }, 'output { id }')).output.id,
    );
    await endedJob(owner, await startStyleJob(owner));
  });
  for (const [list, selection] of Object.entries({
    decks:
      'cover { url } outputCounts { completed } collection { price } outputs { totalCount nodes { owner { email } job { creditsCharged } } }',
    collections: 'price samples { freeLeft } outputCounts { completed } owner { email }',
    'outputs(status: COMPLETED,': 'job { status } owner { email }',
    images: 'owner { email } history { totalCount nodes { id } }',
    styles: 'price',
  })) {
    const count = (first) =>
      countStatements(server, () =>
        owner.query(
          `{ ${list.includes('(') ? list : `${list}(`} first: ${first}) { nodes { ${selection} } } }`,
        ),
      );
    expect([list, await count(20)]).toEqual([list, await count(1)]);
  }
});
