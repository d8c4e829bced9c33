import { once } from 'node:events';
import pg from 'pg';
import type { Context } from '../context.js';
import { query, sql } from '../database/sql.js';
import type { Logger } from '../log.js';
import { pause, repeat } from '../repeat.js';
import type { Listener, PubSub } from './pubsub.js';

const CHANNEL = 'atelier';
const RECONNECT_MS = 250;
const PING_MS = 5000;

/** Fan-out over NOTIFY. One connection serves every topic, and opens with the first listener. */
export class PostgresPubSub implements PubSub {
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #closing = new AbortController();
  #connected?: Promise<void>;

  constructor(
    private readonly databaseUrl: string,
    private readonly log: Logger,
  ) {}

  async announce(ctx: Context, topic: string, id?: string): Promise<void> {
    const message = id === undefined ? topic : `${topic} ${id}`;
    await query(ctx, sql`SELECT pg_notify(${CHANNEL}, ${message})`);
  }

  listen(topic: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(topic) ?? new Set();
    this.#listeners.set(topic, listeners.add(listener));
    this.#connected ??= repeat(
      { name: 'listening', everyMs: RECONNECT_MS, until: this.#closing.signal, log: this.log },
      () => this.#listenUntilDropped(),
    );
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(topic);
    };
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#connected;
  }

  async #listenUntilDropped(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.databaseUrl,
      application_name: 'atelier listener',
      connectionTimeoutMillis: PING_MS,
      query_timeout: PING_MS,
    });
    const dropped = new AbortController();
    const drop = () => dropped.abort();
    client.on('error', drop).on('end', drop);
    client.on('notification', ({ payload = '' }) => this.#deliver(payload));
    once(this.#closing.signal, 'abort', { signal: dropped.signal }).then(drop, drop);

    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      // Whatever was announced while nobody listened is gone, so everyone reads afresh.
      for (const topic of [...this.#listeners.keys()]) this.#deliver(topic);
      // A connection that a network silently drops shows only when it is used.
      for (;;) {
        await pause(PING_MS, dropped.signal);
        if (dropped.signal.aborted) return;
        await client.query('SELECT 1');
      }
    } finally {
      drop();
      await client.end();
    }
  }

  #deliver(message: string): void {
    const [topic = '', id] = message.split(' ');
    for (const listener of [...(this.#listeners.get(topic) ?? [])]) listener(id);
  }
}
