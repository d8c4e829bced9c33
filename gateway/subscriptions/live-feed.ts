import { FINAL_ALIAS } from './as-query.js';
import { Feed, subjectOf, type Result } from './feed.js';
import type { Mailbox } from './mailbox.js';

/** Follows one thing: its current state, then each change, until a final state. */
export class LiveFeed extends Feed {
  /** What each subscriber was last given, as JSON. */
  readonly #given = new WeakMap<Mailbox<Result>, string>();
  #isStale = false;
  #isReading = false;

  constructor(
    private readonly read: () => Promise<Result>,
    private readonly finalValues: readonly unknown[],
    onClose: () => void,
  ) {
    super(1, onClose);
  }

  override join(): Mailbox<Result> {
    const mailbox = super.join();
    this.notify();
    return mailbox;
  }

  notify(): void {
    this.#isStale = true;
    if (!this.#isReading) void this.#catchUp();
  }

  /** One read at a time keeps results in order, and turns a burst of changes into one more read. */
  async #catchUp(): Promise<void> {
    this.#isReading = true;
    while (this.#isStale && !this.isClosed) {
      this.#isStale = false;
      // Whoever joins during the read may already know of a newer state, and waits for the next.
      const waiting = [...this.mailboxes];
      const result = await this.readPatiently(this.read);
      const subject = subjectOf(result);
      const isFinal = !subject || this.finalValues.includes(subject[FINAL_ALIAS]);
      if (subject) Reflect.deleteProperty(subject, FINAL_ALIAS);

      const json = JSON.stringify(result);
      for (const mailbox of waiting) {
        if (this.#given.get(mailbox) !== json) mailbox.put(result);
        this.#given.set(mailbox, json);
        if (isFinal) this.#dismiss(mailbox);
      }
    }
    this.#isReading = false;
  }

  #dismiss(mailbox: Mailbox<Result>): void {
    mailbox.end();
    this.mailboxes.delete(mailbox);
    if (this.mailboxes.size === 0) this.close();
  }
}

/**
 * Subgraphs are read one after another, so a commit can fall between two of them, and show a job
 * that is still running beside its charge. Such a result is told by the state having moved on.
 */
export async function readUntorn(
  read: () => Promise<Result>,
  readState: () => Promise<Result>,
  finalValues: readonly unknown[] = [],
): Promise<Result> {
  for (;;) {
    const result = await read();
    const state = subjectOf(result)?.[FINAL_ALIAS];
    if (state === undefined || finalValues.includes(state)) return result;
    if ((subjectOf(await readState())?.[FINAL_ALIAS] ?? state) === state) return result;
  }
}
