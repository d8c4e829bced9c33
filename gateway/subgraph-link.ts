import type { FastifyReply, FastifyRequest } from 'fastify';
import type { FormattedExecutionResult } from 'graphql';
import type { Caller } from '../platform/context.js';
import type { Operation } from '../platform/graphql/executor.js';
import type { Route } from '../platform/http/route.js';
import type { Subgraph } from '../platform/subgraph.js';

export const SUBGRAPH_UNAVAILABLE = 'SUBGRAPH_UNAVAILABLE';

/** The gateway's way to one subgraph, in this process or another. */
export interface SubgraphLink {
  readonly subgraph: Subgraph;
  execute(caller: Caller, operation: Operation): Promise<FormattedExecutionResult>;
  forward(
    caller: Caller,
    route: Route,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<unknown>;
  close(): Promise<void>;
}
