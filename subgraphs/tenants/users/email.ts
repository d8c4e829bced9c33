import { z } from 'zod';

/** One spelling per address, whatever the keyboard added or composed. */
export function normalizeEmail(email: string): string {
  return email.trim().toLowerCase().normalize('NFC');
}

/** Addresses in any script pass. What could split a mail header does not. */
export const emailAddress = z
  .string()
  .transform(normalizeEmail)
  .pipe(
    z
      .string()
      .max(254, { error: 'must be at most 254 characters', abort: true })
      .regex(/^[^\s\p{C}@<>(),;:"\\]+@[\p{L}\p{N}\p{M}-]+(\.[\p{L}\p{N}\p{M}-]+)+$/u, {
        error: 'must be an e-mail address',
      }),
  );
