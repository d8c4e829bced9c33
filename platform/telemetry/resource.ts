import { resourceFromAttributes, type Resource } from '@opentelemetry/resources';
import type { telemetrySettings } from './settings.js';

/** Given outright: the SDK's detectors would ask cloud metadata addresses. */
export function resourceOf(
  settings: ReturnType<typeof telemetrySettings>,
  more: Record<string, string> = {},
): Resource {
  return resourceFromAttributes({
    'service.name': settings.OTEL_SERVICE_NAME,
    'host.name': settings.ATELIER_MACHINE_NAME,
    ...more,
  });
}
