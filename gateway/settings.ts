import { z } from 'zod';
import { isAddressOrBlock } from '../platform/http/address-guard.js';
import { origin } from '../platform/origins.js';
import { defineSettings, setting } from '../platform/settings.js';

export const gatewaySettings = defineSettings({
  // Credentials travel in headers, never in cookies, so another origin gains nothing by calling.
  ATELIER_CORS_ORIGINS: setting.list(origin).default(['*']),
  ATELIER_TRUSTED_PROXIES: setting
    .list(z.string().refine(isAddressOrBlock, 'expected IP addresses or blocks, as in 10.0.0.0/8'))
    .optional(),
  ATELIER_SUBGRAPH_TIMEOUT_SECONDS: setting.integer(1, 3600).default(60),
  ATELIER_JOBS_URL: setting.list(setting.httpUrl()).optional(),
  ATELIER_CONTENT_URL: setting.list(setting.httpUrl()).optional(),
  ATELIER_TENANTS_URL: setting.list(setting.httpUrl()).optional(),
  ATELIER_BILLING_URL: setting.list(setting.httpUrl()).optional(),
});
