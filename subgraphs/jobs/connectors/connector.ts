import type { Readable } from 'node:stream';
import { z } from 'zod';
import type { Platform } from '../../../platform/context.js';
import { isRecord, type Json } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';

/** What a placeholder for a file becomes: a name among the files that the step may read. */
export const fileReference = z.strictObject({ $file: z.string() }, 'must be a file');
export type FileReference = z.infer<typeof fileReference>;

export function isFileReference(value: unknown): value is FileReference {
  return isRecord(value) && typeof value.$file === 'string';
}

/** The most that `read` holds in memory. */
export const MAX_READ_BYTES = 100 * 1024 * 1024;

/** How to find a step's work again at its provider. */
export interface ProviderWork {
  id: string;
  url: string;
}

export interface Exchange {
  request: Json;
  response: Json;
  createdAt: string;
}

/** What a step gives besides its files. */
export interface Answer {
  text?: string | null;
  data?: Json;
}

/** What a connector gets for one try at one step. */
export interface StepRun {
  /** The same for every try, so a provider can take it as an idempotency key. */
  readonly id: string;
  /** Aborts when the step is cancelled, times out or is no longer this worker's to do. */
  readonly signal: AbortSignal;
  /** What an earlier try remembered, to reattach to instead of paying twice. */
  readonly providerWork: ProviderWork | null;
  /** Call it before starting the work, with an id of your own choosing, where the provider allows. */
  remember(work: ProviderWork): Promise<void>;

  open(file: FileReference): Promise<StoredFile & { content: Readable }>;
  read(file: FileReference): Promise<{ mimeType: string; bytes: Buffer }>;
  /** Stores a result. It counts only if the run then returns. */
  save(content: Buffer | Readable, mimeType: string): Promise<void>;
  /** Stores what is at a URL that the provider gave, through the guarded client. */
  download(url: string): Promise<void>;

  /** From 0 to 100. It throws once the signal has aborted. */
  report(percent: number): Promise<void>;
  log(line: string): void;
  /** Keeps a request for forensics. Gives the function that keeps its answer. */
  sent(request: unknown): (response: unknown) => void;
  exited(code: number): void;

  /** The connector's key or, given a name, that key of the workflow's author. */
  key(name?: string): Promise<string>;
  /** Keeps a value out of logs, forensics and messages. Keys are hidden already. */
  hide(secret: string): void;
}

export interface Health {
  isHealthy: boolean;
  detail: string;
  models?: string[];
  customNodes?: string[];
  /** Whatever else steps may require of it. */
  provides?: string[];
}

export type Capability =
  'image' | 'video' | 'text' | 'data' | 'progress' | 'logs' | 'cancel' | 'reattach';

/** A way of doing steps: a library, a GPU server, a hosted model or a program. */
export interface Connector<Input = unknown> {
  readonly name: string;
  readonly description: string;
  readonly capabilities: readonly Capability[];
  /** In credits for a step, until the operator sets another. */
  readonly price: number;
  /** Whether it is the worker's own, as a GPU is, and not an account that all workers share. */
  readonly isLocal: boolean;
  /** Steps at once: on each worker if it is local, and on all together if not. */
  readonly concurrency: number;
  readonly timeoutSeconds: number;
  /** How often a step is tried before a passing failure fails it; 3 by default. */
  readonly tries?: number;
  /** False if this process's settings do not give it what it needs. */
  readonly isConfigured?: boolean;
  readonly isOperatorsOnly?: boolean;
  readonly needsProviderKey?: boolean;
  /** The operator's key from the settings. One that is stored comes first. */
  readonly configuredKey?: string;

  /** Checked before any credit is held, as far as the input is known by then. */
  readonly input: z.ZodType<Input>;
  /** Throws a `UserError` for input that is well-formed and still cannot work. */
  check?(input: Input, files: Readonly<Record<string, StoredFile>>): void;
  /** A feature that the tenant's plan must have for this input. */
  feature?(input: Input): string | undefined;
  /** What a worker must provide, besides this connector. The input is not checked yet. */
  requires?(input: Json): string[];

  health(signal: AbortSignal): Promise<Health>;
  /** May run again after a failure or a crash. */
  run(step: StepRun, input: Input): Promise<Answer | undefined>;
  /** Stops that work and no other. It may have ended already. */
  cancel?(work: ProviderWork): Promise<void>;
}

/** What a connector is made from. */
export type ConnectorSource = Pick<Platform, 'environment'>;
