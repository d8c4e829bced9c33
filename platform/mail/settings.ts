import { z } from 'zod';
import { defineSettings } from '../settings.js';

export const mailSettings = defineSettings({
  SMTP_URL: z
    .url({ protocol: /^smtps?$/, error: 'expected an smtp:// or smtps:// URL' })
    .optional(),
  ATELIER_MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]*@[^\r\n]*$/, 'expected an address')
    .default('Atelier <atelier@localhost>'),
});
