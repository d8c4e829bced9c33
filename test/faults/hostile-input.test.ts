import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import WebSocket from 'ws';
import { atOnce, tally } from '../support/content.js';
import { quarters } from '../support/images.js';
import { useOwnServer } from '../support/server.js';
import { balanceOf, newTenant } from '../support/tenants.js';

const server = useOwnServer({ NODE_OPTIONS: '--max-old-space-size=200' });
const MEMORY_CAP_KB = 600_000;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(' ');

let owner, bystander, isOver;
beforeAll(async () => void (owner = await newTenant(server)));

// Someone else is served throughout. The server's heap is capped, and its peak is checked after.
beforeEach(() => {
  isOver = false;
  bystander = (async () => {
    do expect(await balanceOf(owner)).toEqual({ available: 200, held: 0 });
    while (!(await sleep(20, isOver)));
  })();
});
afterEach(async () => {
  isOver = true;
  await bystander;
  const status = `/proc/${server.pid}/status`;
  if (existsSync(status))
    expect(Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1])).toBeLessThan(
      MEMORY_CAP_KB,
    );
});

const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const asQuery = (query) => JSON.stringify({ query });

test.each([
  ['a huge query', asQuery(`{ ${'__typename '.repeat(80_000)} }`), 'QUERY_TOO_COMPLEX'],
  [
    'a deeply nested query',
    asQuery(`${'{ a '.repeat(100_000)}${'}'.repeat(100_000)}`),
    'QUERY_TOO_COMPLEX',
  ],
  [
    'thousands of aliases',
    asQuery(`{ ${times(1600, (n) => `a${n}: __typename`)} }`),
    'QUERY_TOO_COMPLEX',
  ],
  [
    'thousands of fragments',
    asQuery(`{ ...F0 } ${times(5000, (n) => `fragment F${n} on Query { ...F${n + 1} }`)}`),
    'QUERY_TOO_COMPLEX',
  ],
  [
    'a fragment that no operation uses',
    asQuery(`{ __typename } fragment F on Query { ${'__typename '.repeat(4900)} }`),
    'QUERY_TOO_COMPLEX',
  ],
  [
    'many operations',
    asQuery(times(5, (n) => `query Q${n} { ${'__typename '.repeat(980)} }`)),
    'QUERY_TOO_COMPLEX',
  ],
  [
    'a deeply nested JSON value',
    `{"query":"{ __typename }","variables":{"a":${nested(400_000)}}}`,
    'QUERY_TOO_COMPLEX',
  ],
  [
    'a huge JSON value',
    JSON.stringify({ query: '{ __typename }', variables: { a: 'x'.repeat(3_000_000) } }),
    'PAYLOAD_TOO_LARGE',
  ],
])(
  '%s is refused',
  async (_, body, code) => {
    const post = () =>
      owner.fetch('/graphql', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
      });
    const answers = await atOnce(5, async () => (await post()).json());
    expect(answers.map(({ errors }) => errors[0].extensions.code)).toEqual(Array(5).fill(code));
  },
  15_000,
);

test('a pixel bomb is refused', async () => {
  const bomb = await quarters().png().toBuffer();
  for (const offset of [16, 20]) bomb.writeUInt32BE(60_000, offset);
  bomb.writeUInt32BE(crc32(bomb.subarray(12, 29)), 29);
  expect(tally(await atOnce(10, async () => (await owner.upload(bomb)).error.code))).toEqual({
    IMAGE_TOO_MANY_PIXELS: 10,
  });
}, 15_000);

test.each([
  [
    '/api/images/upload',
    'multipart/form-data; boundary=b',
    '--b\r\nContent-Disposition: form-data; name="image"; filename="a"\r\n\r\n',
  ],
  ['/api/images/upload', 'multipart/form-data; boundary=b', 'A preamble with no part after it'],
  ['/upload-base64', 'application/json', '{"data":"'],
  ['/graphql', 'application/json', '{"query":"'],
])(
  'an endless upload to %s is cut off (%#)',
  async (path, type, start) => {
    const headers = { 'content-type': type, authorization: `Bearer ${owner.token}` };
    const upload = request(server.url + path, { method: 'POST', headers });
    let status;
    upload
      .on('response', (response) => (status = response.resume().statusCode))
      .on('error', () => undefined);
    const closed = new Promise((resolve) => upload.once('close', resolve));
    const filler = Buffer.alloc(256 * 1024, 'A');
    for (upload.write(start); !upload.destroyed; await sleep(5))
      if (!upload.writableNeedDrain) upload.write(filler);
    await closed;
    expect(status).toBe(413);
  },
  15_000,
);

async function openSocket() {
  const socket = new WebSocket(
    `${server.url.replace('http', 'ws')}/graphql`,
    'graphql-transport-ws',
  );
  socket.on('error', () => undefined);
  await once(socket, 'open');
  return socket;
}

test('a socket that never authenticates is closed', async () => {
  const codes = await atOnce(100, async () => (await once(await openSocket(), 'close'))[0]);
  expect(tally(codes)).toEqual({ 4408: 100 });
}, 15_000);

test('a socket that asks and never reads is dropped', async () => {
  const socket = await openSocket();
  socket.send('{"type":"connection_init"}');
  await once(socket, 'message');
  socket.pause();
  // Each is answered with its own payload.
  const ping = JSON.stringify({ type: 'ping', payload: { filler: 'x'.repeat(500_000) } });
  let [sent, error] = [0, undefined];
  for (; !error && sent < 400; sent++)
    error = await new Promise((resolve) => socket.send(ping, resolve));
  socket.terminate();
  expect(sent).toBeLessThan(400);
}, 15_000);
