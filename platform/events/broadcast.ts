import type { Logger } from '../log.js';
import { once } from 'node:events';
import type { Context } from '../context.js';
import { afterCommit } from '../database/transaction.js';
import { repeat, unlessAborted } from '../repeat.js';
import { BatchSender } from './batch-sender.js';
import { PULSE_MS, SILENCE_MS, type Batch } from './batch.js';
import type { Channel, Listener, PubSub } from './pubsub.js';

const RECONNECT_MS = 250;

/**
 * Announcements go out after the commit, as sending them in it would make all commits take turns.
 * So one can be lost, to a crash or an outage. Receivers therefore follow each sender's numbers and
 * pulse, and on any doubt wake every listener.
 */
export class Broadcast implements PubSub {
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #senders = new Map<string, { number: number; heardAt: number }>();
  readonly #closing = new AbortController();
  readonly #outgoing: BatchSender;
  #connection = new AbortController();
  #receiving?: Promise<unknown>;

  constructor(
    private readonly channel: Channel,
    private readonly log: Logger,
  ) {
    this.#outgoing = new BatchSender(channel);
  }

  announce(ctx: Context, topic: string, id?: string): void {
    const line = id === undefined ? topic : `${topic} ${id}`;
    afterCommit(ctx, () => {
      this.#outgoing.add(line);
      this.#deliver(line);
    });
  }

  listen(topic: string, listener: Listener): () => void {
    const listeners = this.#listeners.get(topic) ?? new Set();
    this.#listeners.set(topic, listeners.add(listener));
    this.#receiving ??= this.#receive();
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(topic);
    };
  }

  async close(): Promise<void> {
    this.#closing.abort();
    this.#connection.abort();
    await Promise.all([this.#receiving, this.#outgoing.close()]);
  }

  #receive(): Promise<unknown> {
    const loop = { until: this.#closing.signal, log: this.log };
    this.#expect(this.#outgoing.id);
    return Promise.all([
      repeat({ ...loop, name: 'listening', everyMs: RECONNECT_MS }, () =>
        this.#receiveUntilDropped(),
      ),
      repeat({ ...loop, name: 'checking senders', everyMs: PULSE_MS }, () =>
        Promise.resolve(this.#noticeSilence()),
      ),
    ]);
  }

  async #receiveUntilDropped(): Promise<void> {
    const connection = (this.#connection = new AbortController());
    const dropped = once(connection.signal, 'abort');
    try {
      await unlessAborted(
        connection.signal,
        this.channel.receive((text) => this.#hear(text), connection),
      );
      this.#wakeAll();
      // Stands for any sender that dies before its first pulse reaches us.
      this.#expect('unheard');
      await dropped;
    } catch (err) {
      this.log.debug({ err }, 'announcements cannot be received');
    } finally {
      connection.abort();
    }
  }

  #expect(sender: string, number = 0): void {
    this.#senders.set(sender, { number, heardAt: performance.now() });
  }

  #hear(text: string): void {
    const { sender, number, lines, isLast } = JSON.parse(text) as Batch;
    const previous = this.#senders.get(sender)?.number ?? 0;
    if (isLast) this.#senders.delete(sender);
    else this.#expect(sender, number);
    if (sender === this.#outgoing.id) return;
    for (const line of lines) this.#deliver(line);
    if (number !== previous + 1) this.#wakeAll();
  }

  #noticeSilence(): void {
    const silent = [...this.#senders].filter(
      ([, { heardAt }]) => performance.now() - heardAt > SILENCE_MS,
    );
    for (const [sender] of silent) this.#senders.delete(sender);
    // We do not even hear ourselves. Until we do, this check amounts to polling.
    if (!this.#senders.has(this.#outgoing.id)) {
      this.#expect(this.#outgoing.id);
      this.#connection.abort();
    }
    if (silent.length > 0) this.#wakeAll();
  }

  #wakeAll(): void {
    for (const topic of [...this.#listeners.keys()]) this.#deliver(topic);
  }

  #deliver(line: string): void {
    const [topic = '', id] = line.split(' ');
    for (const listener of [...(this.#listeners.get(topic) ?? [])]) listener(id);
  }
}
