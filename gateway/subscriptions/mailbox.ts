/**
 * One subscriber's unsent results. It holds a fixed number and drops the oldest, so a slow client
 * gets the newest state instead of a growing backlog.
 */
export class Mailbox<Value> implements AsyncIterableIterator<Value> {
  #unsent: Value[] = [];
  #ended = false;
  #wake?: () => void;

  constructor(
    private readonly capacity: number,
    private readonly onLeave: () => void,
  ) {}

  put(value: Value): void {
    if (this.#ended) return;
    if (this.#unsent.push(value) > this.capacity) this.#unsent.shift();
    this.#wake?.();
  }

  /** What is unsent still goes out first. */
  end(): void {
    this.#ended = true;
    this.#wake?.();
  }

  async next(): Promise<IteratorResult<Value>> {
    while (this.#unsent.length === 0 && !this.#ended) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    const value = this.#unsent.shift();
    return value === undefined ? { done: true, value } : { done: false, value };
  }

  return(): Promise<IteratorResult<Value>> {
    this.#unsent = [];
    this.end();
    this.onLeave();
    return Promise.resolve({ done: true, value: undefined });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
