import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from './log.js';

interface Repetition {
  name: string;
  everyMs: number;
  until: AbortSignal;
  log: Logger;
}

/** Runs `work` now and after each pause. A round that fails is logged, and the next one runs. */
export async function repeat(
  { name, everyMs, until, log }: Repetition,
  work: () => Promise<unknown>,
): Promise<void> {
  while (!until.aborted) {
    await work().catch((err: unknown) => log.warn({ err }, `${name} failed`));
    await pause(everyMs, until);
  }
}

/** Waits, but returns early once the signal aborts. */
export async function pause(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal }).catch(() => undefined);
}

/** Stops waiting for work once the signal aborts. The work itself goes on. */
export function unlessAborted<Result>(signal: AbortSignal, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason as Error);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Waits for work, but no longer than `ms`. The work itself goes on. */
export async function atMost(ms: number, work: Promise<unknown>): Promise<void> {
  const done = new AbortController();
  await Promise.race([work, pause(ms, done.signal)]).finally(() => done.abort());
}
