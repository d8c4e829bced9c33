/** Collects what has been started, to stop it in reverse order. */
export class Shutdown {
  readonly #steps: (() => Promise<void> | void)[] = [];
  readonly #requested = new AbortController();

  /** Aborts once stopping has been asked for. */
  get signal(): AbortSignal {
    return this.#requested.signal;
  }

  defer(step: () => Promise<void> | void): void {
    this.#steps.push(step);
  }

  request(): void {
    this.#requested.abort();
  }

  /** A step that fails does not keep the later ones from running. */
  async run(): Promise<void> {
    this.request();
    const step = this.#steps.pop();
    if (!step) return;
    try {
      await step();
    } finally {
      await this.run();
    }
  }
}

/** Starts something, runs until Ctrl-C or the like, and then stops all that it started. */
export async function runUntilStopped(start: (shutdown: Shutdown) => Promise<void>): Promise<void> {
  const shutdown = new Shutdown();
  const requested = new Promise((resolve) => shutdown.signal.addEventListener('abort', resolve));
  // A repeat changes nothing: a terminal and npm both pass on the same Ctrl-C.
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) {
    process.on(event, () => shutdown.request());
  }
  // A closed terminal or pipe must not end the process before it has cleaned up.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

  try {
    await start(shutdown);
    await requested;
  } finally {
    await shutdown.run();
  }
  process.exit();
}
