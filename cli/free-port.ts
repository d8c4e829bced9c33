import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** Checks that a port can be listened on; with 0, finds one that can. */
export async function freePort(host = '127.0.0.1', port = 0): Promise<number> {
  const server = createServer().listen({ host, port });
  await once(server, 'listening');
  const address = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return address.port;
}
