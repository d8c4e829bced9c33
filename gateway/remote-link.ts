import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import type { FormattedExecutionResult } from 'graphql';
import { CALLER_HEADER, signCaller } from '../platform/access/signed-caller.js';
import type { Caller, Platform } from '../platform/context.js';
import { UserError } from '../platform/errors.js';
import type { Subgraph } from '../platform/subgraph.js';
import { Replicas } from './replicas.js';
import { gatewaySettings } from './settings.js';
import { SUBGRAPH_UNAVAILABLE, type SubgraphLink } from './subgraph-link.js';

const HOP_BY_HOP = /^(connection|keep-alive|transfer-encoding|upgrade|te|trailer|expect|proxy-.*)$/;

function endToEnd(headers: IncomingHttpHeaders): IncomingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.test(name)));
}

/** undici destroys the stream of a call that fails, which must leave the client's whole for the next. */
function untouchedUntilRead(source: Readable): Readable {
  return Readable.from(source.iterator({ destroyOnReturn: false }), { objectMode: false });
}

/** Calls the subgraph over a pool of kept-alive connections. */
export function createRemoteLink(
  platform: Platform,
  subgraph: Subgraph,
  urls: readonly string[],
): SubgraphLink {
  const timeout = gatewaySettings(platform).ATELIER_SUBGRAPH_TIMEOUT_SECONDS * 1000;
  const replicas = new Replicas(urls, timeout);
  const identify = (caller: Caller) => ({
    [CALLER_HEADER]: signCaller(platform, caller),
    'x-request-id': caller.requestId,
  });

  function unavailable(err: unknown, { requestId }: Caller): UserError {
    platform.log.warn({ err, requestId, subgraph: subgraph.name }, 'a subgraph did not answer');
    const message = `The ${subgraph.name} service is not available. Try again shortly.`;
    return new UserError(SUBGRAPH_UNAVAILABLE, message, { status: 503 });
  }

  return {
    subgraph,

    async execute(caller, operation) {
      try {
        const call = {
          method: 'POST',
          path: '/graphql',
          headers: { 'content-type': 'application/json', ...identify(caller) },
          body: JSON.stringify(operation),
        };
        const { statusCode, body } = await replicas.request(
          () => call,
          !operation.query.startsWith('mutation'),
        );
        if (statusCode === 200) return (await body.json()) as FormattedExecutionResult;
        await body.dump();
        const hint = statusCode === 401 ? ' Do all processes have the same ATELIER_SECRET?' : '';
        throw new Error(`It answered with status ${statusCode}.${hint}`);
      } catch (error) {
        const { message, code } = unavailable(error, caller);
        return { errors: [{ message, extensions: { code } }] };
      }
    },

    async forward(caller, _route, request, reply) {
      const clientLeft = new AbortController();
      reply.raw.once('close', () => clientLeft.abort());
      const hasBody = request.method !== 'GET' && request.method !== 'HEAD';
      const call = () => ({
        method: request.method,
        path: request.url,
        headers: { ...endToEnd(request.headers), ...identify(caller) },
        body: hasBody ? untouchedUntilRead(request.raw) : undefined,
        bodyTimeout: 0,
        signal: clientLeft.signal,
      });
      const answer = await replicas.request(call, !hasBody).catch((error: unknown) => {
        throw unavailable(error, caller);
      });
      return reply.code(answer.statusCode).headers(endToEnd(answer.headers)).send(answer.body);
    },

    close: () => replicas.close(),
  };
}
