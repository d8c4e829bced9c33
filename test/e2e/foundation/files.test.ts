import { download, photo, uploadPhoto } from '../../support/images.js';
import { useSharedServer } from '../../support/server.js';
import { balanceOf, newTenant } from '../../support/tenants.js';

const server = useSharedServer();
let client;
beforeAll(async () => void (client = await newTenant(server)));

test('a file is served with its type, nosniff and Range', async () => {
  const { url } = await uploadPhoto(client);
  const whole = await download(url);
  const part = await fetch(url, { headers: { range: 'bytes=10-19' } });

  expect(part.status).toBe(206);
  expect(Object.fromEntries(part.headers)).toMatchObject({
    'content-type': 'image/jpeg',
    'content-range': `bytes 10-19/${whole.length}`,
    'x-content-type-options': 'nosniff',
  });
  expect(Buffer.from(await part.arrayBuffer())).toEqual(whole.subarray(10, 20));
  expect((await fetch(url, { headers: { range: 'bytes=999999-' } })).status).toBe(416);
});

test("a file's URL opens no other file, and cannot be made to last longer", async () => {
  const [own, other] = [await uploadPhoto(client), await uploadPhoto(client)].map(
    ({ url }) => new URL(url),
  );
  const longer = new URL(own);
  longer.searchParams.set('expires', Number(own.searchParams.get('expires')) + 1);

  for (const url of [own.pathname, other.pathname + own.search, longer]) {
    expect((await server.anonymous.fetch(url)).status).toBe(403);
  }
});

test('a photo is recognised by its bytes, whatever its name and type say', async () => {
  const upload = await client.upload(await photo(), { name: 'NOTES.TXT', type: 'text/plain' });
  expect(upload).toMatchObject({ status: 201, data: { width: 64, height: 48 } });
});

test('a refused upload names its cause, and leaves nothing behind', async () => {
  const fresh = await newTenant(server);
  const good = await photo(640, 480);
  const refusals = [
    [await fresh.upload(Buffer.from('%PDF-1.7')), 415, /a PDF/],
    [await fresh.upload(Buffer.alloc(0)), 400, /empty/],
    [await fresh.upload(good.subarray(0, good.length / 2)), 422, /cut short/],
    [await fresh.upload(Buffer.alloc(11 * 1024 * 1024)), 413, /10(\.\d)? MB/],
    [await fresh.upload(good, { field: 'file' }), 400, /field "image"/],
    [await server.anonymous.upload(good), 401, /access token/],
  ];

  for (const [answer, status, message] of refusals) {
    expect(answer).toMatchObject({
      status,
      data: null,
      error: { message: expect.stringMatching(message) },
    });
  }
  expect(await fresh.query('{ images { totalCount } }')).toEqual({ images: { totalCount: 0 } });
  expect(await balanceOf(fresh)).toEqual({ available: 200, held: 0 });
});
