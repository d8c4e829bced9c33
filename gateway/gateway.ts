import cors from '@fastify/cors';
import type { FastifyRequest } from 'fastify';
import type { Authenticator } from '../platform/access/authenticator.js';
import { ANONYMOUS } from '../platform/access/principal.js';
import { createContext, type Caller, type Platform } from '../platform/context.js';
import { mountRoutes, runRoute, type Route } from '../platform/http/route.js';
import { createServer, listen, type Listening } from '../platform/http/server.js';
import { downloadRoute } from '../platform/storage/download-route.js';
import { uploadRoute } from '../platform/storage/upload-route.js';
import { identifyCaller } from './credentials.js';
import { startFederation } from './federation.js';
import { mountGraphiql } from './graphiql/graphiql-routes.js';
import { mountGraphql } from './graphql-route.js';
import { observeRequests } from './observe-requests.js';
import { countAgainstPlan } from './request-rates.js';
import { gatewaySettings } from './settings.js';
import { mountStudio } from './studio-routes.js';
import type { SubgraphLink } from './subgraph-link.js';
import { serveSockets } from './subscriptions/socket-server.js';

export interface GatewayOptions {
  links: readonly SubgraphLink[];
  authenticate: Authenticator;
}

/** Opens the only public door. */
export async function startGateway(
  platform: Platform,
  { links, authenticate }: GatewayOptions,
): Promise<Listening> {
  const settings = gatewaySettings(platform);
  const federation = await startFederation(platform, links);
  const server = createServer(platform, { trustProxy: settings.ATELIER_TRUSTED_PROXIES });
  await server.register(cors, {
    origin: settings.ATELIER_CORS_ORIGINS.includes('*') ? '*' : settings.ATELIER_CORS_ORIGINS,
    methods: ['GET', 'HEAD', 'POST', 'PUT'],
    exposedHeaders: ['x-request-id', 'retry-after', 'content-range'],
    maxAge: 7200,
    strictPreflight: false,
  });
  const traceOf = observeRequests(server, platform);

  const anonymous = (request: FastifyRequest): Caller => ({
    principal: ANONYMOUS,
    requestId: request.id,
    clientAddress: request.ip,
    origin: request.headers.origin,
    traceparent: traceOf(request),
  });
  const identify = async (request: FastifyRequest) =>
    countAgainstPlan(
      platform,
      await identifyCaller(platform, authenticate, anonymous(request), request.headers),
    );
  const callerOf = async ({ access }: Route, request: FastifyRequest) =>
    access === 'own' ? anonymous(request) : identify(request);

  mountGraphql(server, federation, identify);
  mountGraphiql(server);
  await mountStudio(server, platform);
  await mountRoutes(server, [downloadRoute, uploadRoute], (route) => async (request, reply) => {
    return runRoute(route, createContext(platform, await callerOf(route, request)), request, reply);
  });
  for (const link of links) {
    await mountRoutes(server, link.subgraph.routes ?? [], (route) => async (request, reply) => {
      return link.forward(await callerOf(route, request), route, request, reply);
    });
  }

  const listening = await listen(platform, server);
  const closeSockets = serveSockets(platform, server.server, federation, authenticate);
  return {
    port: listening.port,
    async close() {
      await Promise.all([listening.close(), closeSockets()]);
      await federation.apollo.stop();
      await Promise.all(links.map((link) => link.close()));
    },
  };
}
