import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { Context } from '../../../platform/context.js';
import { valueAt } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { LogExport } from '../../../platform/telemetry/log-export.js';
import { telemetrySettings } from '../../../platform/telemetry/settings.js';
import {
  MAX_READ_BYTES,
  type Exchange,
  type FileReference,
  type ProviderWork,
  type StepRun,
} from '../connectors/connector.js';
import { Interrupted, StepFailure } from '../connectors/failures.js';
import { keyForStep } from '../connectors/provider-keys.js';
import type { Job } from '../jobs/job.entity.js';
import { FailureLog } from '../logs/failure-log.js';
import { logPatternsOf } from '../logs/log-patterns.js';
import { LogRouter } from '../logs/log-router.js';
import type { Evidence } from './end-step.js';
import { recordProgress, renewLease } from './leases.js';
import { Redactor } from './redactor.js';
import { Results } from './results.js';
import type { Step } from './step.entity.js';

const MAX_EXCHANGES = 20;

/** What a connector is given: one try at one step. */
export class StepTry implements StepRun {
  readonly id: string;
  readonly results: Results;
  readonly redactor = new Redactor();
  readonly evidence: Evidence = { exchanges: [], exitCode: null };
  readonly logs: LogRouter;
  files: Record<string, StoredFile> = {};
  #progress: number;
  #recorded: number;
  #recording?: Promise<void>;

  constructor(
    private readonly ctx: Context,
    private readonly job: Job,
    private readonly step: Step,
    readonly signal: AbortSignal,
    logExport: LogExport | null,
  ) {
    this.id = `${step.id}-${job.attempt}`;
    this.results = new Results(ctx, step.tenantId);
    this.#progress = this.#recorded = step.progress;
    this.logs = new LogRouter(logPatternsOf(ctx), {
      clean: (line) => this.redactor.text(line),
      onProgress: (percent) => void this.#advance(percent),
      failures: new FailureLog(ctx, job, step),
      export: logExport,
      attributes: {
        'job.id': job.id,
        'job.attempt': job.attempt,
        'step.name': step.name,
        'tenant.id': job.tenantId,
        machine: telemetrySettings(ctx).ATELIER_MACHINE_NAME,
      },
    });
  }

  get providerWork(): ProviderWork | null {
    return this.step.providerWork;
  }

  async remember(work: ProviderWork): Promise<void> {
    if (!(await renewLease(this.ctx, this.step, work))) throw new Interrupted('stopped');
    this.step.providerWork = work;
  }

  async open({ $file: name }: FileReference): Promise<StoredFile & { content: Readable }> {
    const file = valueAt(this.files, [name]) as StoredFile | undefined;
    if (file && (await this.ctx.storage.size(file.key)) !== null)
      return { ...file, content: await this.ctx.storage.read(file.key) };
    throw new StepFailure(
      'CONFIGURATION',
      'INPUT_MISSING',
      'A file that the job needs no longer exists.',
    );
  }

  async read(reference: FileReference): Promise<{ mimeType: string; bytes: Buffer }> {
    const { mimeType, bytes, content } = await this.open(reference);
    if (bytes <= MAX_READ_BYTES) return { mimeType, bytes: await buffer(content) };
    content.destroy();
    throw new StepFailure(
      'CONFIGURATION',
      'INPUT_TOO_LARGE',
      'A file is too large to send to the provider.',
    );
  }

  save(content: Buffer | Readable, mimeType: string): Promise<void> {
    return this.results.save(content, mimeType);
  }

  download(url: string): Promise<void> {
    return this.results.download(url, this.signal);
  }

  async report(percent: number): Promise<void> {
    this.signal.throwIfAborted();
    await this.#advance(percent);
  }

  log(line: string): void {
    this.logs.route(line);
  }

  hide(secret: string): void {
    this.redactor.hide(secret);
  }

  async key(name?: string): Promise<string> {
    const secret = await keyForStep(this.ctx, this.job, this.step, name);
    this.hide(secret);
    return secret;
  }

  sent(request: unknown): (response: unknown) => void {
    const exchange: Exchange = {
      request: this.redactor.json(request),
      response: null,
      createdAt: this.ctx.clock.now().toISOString(),
    };
    if (this.evidence.exchanges.push(exchange) > MAX_EXCHANGES) this.evidence.exchanges.shift();
    return (response) => void (exchange.response = this.redactor.json(response));
  }

  exited(code: number): void {
    this.evidence.exitCode = code;
  }

  /** One write at a time, of the newest value, however fast reports come. */
  #advance(percent: number): Promise<void> | undefined {
    this.#progress = Math.max(this.#progress, Math.min(Math.floor(percent) || 0, 99));
    if (this.#progress > this.#recorded) this.#recording ??= this.#record();
    return this.#recording;
  }

  async #record(): Promise<void> {
    while (this.#progress > this.#recorded) {
      this.#recorded = this.#progress;
      // Progress is a courtesy: failing to record it must not fail the work.
      await recordProgress(this.ctx, this.step, this.#recorded).catch((err: unknown) => {
        this.ctx.log.warn({ err, jobId: this.job.id }, 'progress was not recorded');
      });
    }
    this.#recording = undefined;
  }
}
