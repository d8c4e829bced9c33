import { z } from 'zod';
import { secondsAfter } from '../../platform/clock.js';
import type { Context } from '../../platform/context.js';
import { defineSettings, setting } from '../../platform/settings.js';

export const contentSettings = defineSettings({
  ATELIER_TEMPORARY_HOURS: setting.integer(1, 87_600).default(24),
  ATELIER_FREE_SAMPLES: setting.integer(0, 1000).default(5),
  ATELIER_FREE_SAMPLE_MAX_PRICE: setting.integer(0, 1_000_000).default(20),
  MUX_TOKEN_ID: z.string().optional(),
  MUX_TOKEN_SECRET: z.string().optional(),
  MUX_WEBHOOK_SECRET: z.string().optional(),
  MUX_BASE_URL: setting.httpUrl().default('https://api.mux.com'),
});

/** When something temporary that is made now will be removed. */
export function temporaryUntil(ctx: Context): Date {
  return secondsAfter(ctx.clock.now(), contentSettings(ctx).ATELIER_TEMPORARY_HOURS * 3600);
}
