import { z } from 'zod';
import { isAddressOrBlock } from '../platform/http/address-guard.js';
import { defineSettings, setting } from '../platform/settings.js';

const origin = z
  .string()
  .transform((text) => text.replace(/\/$/, '').toLowerCase())
  .refine(
    (text) => text === '*' || /^[a-z][a-z\d+.-]*:\/\/[^/\s]+$/.test(text),
    'expected * or origins with no path, as in https://app.example.com',
  );

export const gatewaySettings = defineSettings({
  // Credentials travel in headers, never in cookies, so another origin gains nothing by calling.
  ATELIER_CORS_ORIGINS: setting.list(origin).default(['*']),
  ATELIER_TRUSTED_PROXIES: setting
    .list(z.string().refine(isAddressOrBlock, 'expected IP addresses or blocks, as in 10.0.0.0/8'))
    .optional(),
  ATELIER_SUBGRAPH_TIMEOUT_SECONDS: setting.integer(1, 3600).default(60),
  ATELIER_JOBS_URL: setting.httpUrl().optional(),
  ATELIER_CONTENT_URL: setting.httpUrl().optional(),
  ATELIER_TENANTS_URL: setting.httpUrl().optional(),
  ATELIER_BILLING_URL: setting.httpUrl().optional(),
});
