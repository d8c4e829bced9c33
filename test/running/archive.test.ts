import { appendFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { newId } from '../../platform/ids.js';
import { openStorage } from '../../platform/storage/open-storage.js';
import { useS3 } from '../fakes/s3.js';
import { atelier, launchAtelier } from '../support/command.js';
import { temporaryFolder } from '../support/database.js';
import { eventually } from '../support/eventually.js';
import { OPERATOR_KEY } from '../support/server.js';

const s3 = useS3();
let storage, folder, dataDir, area, running;

beforeEach(async () => {
  storage = await openStorage({ environment: s3.env });
  [folder, dataDir, area] = [temporaryFolder(), temporaryFolder(), newId()];
});
afterEach(() => kill());

async function kill() {
  running?.child.kill('SIGKILL');
  await running?.ended;
}

/** Starts the command, and gives a function that calls its routes. */
async function start(env = {}) {
  running = launchAtelier(['archive', folder, '--port', '0', '--data-dir', dataDir], {
    env: {
      ...s3.env,
      S3_PREFIX: area,
      ATELIER_OPERATOR_KEY: OPERATOR_KEY,
      ATELIER_ARCHIVE_SETTLE_MS: '50',
      ATELIER_ARCHIVE_RETRY_MS: '100',
      ...env,
    },
  });
  const base = await eventually(() => /Status: (\S+)\/status/.exec(running.output)[1]);
  return async (route, body = {}, key = OPERATOR_KEY) => {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json' };
    const post = route === 'status' ? {} : { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`${base}/${route}`, { headers, ...post });
    return { status: response.status, ...(await response.json()) };
  };
}

function save(path, content) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

async function archived() {
  const keys = (await Readable.from(storage.list(area)).toArray()).map(({ key }) => key);
  const entry = async (key) => [key.slice(area.length + 1), await text(await storage.read(key))];
  return Object.fromEntries(await Promise.all(keys.map(entry)));
}

const settled = (call, uploaded) =>
  eventually(async () => {
    const { data } = await call('status');
    expect(data.counts).toMatchObject({ uploaded, pending: 0 });
    return data;
  });

test('files keep their relative paths, and a growing one goes up once, whole', async () => {
  save('día 1/a+b #1.png', 'early');
  save('.hidden', 'no');
  save('draft.tmp', 'no');
  const call = await start({
    S3_PREFIX: `/${area}/{session_id}/`,
    ATELIER_ARCHIVE_SETTLE_MS: '1500',
  });
  save('video.mp4', '');
  for (let part = 0; part < 10; part++) {
    appendFileSync(join(folder, 'video.mp4'), String(part));
    await sleep(200);
  }
  const { sessionId, recentUploads, running } = await settled(call, 2);
  expect(await archived()).toEqual({
    [`${sessionId}/día 1/a+b #1.png`]: 'early',
    [`${sessionId}/video.mp4`]: '0123456789',
  });
  expect([running, recentUploads[0].path]).toEqual([true, 'video.mp4']);
});

test('a restart neither skips nor repeats a file, even when the last record was lost', async () => {
  const env = { S3_PREFIX: `${area}/{session_id}` };
  save('touched.png', 'touched');
  const first = await start(env);
  await settled(first, 1);
  save('interrupted.png', 'interrupted');
  await settled(first, 2);
  await kill();

  const journal = join(
    dataDir,
    'archive',
    readdirSync(join(dataDir, 'archive'))[0],
    'journal.jsonl',
  );
  writeFileSync(journal, readFileSync(journal, 'utf8').slice(0, -20));
  utimesSync(join(folder, 'touched.png'), 1, 1);
  save('meanwhile.png', 'meanwhile');
  await settled(await start(env), 1);
  expect(Object.values(await archived()).sort()).toEqual(['interrupted', 'meanwhile', 'touched']);
});

test('a clash takes the next number, up to 100', async () => {
  const numbered = Array.from({ length: 100 }, (_, index) => `full (${index + 1}).png`);
  for (const name of ['a.png', 'a (1).png', 'full.png', ...numbered]) {
    await storage.write(`${area}/${name}`, Buffer.from('theirs'));
  }
  save('a.png', 'ours');
  save('full.png', 'ours');
  const { errors } = await settled(await start(), 1);
  const ours = Object.entries(await archived()).filter(([, content]) => content === 'ours');
  expect(ours).toEqual([['a (2).png', 'ours']]);
  expect(errors).toMatchObject([{ path: 'full.png', message: expect.stringContaining('100') }]);
});

test('with renaming off a clash overwrites, and an outage only delays it', async () => {
  await storage.write(`${area}/a.png`, Buffer.from('theirs'));
  const call = await start({ S3_ENABLE_CONFLICT_RENAME: 'false' });
  await s3.stop();
  save('a.png', 'ours');
  await eventually(async () => expect((await call('status')).data.errors).not.toEqual([]));
  await s3.start();
  await settled(call, 1);
  expect(await archived()).toEqual({ 'a.png': 'ours' });
});

test('the operator alone stops, starts and uploads, and only inside the folder', async () => {
  const outside = join(temporaryFolder(), 'outside.txt');
  writeFileSync(outside, 'private');
  symlinkSync(outside, join(folder, 'link.txt'));
  const call = await start();
  for (const route of ['status', 'start', 'stop', 'upload']) {
    expect((await call(route, {}, 'another key')).status).toBe(401);
  }

  expect((await call('stop')).data.running).toBe(false);
  save('one.png', 'one');
  save('two.png', 'two');
  for (const path of [outside, '../elsewhere', 'link.txt']) {
    expect((await call('upload', { path })).error.code).toBe('PATH_OUTSIDE_FOLDER');
  }
  expect((await call('upload', { path: 'none.png' })).status).toBe(404);
  expect((await call('upload', { path: 'one.png' })).data.key).toBe(`${area}/one.png`);
  expect(await archived()).toEqual({ 'one.png': 'one' });

  await call('start');
  await settled(call, 2);
  expect(await archived()).toEqual({ 'one.png': 'one', 'two.png': 'two' });
  running.child.kill('SIGTERM');
  expect(await running.ended).toBe(0);
});

test('a misspelt token stops the command with the list of tokens', async () => {
  const { status, stderr } = await atelier(['archive', folder], {
    env: { ...s3.env, S3_PREFIX: '{year}' },
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/S3_PREFIX.*\{session_id\}/)]);
});
