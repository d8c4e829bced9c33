import type { Authenticator, Credentials } from '../platform/access/authenticator.js';
import { createContext, type Caller, type Platform } from '../platform/context.js';
import { Refusal } from '../platform/errors.js';

type CredentialSource = Readonly<Record<string, unknown>>;

/** Turns an anonymous caller into whoever the HTTP headers, or a socket's parameters, prove. */
export async function identifyCaller(
  platform: Platform,
  authenticate: Authenticator,
  anonymous: Caller,
  source: CredentialSource,
): Promise<Caller> {
  const credentials = readCredentials(source);
  if (!credentials) return anonymous;
  const principal = await authenticate(createContext(platform, anonymous), credentials);
  return { ...anonymous, principal };
}

function readCredentials(source: CredentialSource): Credentials | null {
  const find = (name: string) => {
    const value = Object.entries(source).find(([key]) => key.toLowerCase() === name)?.[1];
    return typeof value === 'string' && value.trim() !== '' ? value.trim() : undefined;
  };
  const token = find('authorization')?.replace(/^bearer\s+/i, '') ?? find('x-api-key');
  const onBehalfOf = find('user_id');
  if (token !== undefined) return { token, onBehalfOf };
  if (onBehalfOf === undefined) return null;
  throw new Refusal('FORBIDDEN', 'Only a service key may send user_id.');
}
