import { createClient } from '../index.js';

/** The studio is served by the gateway, which may sit under a path. */
export const gatewayUrl = new URL('.', location.href).href;

export const atelier = createClient({ url: gatewayUrl, storage: localStorage });
