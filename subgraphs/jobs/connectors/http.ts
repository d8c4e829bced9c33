import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { z } from 'zod';
import { parseExactJson, stringifyExactJson } from '../../../platform/exact-json.js';
import { fetchOutbound, upTo } from '../../../platform/http/outbound.js';
import { valueAt, type Json } from '../../../platform/json.js';
import { defineSettings } from '../../../platform/settings.js';
import { mediaTypeOf } from '../../../platform/storage/media-types.js';
import { jobSettings } from '../settings.js';
import { emptyResult } from '../steps/results.js';
import {
  isFileReference,
  type Answer,
  type Connector,
  type ConnectorSource,
  type StepRun,
} from './connector.js';
import { failureOfStatus } from './failures.js';
import { concurrencySetting, timeoutSetting } from './hosted.js';

export const httpSettings = defineSettings({
  ATELIER_HTTP_TIMEOUT_SECONDS: timeoutSetting(300),
  ATELIER_HTTP_MAX_CONCURRENT_JOBS: concurrencySetting(50),
});

/** Of an answer that is JSON or text, which is kept in the step's row. */
const MAX_TEXT_BYTES = 5 * 1024 * 1024;

const headerName = z
  .string()
  .toLowerCase()
  .regex(
    /^(?!host$|connection$|upgrade$|expect$|keep-alive$|transfer-encoding$|content-length$)[a-z\d-]+$/,
    'must be a header that a request may set',
  );
const headerValue = z.coerce.string().regex(/^[\t -~]*$/, 'must be printable ASCII, on one line');

const httpInput = z
  .strictObject({
    url: z
      .url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL' })
      .refine((url) => !/^[^/]*\/\/[^/?#]*@/.test(url), 'must hold no user name or password'),
    method: z
      .string()
      .toUpperCase()
      .pipe(z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']))
      .optional(),
    headers: z.record(headerName, headerValue).default({}),
    /** JSON, or a file to send as it is. */
    body: z.custom<Json>().optional(),
    key: z
      .strictObject({
        name: z.string(),
        header: headerName.default('authorization'),
        prefix: headerValue.optional(),
      })
      .optional(),
    /** Where in a JSON answer the result's URL is, or a list of them: `output.0`. */
    downloadFrom: z.string().optional(),
  })
  .refine(({ method, body }) => method !== 'GET' || body === undefined, {
    path: ['body'],
    error: 'cannot go with GET',
  });

type Input = z.output<typeof httpInput>;

export function httpConnector(source: ConnectorSource): Connector<Input> {
  const settings = httpSettings(source);
  return {
    name: 'http',
    description: 'Calls a URL, and keeps what it answers.',
    capabilities: ['image', 'video', 'text', 'data'],
    price: 1,
    isLocal: false,
    concurrency: settings.ATELIER_HTTP_MAX_CONCURRENT_JOBS,
    timeoutSeconds: settings.ATELIER_HTTP_TIMEOUT_SECONDS,
    input: httpInput,

    health: () => Promise.resolve({ isHealthy: true, detail: 'Each step names its own server.' }),

    async run(step, input) {
      const request = await requestOf(step, input);
      const answered = step.sent({ ...input, method: request.method });
      const { status, headers, body } = await fetchOutbound(source, input.url, {
        ...request,
        signal: step.signal,
        // A key in a header of its own would follow a redirect to any host.
        redirect: input.key ? 'manual' : 'follow',
        timeoutMs: settings.ATELIER_HTTP_TIMEOUT_SECONDS * 1000,
        maxBytes: jobSettings(source).ATELIER_MAX_RESULT_MB * 1024 * 1024,
      });
      try {
        const contentType = headers.get('content-type') ?? '';
        const isText = status >= 300 || /^text\/|json/i.test(contentType);
        const text = isText ? await readText(body) : undefined;
        answered({ status, contentType, body: text });
        if (status >= 300) throw failureOfStatus(status, headers.get('retry-after'));
        if (text !== undefined) return await answerOf(step, input, text, /json/i.test(contentType));
        await step.save(body, mediaTypeOf(contentType, new URL(input.url).pathname));
        return {};
      } finally {
        body.destroy();
      }
    },
  };
}

async function requestOf(step: StepRun, { method, body, key, ...input }: Input) {
  const file = isFileReference(body) ? await step.read(body) : undefined;
  const headers: Record<string, string> = { 'idempotency-key': step.id };
  if (body !== undefined) headers['content-type'] = file?.mimeType ?? 'application/json';
  Object.assign(headers, input.headers);
  if (key)
    headers[key.header] =
      (key.prefix ?? (key.header === 'authorization' ? 'Bearer ' : '')) +
      (await step.key(key.name));
  return {
    method: method ?? (body === undefined ? 'GET' : 'POST'),
    headers,
    body: body === undefined ? undefined : (file?.bytes ?? stringifyExactJson(body)),
  };
}

async function readText(body: Readable): Promise<string> {
  return new TextDecoder().decode(await buffer(upTo(MAX_TEXT_BYTES, body)));
}

async function answerOf(
  step: StepRun,
  { downloadFrom }: Input,
  text: string,
  isJson: boolean,
): Promise<Answer> {
  if (!text.trim()) throw emptyResult();
  if (!isJson && !downloadFrom) return { text };
  const data = parseExactJson(text);
  if (downloadFrom) {
    const urls = z
      .array(z.string())
      .min(1)
      .max(20)
      .safeParse([valueAt(data, downloadFrom.split('.'))].flat()).data;
    if (!urls) throw emptyResult();
    for (const url of urls) await step.download(url);
  }
  return { data };
}
