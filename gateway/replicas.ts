import pRetry from 'p-retry';
import { Pool, type Dispatcher } from 'undici';
import { errorCode } from '../platform/errors.js';

/** Shorter than a draining server waits, so that no connection is closed just as we use it. */
const KEEP_ALIVE_MS = 2000;
const AVOID_MS = 2000;
const NEVER_SENT = [
  'ECONNREFUSED',
  'ENOTFOUND',
  'EAI_AGAIN',
  'EHOSTUNREACH',
  'UND_ERR_CONNECT_TIMEOUT',
];
const BROKEN_OFF = ['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'];

type Call = Omit<Dispatcher.RequestOptions, 'origin'>;

/** The processes that serve one subgraph. They take turns, and one that fails or drains sits out. */
export class Replicas {
  readonly #all: { pool: Pool; avoidUntil: number }[];
  #turn = 0;

  constructor(urls: readonly string[], timeoutMs: number) {
    const options = {
      headersTimeout: timeoutMs,
      bodyTimeout: timeoutMs,
      keepAliveTimeout: KEEP_ALIVE_MS,
      keepAliveMaxTimeout: KEEP_ALIVE_MS,
    };
    this.#all = urls.map((url) => ({
      pool: new Pool(new URL(url).origin, options),
      avoidUntil: 0,
    }));
  }

  /** A call that did not arrive is made again. So is one that broke off, if it changes nothing. */
  request(call: () => Call, isRepeatable: boolean): Promise<Dispatcher.ResponseData> {
    const causes = isRepeatable ? [...NEVER_SENT, ...BROKEN_OFF] : NEVER_SENT;
    const shouldRetry = (error: unknown) => causes.includes(errorCode(error) ?? '');
    const attempt = () => this.#attempt(call());
    return attempt().catch((error: unknown) => {
      if (!shouldRetry(error)) throw error;
      return pRetry(attempt, {
        retries: this.#all.length + 1,
        minTimeout: 50,
        maxTimeout: 200,
        shouldRetry,
      });
    });
  }

  async close(): Promise<void> {
    await Promise.all(this.#all.map(({ pool }) => pool.destroy()));
  }

  async #attempt(call: Call): Promise<Dispatcher.ResponseData> {
    const now = performance.now();
    const sound = this.#all.filter(({ avoidUntil }) => avoidUntil <= now);
    const choices = sound.length > 0 ? sound : this.#all;
    const replica = choices[this.#turn++ % choices.length];
    if (!replica) throw new Error('A subgraph has no URL.');
    try {
      const answer = await replica.pool.request(call);
      if (answer.headers.connection === 'close') replica.avoidUntil = now + AVOID_MS;
      return answer;
    } catch (error) {
      replica.avoidUntil = performance.now() + AVOID_MS;
      throw error;
    }
  }
}
