import type { OpenAI } from 'openai';
import { z } from 'zod';
import { toStorableJson } from '../../../platform/input.js';
import { defineSettings, setting } from '../../../platform/settings.js';
import { extensionOf } from '../../../platform/storage/media-types.js';
import { emptyResult } from '../steps/results.js';
import type { Answer, Connector, ConnectorSource, StepRun } from './connector.js';
import { contentFiltered, failureOfStatus, providerOutOfCredit } from './failures.js';
import {
  concurrencySetting,
  hostedHealth,
  inputImages,
  modelName,
  promptText,
  timeoutSetting,
} from './hosted.js';

export const openaiSettings = defineSettings({
  OPENAI_API_KEY: z.string().optional(),
  OPENAI_BASE_URL: setting.httpUrl().default('https://api.openai.com/v1'),
  OPENAI_TIMEOUT_SECONDS: timeoutSetting(300),
  OPENAI_MAX_CONCURRENT_JOBS: concurrencySetting(10),
});

const request = { model: modelName, prompt: promptText, images: inputImages };

const openaiInput = z.discriminatedUnion(
  'operation',
  [
    z.strictObject({
      ...request,
      operation: z.literal('chat'),
      system: z.string().nullish(),
      temperature: z.number().nullish(),
      maxTokens: z.int().positive().nullish(),
    }),
    z.strictObject({
      ...request,
      operation: z.literal('image'),
      size: z.string().nullish(),
      quality: z.enum(['low', 'medium', 'high', 'auto']).nullish(),
    }),
  ],
  'must be chat or image',
);

type Input = z.output<typeof openaiInput>;

export function openaiConnector(source: ConnectorSource): Connector<Input> {
  const settings = openaiSettings(source);

  async function call<Result>(
    apiKey: string,
    work: (client: OpenAI) => Promise<Result>,
    answered?: (response: unknown) => void,
  ): Promise<Result> {
    const { OpenAI, APIError } = await import('openai');
    // The SDK's retries send no idempotency key, and would pay again unseen. Its account settings
    // come from the environment by default, and are not the tenant's.
    const client = new OpenAI({
      apiKey,
      baseURL: settings.OPENAI_BASE_URL,
      maxRetries: 0,
      timeout: settings.OPENAI_TIMEOUT_SECONDS * 1000,
      organization: null,
      project: null,
    });
    try {
      return await work(client);
    } catch (error) {
      if (!(error instanceof APIError) || typeof error.status !== 'number') throw error;
      answered?.({ status: error.status, body: error.error as unknown });
      if (error.code === 'insufficient_quota') throw providerOutOfCredit();
      if (/moderation|content_(policy|filter)/.test(error.code ?? '')) throw contentFiltered();
      throw failureOfStatus(
        error.status,
        (error.headers as Headers | undefined)?.get('retry-after'),
        error.message,
      );
    }
  }

  return {
    name: 'openai',
    description: "OpenAI's chat and image models.",
    capabilities: ['text', 'image'],
    price: 10,
    isLocal: false,
    needsProviderKey: true,
    configuredKey: settings.OPENAI_API_KEY,
    concurrency: settings.OPENAI_MAX_CONCURRENT_JOBS,
    timeoutSeconds: settings.OPENAI_TIMEOUT_SECONDS,
    input: openaiInput,

    health: (signal) =>
      hostedHealth(settings.OPENAI_API_KEY, (key) =>
        call(key, async ({ models }) => models.list({ signal })),
      ),

    async run(step, input) {
      const key = await step.key();
      const answered = step.sent(input);
      return call(
        key,
        (client) =>
          input.operation === 'chat'
            ? chat(client, step, input, answered)
            : draw(client, step, input, answered),
        answered,
      );
    },
  };
}

async function chat(
  client: OpenAI,
  step: StepRun,
  input: Input & { operation: 'chat' },
  answered: (response: unknown) => void,
): Promise<Answer> {
  const images = await Promise.all(input.images.map((file) => step.read(file)));
  const pictures = images.map(({ mimeType, bytes }) => ({
    type: 'image_url' as const,
    image_url: { url: `data:${mimeType};base64,${bytes.toString('base64')}` },
  }));
  const completion = await client.chat.completions.create(
    {
      model: input.model,
      temperature: input.temperature ?? undefined,
      max_completion_tokens: input.maxTokens ?? undefined,
      messages: [
        ...(input.system ? [{ role: 'system' as const, content: input.system }] : []),
        {
          role: 'user',
          content:
            pictures.length > 0
              ? [{ type: 'text', text: input.prompt }, ...pictures]
              : input.prompt,
        },
      ],
    },
    { signal: step.signal },
  );
  answered(completion);

  const [choice] = completion.choices ?? [];
  if (choice?.finish_reason === 'content_filter' || choice?.message.refusal)
    throw contentFiltered();
  if (!choice?.message.content?.trim()) throw emptyResult();
  return {
    text: choice.message.content,
    data: { finishReason: choice.finish_reason, usage: toStorableJson(completion.usage) },
  };
}

async function draw(
  client: OpenAI,
  step: StepRun,
  input: Input & { operation: 'image' },
  answered: (response: unknown) => void,
): Promise<Answer> {
  const request = {
    model: input.model,
    prompt: input.prompt,
    quality: input.quality ?? undefined,
    size: input.size ?? undefined,
  };
  const images = await Promise.all(input.images.map((file) => step.read(file)));
  const image = images.map(
    ({ mimeType, bytes }, index) =>
      new File([bytes], `${index}.${extensionOf(mimeType)}`, { type: mimeType }),
  );
  const options = { signal: step.signal };
  const answer = await (image.length > 0
    ? client.images.edit({ ...request, image }, options)
    : client.images.generate(request, options));
  answered(answer);

  const [made] = answer.data ?? [];
  if (made?.b64_json)
    await step.save(Buffer.from(made.b64_json, 'base64'), `image/${answer.output_format ?? 'png'}`);
  else if (made?.url) await step.download(made.url);
  else throw emptyResult();
  return { data: { revisedPrompt: made.revised_prompt ?? null } };
}
