import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { admit, type AccessRule } from '../access/access-rule.js';
import type { Context } from '../context.js';

/** A REST endpoint, for what GraphQL cannot serve: file bytes, webhooks, OAuth. */
export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | ('GET' | 'POST' | 'PUT')[];
  readonly path: string;
  /**
   * The rule that directives would state. With `'own'` the gateway reads no credentials, and the
   * handler checks a signature or a protocol's own.
   */
  readonly access: Omit<AccessRule, 'quota'> | 'own';
  /** The body is still unread. Return the `data` of a JSON answer, or the reply once it is sent. */
  handle(ctx: Context, request: FastifyRequest, reply: FastifyReply): Promise<object>;
}

export type RouteHandler = (request: FastifyRequest, reply: FastifyReply) => Promise<unknown>;

export async function runRoute(
  route: Route,
  ctx: Context,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<unknown> {
  if (route.access !== 'own') await admit(ctx, route.access);
  const data = await route.handle(ctx, request, reply);
  return reply.sent ? reply : { data, error: null };
}

/** Mounts routes with their bodies left as streams: signatures and uploads need the raw bytes. */
export async function mountRoutes(
  server: FastifyInstance,
  routes: readonly Route[],
  handlerOf: (route: Route) => RouteHandler,
): Promise<void> {
  await server.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    for (const route of routes) {
      scope.route({ method: route.method, url: route.path, handler: handlerOf(route) });
    }
    done();
  });
}

export function pathParameter(request: FastifyRequest, name: string): string {
  return (request.params as Record<string, string | undefined>)[name] ?? '';
}

export function searchParameters({ url }: FastifyRequest): URLSearchParams {
  return new URLSearchParams(url.includes('?') ? url.slice(url.indexOf('?')) : '');
}
