import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Histogram } from 'prom-client';
import type { Platform } from '../platform/context.js';

const BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

/**
 * Logs, counts and traces each request, by its route's pattern: the URL may hold a signature or a
 * query's variables. Gives the function that says which trace a request is in.
 */
export function observeRequests(
  server: FastifyInstance,
  { metrics, tracer, log }: Platform,
): (request: FastifyRequest) => string | undefined {
  const durations = new Histogram({
    name: 'atelier_request_duration_seconds',
    help: 'HTTP requests at the gateway.',
    labelNames: ['route', 'status'],
    buckets: BUCKETS,
    registers: [metrics],
  });
  server.addHook(
    'onResponse',
    (
      { id: requestId, method, routeOptions: { url: route = '' } },
      { statusCode: status, elapsedTime },
      done,
    ) => {
      log[isHealthCheck(route) ? 'debug' : 'info'](
        { requestId, method, route, status, ms: Math.round(elapsedTime) },
        'request',
      );
      durations.observe({ route, status }, elapsedTime / 1000);
      done();
    },
  );

  if (!tracer) return () => undefined;
  const traces = new WeakMap<FastifyRequest, string>();
  server.addHook('onRequest', (request, { raw }, done) => {
    const {
      id,
      method,
      headers,
      routeOptions: { url: route = '' },
    } = request;
    if (isHealthCheck(route)) return done();
    const span = tracer.start(`${method} ${route}`, headers.traceparent?.toString(), {
      'request.id': id,
    });
    traces.set(request, span.traceparent);
    raw.once('close', () =>
      span.end(raw.statusCode >= 500, { 'http.response.status_code': raw.statusCode }),
    );
    done();
  });
  return (request) => traces.get(request);
}

const isHealthCheck = (route: string) => route === '/healthz' || route === '/readyz';
