import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';
import { randomToken } from '../../../platform/secrets.js';

export const newPassword = z
  .string()
  .min(8, 'must be at least 8 characters')
  .max(1024, 'must be at most 1,024 characters');

/** argon2id at OWASP's recommended cost. Keyboards compose accents differently, hence NFKC. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), { memoryCost: 19_456, timeCost: 2, parallelism: 1 });
}

let decoy: Promise<string> | undefined;

/** Takes as long with no account as with one, so that timing shows nothing. */
export async function isRightPassword(
  password: string,
  storedHash?: string | null,
): Promise<boolean> {
  const against = storedHash ?? (await (decoy ??= hashPassword(randomToken())));
  return verify(against, password.normalize('NFKC'));
}
