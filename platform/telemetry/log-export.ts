import type { Platform } from '../context.js';
import { perEnvironment } from '../settings.js';
import { telemetrySettings } from './settings.js';

export interface LogExport {
  emit(line: string, isFailure: boolean, attributes: Record<string, string | number>): void;
  /** Resolves once all that was emitted has been accepted, however long that takes. */
  flush(): Promise<void>;
}

/** Null unless an OpenTelemetry endpoint is set. The SDK is loaded only then. */
export const logExportOf = perEnvironment(
  async (platform: Pick<Platform, 'environment'>): Promise<LogExport | null> => {
    const settings = telemetrySettings(platform);
    if (!settings.OTEL_EXPORTER_OTLP_ENDPOINT) return null;
    const { openOtlpLogs } = await import('./otlp-logs.js');
    return openOtlpLogs(settings.OTEL_EXPORTER_OTLP_ENDPOINT, settings);
  },
);
