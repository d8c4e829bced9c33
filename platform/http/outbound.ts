import { lookup } from 'node:dns';
import { isIP, type LookupFunction } from 'node:net';
import { Readable } from 'node:stream';
import { Agent, buildConnector, fetch, type Headers, type RequestInit } from 'undici';
import { z } from 'zod';
import type { Platform } from '../context.js';
import { defineSettings, setting, type Environment } from '../settings.js';
import { isAddressOrBlock, isAllowedAddress } from './address-guard.js';

export const outboundSettings = defineSettings({
  ATELIER_OUTBOUND_ALLOW: setting
    .list(z.string().refine(isAddressOrBlock, 'expected IP addresses or blocks, as in 10.0.0.0/8'))
    .default([]),
});

/** The request broke one of our rules. Repeating it will not help. */
export class OutboundRefused extends Error {}

export interface OutboundRequest extends Omit<RequestInit, 'dispatcher'> {
  /** For the whole exchange, the body included. */
  timeoutMs: number;
  /** Counted after decompression. */
  maxBytes: number;
}

export interface OutboundResponse {
  status: number;
  headers: Headers;
  /** Read it to its end, or destroy it. */
  body: Readable;
}

/** The one way to call a URL that a tenant or a provider supplied. */
export async function fetchOutbound(
  platform: Pick<Platform, 'environment'>,
  url: string,
  { timeoutMs, maxBytes, signal, ...request }: OutboundRequest,
): Promise<OutboundResponse> {
  if (!URL.canParse(url) || !/^https?:$/.test(new URL(url).protocol)) {
    throw new OutboundRefused('Only http:// and https:// URLs can be called.');
  }
  const timeout = new AbortController();
  const timer = setTimeout(() => {
    timeout.abort(new DOMException(`No full answer within ${timeoutMs} ms.`, 'TimeoutError'));
  }, timeoutMs).unref();

  try {
    const { status, headers, body } = await fetch(url, {
      ...request,
      dispatcher: guardedAgent(platform),
      signal: signal ? AbortSignal.any([signal, timeout.signal]) : timeout.signal,
    });
    const chunks = body ? Readable.fromWeb(body) : Readable.from([]);
    // An abort may come before anyone reads; the reader gets the error then.
    chunks.on('error', () => undefined);
    const capped = Readable.from(upTo(maxBytes, chunks), { objectMode: false });
    capped.on('close', () => {
      clearTimeout(timer);
      chunks.destroy();
    });
    return { status, headers, body: capped };
  } catch (error) {
    clearTimeout(timer);
    throw error instanceof Error && error.cause instanceof OutboundRefused ? error.cause : error;
  }
}

export async function* upTo(
  maxBytes: number,
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes) throw new OutboundRefused(`The answer is over ${maxBytes} bytes.`);
    yield chunk;
  }
}

const agents = new WeakMap<Environment, Agent>();

/** Checks the address being connected to, so neither a redirect nor a changed name gets past. */
function guardedAgent(platform: Pick<Platform, 'environment'>): Agent {
  const known = agents.get(platform.environment);
  if (known) return known;

  const allowed = outboundSettings(platform).ATELIER_OUTBOUND_ALLOW;
  const refusal = (host: string) =>
    new OutboundRefused(`${host} is a private address, which the operator has not allowed.`);

  const guardedLookup: LookupFunction = (host, options, done) => {
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return done(error, []);
      const usable = found.filter(({ address }) => isAllowedAddress(address, allowed));
      if (!usable[0]) return done(refusal(host), []);
      return options.all ? done(null, usable) : done(null, usable[0].address, usable[0].family);
    });
  };
  const connect = buildConnector({ lookup: guardedLookup });
  const agent = new Agent({
    headersTimeout: 0,
    bodyTimeout: 0,
    connect(options, done) {
      // Node looks up names only, so a literal address is checked here.
      const host = options.hostname.replace(/^\[|\]$/g, '');
      if (isIP(host) && !isAllowedAddress(host, allowed)) done(refusal(host), null);
      else connect(options, done);
    },
  });
  agents.set(platform.environment, agent);
  return agent;
}
