import { z } from 'zod';

/** An origin as browsers send it, from one as people type it. */
export const origin = z
  .string()
  .transform((text) =>
    text
      .trim()
      .replace(/\/$/, '')
      .toLowerCase()
      .replace(/^(https:.*):443$|^(http:.*):80$/, '$1$2'),
  )
  .refine(
    (text) => text === '*' || /^[a-z][a-z\d+.-]*:\/\/[^/\s]+$/.test(text),
    'expected * or origins with no path, as in https://app.example.com',
  );
