import type { Readable } from 'node:stream';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { JobFailure } from '../resolver-types.generated.js';

/** What a connector gets for one attempt at one step. */
export interface StepRun {
  readonly input: object;
  readonly files: Readonly<Record<string, StoredFile>>;
  /** Aborts when the step is no longer this worker's to do. */
  readonly signal: AbortSignal;
  read(file: StoredFile): Promise<Readable>;
  /** Stores a result. It counts only if the run then returns. */
  save(content: Buffer | Readable, description: Omit<StoredFile, 'key' | 'bytes'>): Promise<void>;
  /** From 0 to 100. It throws once the signal has aborted. */
  report(percent: number): Promise<void>;
}

/** A way of doing steps: a library, a GPU server or a hosted model. */
export interface Connector {
  readonly name: string;
  /** Throws a `UserError` for input that cannot work. It is called before any credit is held. */
  check(input: object, files: StepRun['files']): void;
  /** May run again after a crash. */
  run(step: StepRun): Promise<void>;
}

/** A failure whose message an end user may read. Any other error is logged and masked. */
export class StepFailure extends Error {
  readonly failure: JobFailure;

  constructor(reason: string, message: string) {
    super(message);
    this.failure = { reason, message };
  }
}
