import { WebSocket } from 'ws';
import { AtelierClient, type ClientOptions } from './client.js';

export * from './index.js';

/** Node 20 has no WebSocket of its own. */
export function createClient(options: ClientOptions): AtelierClient {
  return new AtelierClient({ WebSocket, ...options });
}
