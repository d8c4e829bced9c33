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
