import { z } from 'zod';
import type { Context } from '../../platform/context.js';
import { defineSettings, setting } from '../../platform/settings.js';

export const tenantSettings = defineSettings({
  ATELIER_ACCESS_TOKEN_SECONDS: setting.integer(1, 86_400).default(900),
  ATELIER_SESSION_DAYS: setting.integer(1, 3650).default(30),
  ATELIER_REGISTRATION: setting.oneOf('open', 'closed').default('open'),
  ATELIER_APP_URL: z
    .url('expected a URL')
    .transform((url) => url.replace(/\/+$/, ''))
    .optional(),
  ATELIER_OIDC_ISSUER: z
    .url({ protocol: /^https?$/, error: 'expected an https:// URL' })
    .optional(),
  ATELIER_OIDC_CLIENT_ID: z.string().default(''),
  ATELIER_OIDC_CLIENT_SECRET: z.string().optional(),
  ATELIER_OIDC_NAME: z.string().default('single sign-on'),
});

/** A page of the app that takes a mailed token. By default it is the studio's. */
export function linkWithToken(
  ctx: Context,
  page: 'invitation' | 'verify-email' | 'reset-password',
  token: string,
): string {
  return `${tenantSettings(ctx).ATELIER_APP_URL ?? `${ctx.publicUrl}/#`}/${page}?token=${token}`;
}
