import { CloseCode, createClient } from 'graphql-ws/client';
import { fromWire, networkError, type AtelierError, type WireError } from './errors.js';
import { authorization } from './http.js';
import { createStore } from './observable.js';
import type { Sessions } from './session.js';

export interface Sink<Data> {
  next(data: Data): void;
  error?(error: AtelierError): void;
  complete?(): void;
}

const PING_MS = 15_000;
const LONGEST_WAIT_MS = 10_000;

/** One socket for all subscriptions. It opens with the first, and reconnects for as long as any lasts. */
export function createSocket(url: string, sessions: Sessions, webSocketImpl: unknown) {
  /** Rises with each connection. What was announced between two is not sent again. */
  const connections = createStore(0);
  let token: string | undefined;
  let isRefused = false;
  let silence: ReturnType<typeof setTimeout> | undefined;

  const client = createClient({
    url: `${url.replace(/^http/, 'ws')}/graphql`,
    webSocketImpl,
    lazyCloseTimeout: 1000,
    keepAlive: PING_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait(tries) {
      const ms = Math.min(250 * 2 ** tries, LONGEST_WAIT_MS) * (0.5 + Math.random() / 2);
      return new Promise((resolve) => setTimeout(resolve, ms));
    },
    async connectionParams() {
      // If renewing fails, the socket is refused again, and so tries again.
      if (isRefused && token) await sessions.replace(token).catch(() => undefined);
      token = (await sessions.read())?.accessToken;
      return authorization(token);
    },
    on: {
      connected: () => connections.set(connections.getSnapshot() + 1),
      closed(event) {
        isRefused = (event as { code?: CloseCode }).code === CloseCode.Forbidden;
        clearTimeout(silence);
      },
      // A phone that changes networks leaves a socket that looks open.
      ping(isReceived) {
        if (!isReceived) silence = setTimeout(() => client.terminate(), PING_MS);
      },
      pong: () => clearTimeout(silence),
    },
  });

  function subscribe<Data>(query: string, variables: unknown, sink: Sink<Data>): () => void {
    let stop: () => void;

    function start(): void {
      let isOver = false;
      const fail = (error: AtelierError) => {
        stop();
        if (error.code !== 'RATE_LIMITED') return sink.error?.(error);
        const timer = setTimeout(start, (error.details.retryAfterSeconds ?? 1) * 1000);
        stop = () => clearTimeout(timer);
      };
      const unsubscribe = client.subscribe<Data>(
        { query, variables: variables as Record<string, unknown> },
        {
          next: ({ data, errors }) =>
            errors?.[0] ? fail(fromWire(errors[0])) : sink.next(data as Data),
          error: (cause) =>
            isOver ||
            fail(Array.isArray(cause) ? fromWire(cause[0] as WireError) : networkError(cause)),
          complete: () => isOver || sink.complete?.(),
        },
      );
      stop = () => {
        isOver = true;
        unsubscribe();
      };
    }

    start();
    return () => stop();
  }

  return {
    subscribe,
    connections,
    reconnect: () => client.terminate(),
    close: () => client.dispose(),
  };
}
