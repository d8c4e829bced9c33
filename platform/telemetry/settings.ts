import { hostname } from 'node:os';
import { z } from 'zod';
import { defineSettings, setting } from '../settings.js';

export const telemetrySettings = defineSettings({
  OTEL_EXPORTER_OTLP_ENDPOINT: setting.httpUrl().optional(),
  OTEL_SERVICE_NAME: z.string().default('atelier'),
  ATELIER_MACHINE_NAME: z.string().default(hostname()),
});
