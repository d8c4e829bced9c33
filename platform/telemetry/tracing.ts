import type { Context } from '../context.js';
import type { Environment } from '../settings.js';
import { telemetrySettings } from './settings.js';

/** A span that is under way. */
export interface OpenSpan {
  readonly traceparent: string;
  end(hasFailed: boolean, attributes?: SpanAttributes): void;
}

export type SpanAttributes = Record<string, string | number>;

export interface Tracer {
  start(
    name: string,
    traceparent: string | undefined,
    attributes: SpanAttributes,
    at?: Date,
  ): OpenSpan;
  close(): Promise<void>;
}

/** None unless an OpenTelemetry endpoint is set. The SDK is loaded only then. */
export async function openTracer(
  environment: Environment,
  role: string,
): Promise<Tracer | undefined> {
  const settings = telemetrySettings({ environment });
  if (!settings.OTEL_EXPORTER_OTLP_ENDPOINT) return undefined;
  return (await import('./otlp-traces.js')).openOtlpTraces(settings, role);
}

/** Runs `work` in a span. The trace travels in the context, and so across processes and queues too. */
export function traced<Result>(
  ctx: Context,
  name: string,
  attributes: SpanAttributes,
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  const span = ctx.tracer?.start(name, ctx.traceparent, attributes);
  if (!span) return work(ctx);
  const result = work({ ...ctx, traceparent: span.traceparent });
  // An error's message stays out: it may quote a user's input.
  result.then(
    () => span.end(false),
    () => span.end(true),
  );
  return result;
}
