/** Lets a loop sleep until there is news. A ring while it is awake ends its next sleep at once. */
export class Doorbell {
  #hasRung = false;
  #wake?: () => void;

  readonly ring = (): void => {
    this.#hasRung = true;
    this.#wake?.();
  };

  /** Returns on a ring, once the signal aborts, or after `ms` at the latest. */
  async wait(ms: number, signal: AbortSignal): Promise<void> {
    if (!this.#hasRung && !signal.aborted) {
      const timer = setTimeout(this.ring, ms);
      signal.addEventListener('abort', this.ring);
      await new Promise<void>((resolve) => (this.#wake = resolve));
      clearTimeout(timer);
      signal.removeEventListener('abort', this.ring);
    }
    this.#hasRung = false;
  }
}
