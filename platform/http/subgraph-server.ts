import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { CALLER_HEADER, verifyCaller } from '../access/signed-caller.js';
import { createContext, type Platform } from '../context.js';
import { createExecutor } from '../graphql/executor.js';
import { parseInput } from '../input.js';
import type { Subgraph } from '../subgraph.js';
import { mountBatchRoute } from './batch-route.js';
import { mountRoutes, runRoute } from './route.js';
import { createServer, MAX_JSON_BYTES } from './server.js';

const operation = z.object({
  query: z.string(),
  operationName: z.string().nullish(),
  variables: z.record(z.string(), z.unknown()).nullish(),
});

/** One subgraph as a Federation 2 service of its own, with its REST routes. */
export async function createSubgraphServer(
  platform: Platform,
  subgraph: Subgraph,
): Promise<FastifyInstance> {
  const server = createServer(platform);
  const execute = createExecutor(subgraph);
  const contextOf = ({ headers }: FastifyRequest) =>
    createContext(platform, verifyCaller(platform, headers[CALLER_HEADER]));

  // The gateway adds entity references to what the client sent.
  server.post('/graphql', { bodyLimit: 8 * MAX_JSON_BYTES }, (request) =>
    execute(contextOf(request), parseInput(operation, request.body)),
  );
  mountBatchRoute(server, platform, execute);
  await mountRoutes(
    server,
    subgraph.routes ?? [],
    (route) => (request, reply) => runRoute(route, contextOf(request), request, reply),
  );
  return server;
}
