import { Readable } from 'node:stream';
import sharp from 'sharp';
import type { Context } from '../../../platform/context.js';
import { stringifyExactJson } from '../../../platform/exact-json.js';
import { fetchOutbound } from '../../../platform/http/outbound.js';
import { toStorableJson, toStorableText } from '../../../platform/input.js';
import { mediaTypeOf, mimeTypeOf } from '../../../platform/storage/media-types.js';
import { newFileKey, type StoredFile } from '../../../platform/storage/storage.js';
import type { Answer } from '../connectors/connector.js';
import { StepFailure } from '../connectors/failures.js';
import { jobSettings } from '../settings.js';
import type { StepResult } from './step.entity.js';

export const RESULTS_AREA = 'results';

/** Enough of a file's start to hold an image's dimensions. */
const HEAD_BYTES = 256 * 1024;
const DOWNLOAD_TIMEOUT_MS = 1_800_000;
/** Longer text is whole in its file only. */
const MAX_TEXT_LENGTH = 100_000;

export function emptyResult(): StepFailure {
  return new StepFailure('SERVICE', 'EMPTY_RESULT', 'The provider gave no result.');
}

/** Stores what one try makes. The files count only if the try then completes. */
export class Results {
  readonly #files: StoredFile[] = [];
  readonly maxBytes: number;

  constructor(
    private readonly ctx: Context,
    private readonly tenantId: string,
  ) {
    this.maxBytes = jobSettings(ctx).ATELIER_MAX_RESULT_MB * 1024 * 1024;
  }

  /** Streams, so a file of any size takes little memory. */
  async save(content: Buffer | Readable, declaredType: string): Promise<void> {
    const key = newFileKey(RESULTS_AREA, this.tenantId, declaredType);
    const mimeType = mimeTypeOf(key);
    const head: Buffer[] = [];
    const stream = Readable.from(
      this.#capped(Buffer.isBuffer(content) ? [content] : content, head),
      { objectMode: false },
    );
    const file: StoredFile = { key, mimeType, bytes: await this.ctx.storage.write(key, stream) };
    this.#files.push(file);
    if (file.bytes === 0) throw emptyResult();
    if (mimeType.startsWith('image/')) Object.assign(file, await dimensionsOf(Buffer.concat(head)));
  }

  async *#capped(
    chunks: Iterable<Buffer> | AsyncIterable<Buffer>,
    head: Buffer[],
  ): AsyncGenerator<Buffer> {
    let size = 0;
    for await (const chunk of chunks) {
      if (size < HEAD_BYTES) head.push(chunk);
      size += chunk.length;
      if (size > this.maxBytes)
        throw new StepFailure(
          'RESOURCE_EXHAUSTED',
          'RESULT_TOO_LARGE',
          'The result is too large to keep.',
        );
      yield chunk;
    }
  }

  /** Saves what is at a URL that a provider gave. */
  async download(url: string, signal?: AbortSignal): Promise<void> {
    const { status, headers, body } = await fetchOutbound(this.ctx, url, {
      signal,
      timeoutMs: DOWNLOAD_TIMEOUT_MS,
      maxBytes: this.maxBytes,
    });
    try {
      if (status !== 200)
        throw new StepFailure(
          'SERVICE',
          'DOWNLOAD_FAILED',
          `The result's address answered ${status}.`,
        );
      await this.save(body, mediaTypeOf(headers.get('content-type'), new URL(url).pathname));
    } finally {
      body.destroy();
    }
  }

  /** A result always has a file: text or data that came alone becomes one. */
  async finish({ text, data }: Answer): Promise<StepResult> {
    if (this.#files.length === 0) {
      if (text?.trim()) await this.save(Buffer.from(text), 'text/plain');
      else if (data != null)
        await this.save(Buffer.from(stringifyExactJson(data)), 'application/json');
      else throw emptyResult();
    }
    return {
      files: this.#files,
      text: text ? toStorableText(text.slice(0, MAX_TEXT_LENGTH)) : null,
      data: toStorableJson(data),
    };
  }

  async discard(): Promise<void> {
    await Promise.allSettled(this.#files.map(({ key }) => this.ctx.storage.remove(key)));
  }
}

async function dimensionsOf(head: Buffer): Promise<{ width?: number; height?: number }> {
  try {
    return (await sharp(head, { failOn: 'none', limitInputPixels: false }).metadata()).autoOrient;
  } catch {
    // Some formats need the whole file. Its size in pixels is then unknown.
    return {};
  }
}
