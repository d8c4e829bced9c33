import { AtelierError, fromWire, networkError, present, type WireError } from './errors.js';
import type { Operation } from './operation.js';

interface Answer {
  data?: Record<string, unknown> | null;
  errors?: WireError[];
  error?: { code: string; message: string } | null;
}

export function authorization(token?: string): Record<string, string> {
  return token ? { authorization: `Bearer ${token}` } : {};
}

export interface Reply {
  status: number;
  retryAfter: string | null;
  text: string;
}

export async function replyOf(response: Response): Promise<Reply> {
  const { status, headers } = response;
  return { status, retryAfter: headers.get('retry-after'), text: await response.text() };
}

export async function send(url: string, request: RequestInit): Promise<Reply> {
  try {
    return await replyOf(await fetch(url, request));
  } catch (error) {
    throw request.signal?.aborted ? error : networkError(error);
  }
}

/** The `data` of a GraphQL or REST answer. A proxy in between may answer with anything. */
export function dataOf({ status, retryAfter, text }: Reply): Record<string, unknown> {
  const { data, errors, error } = parseAnswer(text);
  if (errors?.[0]) throw fromWire(errors[0]);
  if (error) throw fromWire({ message: error.message, extensions: error });
  if (data) return data;
  if (status !== 429) throw networkError(`The answer, with status ${status}, is not Atelier's.`);
  const retryAfterSeconds = Number(retryAfter) || 1;
  throw new AtelierError('RATE_LIMITED', 'Too many requests.', { retryAfterSeconds });
}

function parseAnswer(text: string): Answer {
  try {
    return (JSON.parse(text) as Answer | null) ?? {};
  } catch {
    return {};
  }
}

export async function postOperation<Data>(
  url: string,
  token: string | undefined,
  operation: Operation<Data, never>,
  variables?: unknown,
): Promise<Data> {
  const reply = await send(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...authorization(token) },
    body: JSON.stringify({ query: operation.toString(), variables }),
  });
  return dataOf(reply) as Data;
}

export type Payload<Data> = NonNullable<Data[keyof Data]>;

/** The payload of a mutation with one field. Its first user error, if it selects them, is thrown. */
export function payloadOf<Data>(data: Data): Payload<Data> {
  const [payload] = Object.values(data as object) as { userErrors?: UserError[] }[];
  const { userErrors = [] } = present(payload);
  if (!userErrors[0]) return payload as Payload<Data>;
  const { code, message, field } = userErrors[0];
  throw new AtelierError(code, message, { field, userErrors });
}

interface UserError {
  code: string;
  message: string;
  field?: string[] | null;
}
