import { createContext, type Platform } from '../platform/context.js';
import { createExecutor } from '../platform/graphql/executor.js';
import { runRoute } from '../platform/http/route.js';
import type { Subgraph } from '../platform/subgraph.js';
import type { SubgraphLink } from './subgraph-link.js';

/** Calls the subgraph as a function: no socket, no JSON, no signature. */
export function createLocalLink(platform: Platform, subgraph: Subgraph): SubgraphLink {
  const execute = createExecutor(subgraph);
  return {
    subgraph,
    execute: (caller, operation) => execute(createContext(platform, caller), operation),
    forward: (caller, route, request, reply) =>
      runRoute(route, createContext(platform, caller), request, reply),
    close: () => Promise.resolve(),
  };
}
