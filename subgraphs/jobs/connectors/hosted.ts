import { z } from 'zod';
import { setting } from '../../../platform/settings.js';
import { fileReference, type Health } from './connector.js';
import { failureOfStatus } from './failures.js';

/** A prompt, as every hosted model takes one. */
export const promptText = z
  .string('must be text')
  .min(1, 'must not be empty')
  .max(100_000, 'must be at most 100,000 characters');

/** SDKs put it into a URL's path. */
export const modelName = z.string().regex(/^\w[\w.:-]{0,99}$/, "must be a model's name");

export const inputImages = z
  .array(fileReference.nullable())
  .max(16)
  .default([])
  .transform((files) => files.filter((file) => file !== null));

export const concurrencySetting = (initial: number) => setting.integer(1, 10_000).default(initial);
export const timeoutSetting = (initial: number) => setting.integer(1, 86_400).default(initial);

/** With no key in the settings, nothing is called: Atelier contacts no host that was not configured. */
export async function hostedHealth(
  key: string | undefined,
  probe: (key: string) => Promise<unknown>,
): Promise<Health> {
  if (!key) return { isHealthy: true, detail: 'Not checked: the settings hold no key.' };
  await probe(key);
  return { isHealthy: true, detail: 'The provider answers.' };
}

/** Calls a provider's REST API at the operator's own URL, and turns its refusal into a failure. */
export async function callProvider(
  url: string,
  key: string,
  request: RequestInit & { headers?: Record<string, string> },
) {
  const response = await fetch(url, {
    ...request,
    headers: { ...request.headers, authorization: `Bearer ${key}` },
    redirect: 'error',
  });
  const text = await response.text();
  return {
    status: response.status,
    text,
    refusal: response.ok
      ? null
      : (detail?: string) =>
          failureOfStatus(response.status, response.headers.get('retry-after'), detail),
  };
}
