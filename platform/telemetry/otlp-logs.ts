import { SeverityNumber } from '@opentelemetry/api-logs';
import { OTLPLogExporter } from '@opentelemetry/exporter-logs-otlp-http';
import {
  BatchLogRecordProcessor,
  LoggerProvider,
  type LogRecordExporter,
} from '@opentelemetry/sdk-logs';
import pRetry from 'p-retry';
import type { LogExport } from './log-export.js';
import { resourceOf } from './resource.js';
import type { telemetrySettings } from './settings.js';

/** Lines wait this long for a collector to come back, and this many at most. */
const OUTAGE_MS = 600_000;
const BACKLOG = 200_000;

export function openOtlpLogs(
  endpoint: string,
  settings: ReturnType<typeof telemetrySettings>,
): LogExport {
  const provider = new LoggerProvider({
    resource: resourceOf(settings),
    processors: [
      new BatchLogRecordProcessor({
        exporter: patient(new OTLPLogExporter({ url: `${endpoint}/v1/logs` })),
        maxQueueSize: BACKLOG,
        exportTimeoutMillis: OUTAGE_MS,
      }),
    ],
  });
  const logger = provider.getLogger('atelier.jobs');
  return {
    emit(body, isFailure, attributes) {
      logger.emit({
        body,
        attributes,
        severityNumber: isFailure ? SeverityNumber.ERROR : SeverityNumber.INFO,
      });
    },
    flush: () => provider.forceFlush({ timeoutMillis: OUTAGE_MS }).catch(() => undefined),
  };
}

/** The exporter's own retries give up within seconds. */
function patient(exporter: LogRecordExporter): LogRecordExporter {
  return {
    export(records, done) {
      const send = () =>
        new Promise<Parameters<typeof done>[0]>((resolve, reject) => {
          exporter.export(records, (result) =>
            result.error ? reject(result.error) : resolve(result),
          );
        });
      pRetry(send, { forever: true, maxRetryTime: OUTAGE_MS, maxTimeout: 5000, unref: true }).then(
        done,
        (error: Error) => done({ code: 1, error }),
      );
    },
    forceFlush: () => exporter.forceFlush(),
    shutdown: () => exporter.shutdown(),
  };
}
