import { Doorbell } from '../doorbell.js';
import { newId } from '../ids.js';
import { atMost } from '../repeat.js';
import { PULSE_MS, SILENCE_MS, type Batch } from './batch.js';
import type { Channel } from './pubsub.js';

/** NOTIFY takes 8,000 bytes, and a line has under 100. */
const LINES_PER_BATCH = 70;

/** Sends one batch at a time, so a burst of announcements becomes a few messages. */
export class BatchSender {
  readonly id = newId();
  readonly #unsent = new Set<string>();
  readonly #doorbell = new Doorbell();
  readonly #closing = new AbortController();
  readonly #running: Promise<void>;
  #number = 0;

  constructor(private readonly channel: Channel) {
    this.#running = this.#run();
  }

  add(line: string): void {
    this.#unsent.add(line);
    this.#doorbell.ring();
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await atMost(SILENCE_MS, this.#running);
  }

  async #run(): Promise<void> {
    for (;;) {
      const lines = [];
      for (const line of this.#unsent) {
        this.#unsent.delete(line);
        if (lines.push(line) === LINES_PER_BATCH) break;
      }
      const isLast = this.#closing.signal.aborted && this.#unsent.size === 0;
      const batch: Batch = { sender: this.id, number: ++this.#number, lines, isLast };
      // One that is lost is not sent again: its number makes every receiver read afresh.
      await this.channel.send(JSON.stringify(batch)).catch(() => undefined);
      if (isLast) return;
      if (this.#unsent.size === 0) await this.#doorbell.wait(PULSE_MS, this.#closing.signal);
    }
  }
}
