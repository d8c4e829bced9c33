import { z } from 'zod';
import { defineSettings, setting } from './settings.js';

/** What every process reads. docs/configuration.md describes each variable. */
export const platformSettings = defineSettings({
  ATELIER_HOST: z.string().default('127.0.0.1'),
  ATELIER_PORT: setting.integer(0, 65535).default(4000),
  ATELIER_PUBLIC_URL: setting.httpUrl().optional(),
  ATELIER_DATA_DIR: z.string().default('.atelier'),
  ATELIER_SECRET: setting.secret().optional(),
  ATELIER_OPERATOR_KEY: setting.secret().optional(),
  ATELIER_LOG_LEVEL: setting.oneOf('debug', 'info', 'warn', 'error', 'silent').default('info'),
  ATELIER_RATE_LIMITS: setting.switch().default(true),
  ATELIER_FILE_URL_SECONDS: setting.integer(1, 604_800).default(3600),
  ATELIER_WORKER_CONCURRENCY: setting.integer(1, 500).default(8),
  ATELIER_DRAIN_SECONDS: setting.integer(0, 3600).default(10),
  ATELIER_UNREADY_SECONDS: setting.integer(0, 300).default(0),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'expected a redis:// URL' }).optional(),
  ATELIER_DATABASE_POOL_SIZE: setting.integer(2, 500).default(10),
  DATABASE_URL: z
    .url({ protocol: /^postgres(ql)?$/, error: 'expected a postgres:// URL' })
    .optional(),
});

export function httpOrigin(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host;
  return `http://${reachable.includes(':') ? `[${reachable}]` : reachable}:${port}`;
}
