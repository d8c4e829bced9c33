import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { freePort } from '../../cli/free-port.js';
import { mountRoutes, runRoute } from '../../platform/http/route.js';
import { createServer } from '../../platform/http/server.js';
import { newId } from '../../platform/ids.js';
import { createLogger } from '../../platform/log.js';
import { Secrets } from '../../platform/secrets.js';
import { downloadRoute } from '../../platform/storage/download-route.js';
import { openStorage } from '../../platform/storage/open-storage.js';
import { newFileKey } from '../../platform/storage/storage.js';
import { uploadRoute } from '../../platform/storage/upload-route.js';
import { useS3 } from '../fakes/s3.js';
import { temporaryFolder } from '../support/database.js';

const s3 = useS3();
const MB = 1024 * 1024;
const newKey = (area = 'results', type = 'image/png') => newFileKey(area, newId(), type);

describe.each([
  ['the disk', () => ({ ATELIER_DATA_DIR: temporaryFolder() })],
  ['S3', () => s3.env],
])('storage on %s', (_, environmentOf) => {
  let storage, server, lateByMs;
  const read = async (key, range) => buffer(await storage.read(key, range));
  const keysIn = async (area) =>
    (await Readable.from(storage.list(area)).toArray()).map(({ key }) => key).sort();

  /** Gives a URL that was signed two hours ago. */
  async function signedLongAgo(sign) {
    lateByMs = 2 * 3_600_000;
    const url = await sign();
    lateByMs = 0;
    return url;
  }

  beforeAll(async () => {
    const port = await freePort();
    lateByMs = 0;
    const ctx = {
      environment: environmentOf(),
      publicUrl: `http://127.0.0.1:${port}`,
      secrets: new Secrets('the secret of this suite'),
      clock: { now: () => new Date(Date.now() - lateByMs) },
      log: createLogger('test', 'silent'),
    };
    storage = ctx.storage = await openStorage(ctx);
    server = createServer(ctx);
    const handlerOf = (route) => (request, reply) => runRoute(route, ctx, request, reply);
    await mountRoutes(server, [downloadRoute, uploadRoute], handlerOf);
    await server.listen({ host: '127.0.0.1', port });
  });
  afterAll(() => {
    server.server.closeAllConnections();
    return server.close();
  });

  test('a file reads back whole or in part', async () => {
    const key = newKey();
    expect(await storage.write(key, Buffer.from('0123456789'))).toBe(10);
    expect(await storage.size(key)).toBe(10);
    expect(String(await read(key))).toBe('0123456789');
    expect(String(await read(key, { start: 2, end: 4 }))).toBe('234');
  });

  test('an empty file exists', async () => {
    const key = newKey();
    await storage.write(key, Buffer.alloc(0));
    expect(await storage.size(key)).toBe(0);
  });

  test('a stream of several parts arrives unchanged', async () => {
    const key = newKey();
    const chunks = Array.from({ length: 11 }, () => randomBytes(MB));
    expect(await storage.write(key, Readable.from(chunks))).toBe(11 * MB);
    expect((await read(key)).equals(Buffer.concat(chunks))).toBe(true);
  });

  test.each([1, 11])('a stream that breaks after %i MB leaves no file', async (megabytes) => {
    async function* breaking() {
      yield Buffer.alloc(megabytes * MB);
      throw new Error('The source broke.');
    }
    await expect(storage.write(newKey('broken'), Readable.from(breaking()))).rejects.toThrow();
    expect(await keysIn('broken')).toEqual([]);
  });

  test('a removed file has no size, cannot be read, and can be removed again', async () => {
    const key = newKey();
    await storage.write(key, Buffer.from('x'));
    await storage.remove(key);
    await storage.remove(key);
    expect(await storage.size(key)).toBeNull();
    await expect(storage.read(key)).rejects.toThrow();
  });

  test("a copy keeps its bytes when the source changes, and has its own key's type", async () => {
    const [from, to] = [newKey('uploads', 'unknown'), newKey('files', 'video/mp4')];
    await storage.write(from, Buffer.from('first'));
    await storage.copy(from, to);
    await storage.write(from, Buffer.from('second'));
    const response = await fetch(await storage.downloadUrl(to));
    expect(await response.text()).toBe('first');
    expect(response.headers.get('content-type')).toBe('video/mp4');
  });

  test("a listing has one area's files, past S3's page of 1,000", async () => {
    const tenantId = newId();
    const keys = Array.from({ length: 1001 }, () => newFileKey('many', tenantId, 'text/plain'));
    await storage.write(newKey('many-more'), Buffer.from('x'));
    await Readable.from(keys).forEach((key) => storage.write(key, Buffer.from('x')), {
      concurrency: 16,
    });
    expect(await keysIn('many')).toEqual(keys.sort());
  });

  test('a download URL serves ranges of its own file until it expires', async () => {
    const [key, other] = [newKey(), newKey()];
    for (const each of [key, other]) await storage.write(each, Buffer.from('0123456789'));
    const url = await storage.downloadUrl(key);
    const part = await fetch(url, { headers: { range: 'bytes=7-' } });
    expect([part.status, await part.text()]).toEqual([206, '789']);
    expect((await fetch(url.replace(key, other))).status).toBe(403);
    expect((await fetch(await signedLongAgo(() => storage.downloadUrl(key)))).status).toBe(403);
  });

  test('an upload URL takes exactly its size, for its own key, until it expires', async () => {
    const key = newKey('uploads');
    const put = async (url, body) => (await fetch(url, { method: 'PUT', body })).status;
    const url = await storage.uploadUrl(key, 5);
    expect(await put(url, 'too long')).toBe(403);
    expect(await put(url.replace(key, newKey('uploads')), 'hello')).toBe(403);
    expect(await put(await storage.downloadUrl(key), 'hello')).toBe(403);
    expect(await put(await signedLongAgo(() => storage.uploadUrl(key, 5)), 'hello')).toBe(403);
    expect(await storage.size(key)).toBeNull();
    expect(await put(url, 'hello')).toBe(200);
    expect(String(await read(key))).toBe('hello');
  });
});

test('a bucket with no keys is refused, so that the SDK looks for none', async () => {
  const environment = { ...s3.env, S3_SECRET_ACCESS_KEY: '' };
  await expect(openStorage({ environment })).rejects.toThrow('S3_SECRET_ACCESS_KEY');
});
