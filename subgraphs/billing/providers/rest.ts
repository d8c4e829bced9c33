import { z } from 'zod';
import { paymentDeclined, providerRefused, type ProviderSource } from './provider.js';
import { providerSettings } from './settings.js';

interface RestRequest {
  method?: 'GET' | 'POST' | 'PATCH';
  body?: object | string;
  headers?: Record<string, string>;
}

export interface RestApi {
  call<Schema extends z.ZodType>(
    path: string,
    schema: Schema,
    request?: RestRequest,
  ): Promise<z.output<Schema>>;
  /** Null if there is no such thing. */
  find<Schema extends z.ZodType>(path: string, schema: Schema): Promise<z.output<Schema> | null>;
}

/** A provider's JSON API, at the operator's own URL. */
export function restApi(
  source: ProviderSource,
  baseUrl: string,
  authorization: () => string | Promise<string>,
): RestApi {
  async function send(
    path: string,
    { body, method = body ? 'POST' : 'GET', headers }: RestRequest = {},
  ) {
    const response = await fetch(baseUrl + path, {
      method,
      headers: {
        'content-type': 'application/json',
        authorization: await authorization(),
        ...headers,
      },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
      redirect: 'error',
      signal: AbortSignal.timeout(providerSettings(source).ATELIER_PAYMENT_TIMEOUT_SECONDS * 1000),
    });
    return { status: response.status, text: await response.text() };
  }

  function parse<Schema extends z.ZodType>(
    { status, text }: { status: number; text: string },
    schema: Schema,
  ) {
    if (status < 300) return schema.parse(JSON.parse(text || '{}'));
    // These leave open whether it has acted, or will.
    if (status >= 500 || [408, 409, 429].includes(status))
      throw new Error(`The provider answered ${status}.`);
    if (/declined/i.test(text)) throw paymentDeclined();
    throw providerRefused(
      /"(?:detail|description|message)":\s*"([^"]*)/.exec(text)?.[1] ?? `status ${status}`,
    );
  }

  return {
    call: async (path, schema, request) => parse(await send(path, request), schema),
    async find(path, schema) {
      const answer = await send(path);
      return answer.status === 404 ? null : parse(answer, schema);
    },
  };
}

export const instant = z
  .string()
  .transform((text) => new Date(text))
  .pipe(z.date());

/** Ids from webhooks go into paths. */
export const externalId = z.string().regex(/^[\w-]{1,100}$/);

/** Null for a body that is not what the schema describes. */
export function readJsonBody<Schema extends z.ZodType>(
  body: Buffer,
  schema: Schema,
): z.output<Schema> | null {
  try {
    return schema.parse(JSON.parse(body.toString()));
  } catch {
    return null;
  }
}
