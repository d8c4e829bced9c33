import { ROOT_CONTEXT, SpanStatusCode, trace } from '@opentelemetry/api';
import { parseTraceParent } from '@opentelemetry/core';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-http';
import {
  BasicTracerProvider,
  BatchSpanProcessor,
  TraceIdRatioBasedSampler,
} from '@opentelemetry/sdk-trace-base';
import { atMost } from '../repeat.js';
import { resourceOf } from './resource.js';
import type { telemetrySettings } from './settings.js';
import type { Tracer } from './tracing.js';

export function openOtlpTraces(
  settings: ReturnType<typeof telemetrySettings>,
  role: string,
): Tracer {
  const exporter = new OTLPTraceExporter({
    url: `${settings.OTEL_EXPORTER_OTLP_ENDPOINT}/v1/traces`,
  });
  const provider = new BasicTracerProvider({
    resource: resourceOf(settings, { 'atelier.role': role }),
    // By the id alone, so that every process decides alike.
    sampler: new TraceIdRatioBasedSampler(settings.ATELIER_TRACE_PERCENT / 100),
    spanProcessors: [new BatchSpanProcessor(exporter, { scheduledDelayMillis: 1000 })],
  });
  const tracer = provider.getTracer('atelier');

  return {
    start(name, traceparent, attributes, startTime) {
      const parent = parseTraceParent(traceparent ?? '');
      const context = parent ? trace.setSpanContext(ROOT_CONTEXT, parent) : ROOT_CONTEXT;
      const span = tracer.startSpan(name, { attributes, startTime }, context);
      const { traceId, spanId, traceFlags } = span.spanContext();
      return {
        traceparent: `00-${traceId}-${spanId}-0${traceFlags}`,
        end(hasFailed, more = {}) {
          if (hasFailed) span.setStatus({ code: SpanStatusCode.ERROR });
          span.setAttributes(more).end();
        },
      };
    },
    close: () =>
      atMost(
        3000,
        provider.shutdown().catch(() => undefined),
      ),
  };
}
