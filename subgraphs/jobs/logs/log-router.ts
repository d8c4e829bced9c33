import { atMost } from '../../../platform/repeat.js';
import type { LogExport } from '../../../platform/telemetry/log-export.js';
import type { FailureLog } from './failure-log.js';
import { isFailure, progressIn, type LogPatterns } from './log-patterns.js';

const LONGEST_WAIT_MS = 30_000;
const MAX_LINE_LENGTH = 4000;

interface Tiers {
  clean(line: string): string;
  onProgress(percent: number): void;
  failures: Pick<FailureLog, 'add' | 'flush'>;
  export: LogExport | null;
  attributes: Record<string, string | number>;
}

/** Sends every line to OpenTelemetry, progress to the job, and failures to its log. It fails nothing. */
export class LogRouter {
  #isInTraceback = false;
  #hasLines = false;

  constructor(
    private readonly patterns: LogPatterns,
    private readonly tiers: Tiers,
  ) {}

  route(whole: string): void {
    const { patterns, tiers } = this;
    const line = whole.slice(0, MAX_LINE_LENGTH);
    // The indented lines after a failure are its stack, and Python ends that with the cause.
    const continues = this.#isInTraceback && /^\s+(?!\d+%)\S/.test(line);
    const failed = continues || isFailure(line, patterns);
    this.#isInTraceback = failed;
    this.#hasLines = true;

    if (failed) tiers.failures.add(tiers.clean(line));
    const percent = continues ? undefined : progressIn(line, patterns);
    if (percent !== undefined) tiers.onProgress(percent);
    tiers.export?.emit(tiers.clean(line), failed, tiers.attributes);
  }

  /** Waits for the lines to be delivered, but not through a long outage. */
  async close(): Promise<void> {
    if (!this.#hasLines) return;
    await atMost(
      LONGEST_WAIT_MS,
      Promise.all([this.tiers.failures.flush(), this.tiers.export?.flush()]),
    );
  }
}
