import { z } from 'zod';
import { parseExactJson } from '../../../platform/exact-json.js';
import { valueAt } from '../../../platform/json.js';
import { defineSettings, setting } from '../../../platform/settings.js';
import { emptyResult } from '../steps/results.js';
import type { Connector, ConnectorSource } from './connector.js';
import { contentFiltered, failureOfStatus, providerOutOfCredit, StepFailure } from './failures.js';
import { callProvider, concurrencySetting, hostedHealth, timeoutSetting } from './hosted.js';

export const glifSettings = defineSettings({
  GLIF_API_TOKEN: z.string().optional(),
  GLIF_BASE_URL: setting.httpUrl().default('https://simple-api.glif.app'),
  GLIF_TIMEOUT_SECONDS: timeoutSetting(60),
  GLIF_RETRY_ATTEMPTS: setting.integer(1, 20).default(3),
  GLIF_MAX_CONCURRENT_JOBS: concurrencySetting(5),
});

const value = z
  .union(
    [z.string(), z.number(), z.boolean(), z.strictObject({ $int: z.string() })],
    'must be text or a number',
  )
  .transform((given) => (typeof given === 'object' ? given.$int : String(given)));

const glifInput = z.strictObject({
  id: z.string().min(1, 'must not be empty'),
  inputs: z
    .union([z.array(value), z.record(z.string(), value)], 'must be a list or an object of texts')
    .default([]),
});

const glifAnswer = z.object({
  error: z.unknown().optional(),
  output: z.string().nullish(),
  outputFull: z.json().optional(),
  price: z.json().optional(),
  nodes: z.json().optional(),
});

export function glifConnector(source: ConnectorSource): Connector<z.output<typeof glifInput>> {
  const settings = glifSettings(source);
  return {
    name: 'glif',
    description: 'Runs a glif through its simple API, which is reported retired.',
    capabilities: ['image', 'video', 'text'],
    price: 5,
    isLocal: false,
    needsProviderKey: true,
    configuredKey: settings.GLIF_API_TOKEN,
    concurrency: settings.GLIF_MAX_CONCURRENT_JOBS,
    timeoutSeconds: settings.GLIF_TIMEOUT_SECONDS,
    tries: settings.GLIF_RETRY_ATTEMPTS,
    input: glifInput,

    // Its only call costs money, so any answer short of a fault counts as alive.
    health: (signal) =>
      hostedHealth(settings.GLIF_API_TOKEN, async (key) => {
        const { status, refusal } = await callProvider(settings.GLIF_BASE_URL, key, { signal });
        if (refusal && (status >= 500 || status === 401)) throw refusal();
      }),

    async run(step, input) {
      const key = await step.key();
      const answered = step.sent(input);
      const { status, text, refusal } = await callProvider(settings.GLIF_BASE_URL, key, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(input),
        signal: step.signal,
      });
      answered({ status, body: text });
      if (refusal) throw refusal();

      const {
        error,
        output,
        outputFull = null,
        price = null,
        nodes = null,
      } = glifAnswer.parse(parseExactJson(text));
      if (error) throw failureIn(typeof error === 'string' ? error : JSON.stringify(error));
      if (!output?.trim()) throw emptyResult();
      const isFile = /^https?:\/\/\S+$/.test(output) && valueAt(outputFull, ['type']) !== 'TEXT';
      if (isFile) await step.download(output);
      return { text: isFile ? null : output, data: { price, outputFull, nodes } };
    },
  };
}

/** Errors arrive with status 200, so their words are all that there is to go by. */
function failureIn(message: string): StepFailure {
  if (/rate.?limit|too many/i.test(message)) return failureOfStatus(429);
  if (/credit|quota|insufficient/i.test(message)) return providerOutOfCredit();
  if (/unauthori[sz]ed|invalid (api )?(token|key)/i.test(message)) return failureOfStatus(401);
  if (/timed? ?out/i.test(message)) return failureOfStatus(504);
  if (/nsfw|moderat|safety/i.test(message)) return contentFiltered();
  return new StepFailure(
    'CONFIGURATION',
    'GLIF_FAILED',
    `The glif failed: ${message.slice(0, 300)}`,
  );
}
