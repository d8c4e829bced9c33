import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { useHttpServer } from '../../test/support/http-server.js';
import { fetchOutbound, OutboundRefused } from './outbound.js';

const server = useHttpServer(({ path, query }, response) => {
  if (path === '/redirect') response.writeHead(302, { location: query.get('to') }).end();
  else if (path === '/stall') response.write('so far');
  else if (path !== '/bomb') response.end('hello');
  else response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(Buffer.alloc(100_000)));
});

const strict = { environment: {} };
const lenient = { environment: { ATELIER_OUTBOUND_ALLOW: '127.0.0.1' } };

async function get(platform, url, timeoutMs = 30_000) {
  return text((await fetchOutbound(platform, url, { timeoutMs, maxBytes: 1000 })).body);
}

test.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
  'our own server is not reached as %s',
  async (host) => {
    const url = server.url.replace('127.0.0.1', host);
    await expect(get(strict, `${url}/private`)).rejects.toThrow(OutboundRefused);
    expect(server.requests.filter(({ path }) => path === '/private')).toEqual([]);
  },
);

test('an allowed address is reached, and each redirect is checked again', async () => {
  expect(await get(lenient, `${server.url}/redirect?to=${server.url}/`)).toBe('hello');
  const elsewhere = server.url.replace('127.0.0.1', '127.0.0.2');
  await expect(get(lenient, `${server.url}/redirect?to=${elsewhere}`)).rejects.toThrow(/private/);
});

test('other schemes, large answers and slow answers are refused', async () => {
  await expect(get(lenient, 'data:,hello')).rejects.toThrow(/Only http/);
  await expect(get(lenient, `${server.url}/bomb`)).rejects.toThrow(/over 1000 bytes/);
  await expect(get(lenient, `${server.url}/stall`, 200)).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});
