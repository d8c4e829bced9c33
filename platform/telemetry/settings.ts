import { hostname } from 'node:os';
import { z } from 'zod';
import { defineSettings, setting } from '../settings.js';

export const telemetrySettings = defineSettings({
  OTEL_EXPORTER_OTLP_ENDPOINT: setting.httpUrl().optional(),
  ATELIER_TRACE_PERCENT: setting.integer(0, 100).default(100),
  ATELIER_METRICS_HOST: z.string().default('127.0.0.1'),
  ATELIER_METRICS_PORT: setting.integer(1, 65_530).optional(),
  OTEL_SERVICE_NAME: z.string().default('atelier'),
  ATELIER_MACHINE_NAME: z.string().default(hostname()),
});
