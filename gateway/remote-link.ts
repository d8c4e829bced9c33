import type { IncomingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';
import type { FormattedExecutionResult } from 'graphql';
import { CALLER_HEADER, signCaller } from '../platform/access/signed-caller.js';
import type { Caller, Platform } from '../platform/context.js';
import { UserError } from '../platform/errors.js';
import { BATCH_PATH } from '../platform/http/batch-route.js';
import type { Subgraph } from '../platform/subgraph.js';
import { QueryBatcher } from './query-batcher.js';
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

  async function post(path: string, body: string, headers: object, isRepeatable: boolean) {
    const call = {
      method: 'POST',
      path,
      body,
      headers: { 'content-type': 'application/json', ...headers },
    };
    const answer = await replicas.request(() => call, isRepeatable);
    if (answer.statusCode === 200) return answer.body;
    await answer.body.dump();
    const hint = answer.statusCode === 401 ? ' Do all processes have the same ATELIER_SECRET?' : '';
    throw new Error(`It answered with status ${answer.statusCode}.${hint}`);
  }
  const queries = new QueryBatcher(platform, (body) => post(BATCH_PATH, body, {}, true));

  return {
    subgraph,

    async execute(caller, operation) {
      try {
        if (!operation.query.startsWith('mutation'))
          return await queries.execute(caller, operation);
        const body = await post('/graphql', JSON.stringify(operation), identify(caller), false);
        return (await body.json()) as FormattedExecutionResult;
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
