import type { GenerateContentResponse, GoogleGenAI } from '@google/genai';
import { z } from 'zod';
import { defineSettings, setting } from '../../../platform/settings.js';
import { emptyResult } from '../steps/results.js';
import type { Answer, Connector, ConnectorSource, StepRun } from './connector.js';
import { contentFiltered, failureOfStatus } from './failures.js';
import {
  concurrencySetting,
  hostedHealth,
  inputImages,
  modelName,
  promptText,
  timeoutSetting,
} from './hosted.js';

export const geminiSettings = defineSettings({
  GEMINI_API_KEY: z.string().optional(),
  GEMINI_BASE_URL: setting.httpUrl().default('https://generativelanguage.googleapis.com'),
  GEMINI_TIMEOUT_SECONDS: timeoutSetting(300),
  GEMINI_MAX_CONCURRENT_JOBS: concurrencySetting(10),
});

const geminiInput = z.strictObject({
  operation: z.enum(['text', 'image'], 'must be text or image'),
  model: modelName,
  prompt: promptText,
  images: inputImages,
  system: z.string().nullish(),
  temperature: z.number().nullish(),
  aspectRatio: z.string().nullish(),
});

const FILTERED = /SAFETY|PROHIBITED|BLOCKLIST|RECITATION|SPII/;

export function geminiConnector(source: ConnectorSource): Connector<z.output<typeof geminiInput>> {
  const settings = geminiSettings(source);

  async function call<Result>(
    apiKey: string,
    work: (client: GoogleGenAI) => Promise<Result>,
    answered?: (response: unknown) => void,
  ): Promise<Result> {
    const { GoogleGenAI, ApiError } = await import('@google/genai');
    // It retries only if told to. Vertex mode would look for credentials at a metadata address.
    const client = new GoogleGenAI({
      apiKey,
      vertexai: false,
      httpOptions: { baseUrl: settings.GEMINI_BASE_URL },
    });
    try {
      return await work(client);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      answered?.({ status: error.status, body: error.message });
      // The message is the error's JSON. A bad key is a 400, and the wait is in the body.
      const status = error.message.includes('API_KEY_INVALID') ? 401 : error.status;
      const detail = /"message":\s*"([^"]*)/.exec(error.message)?.[1];
      throw failureOfStatus(status, /"retryDelay":\s*"([\d.]+)s/.exec(error.message)?.[1], detail);
    }
  }

  return {
    name: 'gemini',
    description: "Google's Gemini text and image models.",
    capabilities: ['text', 'image'],
    price: 10,
    isLocal: false,
    needsProviderKey: true,
    configuredKey: settings.GEMINI_API_KEY,
    concurrency: settings.GEMINI_MAX_CONCURRENT_JOBS,
    timeoutSeconds: settings.GEMINI_TIMEOUT_SECONDS,
    input: geminiInput,

    health: (abortSignal) =>
      hostedHealth(settings.GEMINI_API_KEY, (key) =>
        call(key, ({ models }) => models.list({ config: { abortSignal } })),
      ),

    async run(step, input) {
      const images = await Promise.all(input.images.map((file) => step.read(file)));
      const pictures = images.map(({ mimeType, bytes }) => ({
        inlineData: { mimeType, data: bytes.toString('base64') },
      }));
      const wantsImage = input.operation === 'image';
      const key = await step.key();
      const answered = step.sent(input);
      const response = await call(
        key,
        ({ models }) =>
          models.generateContent({
            model: input.model,
            contents: [{ role: 'user', parts: [{ text: input.prompt }, ...pictures] }],
            config: {
              abortSignal: step.signal,
              systemInstruction: input.system ?? undefined,
              temperature: input.temperature ?? undefined,
              responseModalities: [wantsImage ? 'IMAGE' : 'TEXT'],
              imageConfig: input.aspectRatio ? { aspectRatio: input.aspectRatio } : undefined,
            },
          }),
        answered,
      );
      answered({ ...response, sdkHttpResponse: undefined });
      return keep(step, response, wantsImage);
    },
  };
}

async function keep(
  step: StepRun,
  { candidates, promptFeedback }: GenerateContentResponse,
  wantsImage: boolean,
): Promise<Answer> {
  const { content, finishReason = '' } = candidates?.[0] ?? {};
  if (promptFeedback?.blockReason || FILTERED.test(finishReason)) throw contentFiltered();
  const parts = (content?.parts ?? []).filter(({ thought }) => !thought);
  const images = parts.flatMap(({ inlineData }) =>
    inlineData?.data ? [{ ...inlineData, data: inlineData.data }] : [],
  );
  const text = parts.map((part) => part.text ?? '').join('');
  if (wantsImage ? images.length === 0 : !text.trim()) throw emptyResult();
  for (const { data, mimeType = 'image/png' } of images)
    await step.save(Buffer.from(data, 'base64'), mimeType);
  return { text, data: { finishReason } };
}
