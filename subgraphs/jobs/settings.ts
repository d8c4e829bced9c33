import { z } from 'zod';
import { defineSettings, setting } from '../../platform/settings.js';

const pattern = z.string().transform((source, { issues }) => {
  try {
    return new RegExp(source, 'i');
  } catch {
    issues.push({ code: 'custom', input: source, message: 'expected a regular expression' });
    return z.NEVER;
  }
});

export const jobSettings = defineSettings({
  ATELIER_WORKER_CONNECTORS: setting.list(z.string().toLowerCase()).optional(),
  ATELIER_WORKER_MODELS: setting.list(z.string()).default([]),
  ATELIER_WORKER_CUSTOM_NODES: setting.list(z.string()).default([]),
  ATELIER_NO_WORKER_SECONDS: setting.integer(1, 604_800).default(600),
  ATELIER_RETRY_SECONDS: setting.integer(0, 3600).default(2),
  ATELIER_MAX_RESULT_MB: setting.integer(1, 50_000).default(4096),
  ATELIER_LOG_PROGRESS_PATTERN: pattern.optional(),
  ATELIER_LOG_FAILURE_PATTERN: pattern.optional(),
  ATELIER_LOG_IGNORE_PATTERN: pattern.optional(),
});
