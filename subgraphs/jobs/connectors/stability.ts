import { z } from 'zod';
import { integerFrom } from '../../../platform/input.js';
import { defineSettings, setting } from '../../../platform/settings.js';
import { emptyResult } from '../steps/results.js';
import type { Connector, ConnectorSource } from './connector.js';
import { contentFiltered } from './failures.js';
import {
  callProvider,
  concurrencySetting,
  hostedHealth,
  promptText,
  timeoutSetting,
} from './hosted.js';

export const stabilitySettings = defineSettings({
  STABILITY_API_KEY: z.string().optional(),
  STABILITY_BASE_URL: setting.httpUrl().default('https://api.stability.ai'),
  STABILITY_TIMEOUT_SECONDS: timeoutSetting(120),
  STABILITY_MAX_CONCURRENT_JOBS: concurrencySetting(10),
});

const stabilityInput = z.strictObject({
  model: z.enum(['core', 'ultra', 'sd3'], 'must be core, ultra or sd3').default('core'),
  prompt: promptText,
  negativePrompt: z.string().nullish(),
  aspectRatio: z.string().nullish(),
  seed: integerFrom(0, 4_294_967_294).nullish(),
  outputFormat: z.enum(['png', 'jpeg', 'webp']).default('png'),
});

const stabilityAnswer = z.object({
  image: z.string().optional(),
  finish_reason: z.string().optional(),
  seed: z.number().nullish(),
});

/** Stability has no SDK for this API. */
export function stabilityConnector(
  source: ConnectorSource,
): Connector<z.output<typeof stabilityInput>> {
  const settings = stabilitySettings(source);
  const base = settings.STABILITY_BASE_URL;
  return {
    name: 'stability',
    description: "Stability's Stable Image models.",
    capabilities: ['image'],
    price: 8,
    isLocal: false,
    needsProviderKey: true,
    configuredKey: settings.STABILITY_API_KEY,
    concurrency: settings.STABILITY_MAX_CONCURRENT_JOBS,
    timeoutSeconds: settings.STABILITY_TIMEOUT_SECONDS,
    input: stabilityInput,

    health: (signal) =>
      hostedHealth(settings.STABILITY_API_KEY, async (key) => {
        const { refusal } = await callProvider(`${base}/v1/user/balance`, key, { signal });
        if (refusal) throw refusal();
      }),

    async run(step, input) {
      const { prompt, negativePrompt, aspectRatio, seed, outputFormat } = input;
      const body = new FormData();
      for (const [name, value] of Object.entries({
        prompt,
        negative_prompt: negativePrompt,
        aspect_ratio: aspectRatio,
        seed,
        output_format: outputFormat,
      })) {
        if (value != null) body.set(name, String(value));
      }
      const key = await step.key();
      const answered = step.sent(input);
      const { status, text, refusal } = await callProvider(
        `${base}/v2beta/stable-image/generate/${input.model}`,
        key,
        {
          method: 'POST',
          headers: { accept: 'application/json' },
          body,
          signal: step.signal,
        },
      );
      answered({ status, body: text });
      if (status === 403 && text.includes('moderation')) throw contentFiltered();
      if (refusal) throw refusal(/"errors":\s*\[\s*"([^"]*)/.exec(text)?.[1]);

      const answer = stabilityAnswer.parse(JSON.parse(text));
      // It comes with status 200, and a blurred picture.
      if (answer.finish_reason === 'CONTENT_FILTERED') throw contentFiltered();
      if (!answer.image) throw emptyResult();
      await step.save(Buffer.from(answer.image, 'base64'), `image/${outputFormat}`);
      return { data: { seed: answer.seed ?? null } };
    },
  };
}
