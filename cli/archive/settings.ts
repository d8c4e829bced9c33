import { z } from 'zod';
import { defineSettings, setting } from '../../platform/settings.js';
import { hasOnlyKnownTokens, TOKEN_NAMES } from './prefix.js';

const tokens = TOKEN_NAMES.map((name) => `{${name}}`).join(' ');

export const archiveSettings = defineSettings({
  S3_PREFIX: z
    .string()
    .refine(hasOnlyKnownTokens, `expected only the tokens ${tokens}`)
    .default('comfyui-outputs'),
  S3_ENABLE_CONFLICT_RENAME: setting.switch().default(true),
  ATELIER_ARCHIVE_SETTLE_MS: setting.integer(10, 3_600_000).default(2000),
  ATELIER_ARCHIVE_RETRY_MS: setting.integer(10, 3_600_000).default(30_000),
});

export type ArchiveSettings = ReturnType<typeof archiveSettings>;
