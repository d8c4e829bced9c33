import { Readable } from 'node:stream';
import { z } from 'zod';
import { stringifyExactJson } from '../../../../platform/exact-json.js';
import { valueAt, type Json } from '../../../../platform/json.js';
import { failureOfStatus, StepFailure } from '../failures.js';

const REQUEST_TIMEOUT_MS = 60_000;

const outputFile = z.object({
  filename: z.string(),
  subfolder: z.string().default(''),
  type: z.string().default('output'),
});
export type OutputFile = z.output<typeof outputFile>;

const historyEntry = z.object({
  outputs: z.record(z.string(), z.record(z.string(), z.unknown()).nullable()),
  status: z.object({
    status_str: z.string(),
    messages: z.array(z.tuple([z.string(), z.record(z.string(), z.unknown())])),
  }),
});
export type FinishedPrompt = z.output<typeof historyEntry>;

const queueItems = z.array(z.array(z.unknown())).transform((items) => items.map((item) => item[1]));
const queue = z.object({ queue_running: queueItems, queue_pending: queueItems });

/** ComfyUI's HTTP API. Its URL is the operator's, so it needs no guard. */
export class ComfyServer {
  constructor(
    readonly url: string,
    private readonly signal?: AbortSignal,
  ) {}

  async get(path: string): Promise<Json> {
    const response = await this.#fetch(path);
    const text = await response.text();
    if (!response.ok) throw failureOfStatus(response.status, response.headers.get('retry-after'));
    return JSON.parse(text) as Json;
  }

  /** Gives the name that the graph must use, which the server may have changed. */
  async upload(name: string, bytes: Buffer): Promise<string> {
    const body = new FormData();
    body.set('image', new Blob([bytes]), name);
    const response = await this.#fetch('/upload/image', { method: 'POST', body });
    const text = await response.text();
    if (!response.ok) throw failureOfStatus(response.status, response.headers.get('retry-after'));
    const stored = z
      .object({ name: z.string(), subfolder: z.string().default('') })
      .parse(JSON.parse(text));
    return stored.subfolder ? `${stored.subfolder}/${stored.name}` : stored.name;
  }

  /** Never aborted midway: the caller must know whether there is something to cancel. */
  async post(
    path: string,
    body: object,
  ): Promise<{ status: number; text: string; retryAfter: string | null }> {
    const response = await fetch(this.url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: stringifyExactJson(body),
      signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
    });
    return {
      status: response.status,
      text: await response.text(),
      retryAfter: response.headers.get('retry-after'),
    };
  }

  /** The queue is read first: a prompt that leaves it between the two reads is then in the history. */
  async stateOf(id: string): Promise<FinishedPrompt | 'running' | 'queued' | 'unknown'> {
    const { queue_running: running, queue_pending: pending } = queue.parse(
      await this.get('/queue'),
    );
    if (running.includes(id)) return 'running';
    if (pending.includes(id)) return 'queued';
    const entry = valueAt(await this.get(`/history/${encodeURIComponent(id)}`), [id]);
    return entry === undefined ? 'unknown' : historyEntry.parse(entry);
  }

  async cancel(id: string): Promise<void> {
    await this.post('/queue', { delete: [id] });
    // Older servers ignore the id, and would interrupt whatever else is running.
    if ((await this.stateOf(id)) === 'running') await this.post('/interrupt', { prompt_id: id });
  }

  async view(file: OutputFile): Promise<Readable> {
    const { status, body } = await fetch(
      `${this.url}/view?${new URLSearchParams(file).toString()}`,
      { signal: this.signal },
    );
    if (status === 200 && body) return Readable.fromWeb(body);
    await body?.cancel();
    throw new StepFailure(
      'SERVICE',
      'OUTPUT_MISSING',
      'ComfyUI finished, but its file could not be fetched.',
    );
  }

  #fetch(path: string, request: RequestInit = {}): Promise<Response> {
    const timeout = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
    return fetch(this.url + path, {
      ...request,
      signal: this.signal ? AbortSignal.any([this.signal, timeout]) : timeout,
    });
  }
}

/** Saved files, under whatever key their node uses: `images`, `gifs`, `audio`. Previews are left out. */
export function filesOf({ outputs }: FinishedPrompt): OutputFile[] {
  return Object.values(outputs)
    .flatMap((output) => Object.values(output ?? {}).flat())
    .flatMap((item) => outputFile.safeParse(item).data ?? [])
    .filter(({ type }) => type === 'output');
}
