import { HeaderMap } from '@apollo/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { GraphQLError } from 'graphql';
import type { Caller } from '../platform/context.js';
import { Refusal } from '../platform/errors.js';
import { MAX_JSON_NESTING, parseExactJson } from '../platform/exact-json.js';
import type { Operation } from '../platform/graphql/executor.js';
import { describeFailure } from '../platform/http/failure.js';
import { tooLarge } from '../platform/http/request-body.js';
import { searchParameters } from '../platform/http/route.js';
import { MAX_JSON_BYTES } from '../platform/http/server.js';
import { isNestedDeeperThan, isRecord, valueAt } from '../platform/json.js';
import type { Federation } from './federation.js';
import { sendGraphiql } from './graphiql/graphiql-routes.js';
import { checkVariables, parseWithinLimits } from './limits/parse-within-limits.js';

const STRICT_TYPE = 'application/graphql-response+json';

/** Errors in a well-formed request, as opposed to errors of HTTP. */
const REQUEST_ERRORS = new Set([
  'GRAPHQL_PARSE_FAILED',
  'GRAPHQL_VALIDATION_FAILED',
  'OPERATION_RESOLUTION_FAILURE',
  'BAD_USER_INPUT',
  'QUERY_TOO_COMPLEX',
]);

/** GraphQL over HTTP, at /graphql. */
export function mountGraphql(
  server: FastifyInstance,
  { apollo, planned }: Federation,
  identify: (request: FastifyRequest) => Promise<Caller>,
): void {
  const parseSafely = server.getDefaultJsonParser('error', 'ignore');
  server.addContentTypeParser<string>(
    'application/json',
    { parseAs: 'string' },
    (request, text, done) => {
      void parseSafely(request, text, (error, body: unknown) => {
        // What is too deep is refused later, by its limit's name.
        const isReadable =
          !error && /\d{16}/.test(text) && !isNestedDeeperThan(body, MAX_JSON_NESTING);
        done(error, isReadable ? parseExactJson(text.replace(/^\uFEFF/, '')) : body);
      });
    },
  );

  server.route({
    method: ['GET', 'POST'],
    url: '/graphql',
    errorHandler: (error, _request, reply) => {
      const isTooLarge = error.code === 'FST_ERR_CTP_BODY_TOO_LARGE';
      const cause = isTooLarge ? tooLarge('The request', MAX_JSON_BYTES) : error;
      const { message, ...extensions } = describeFailure(cause, reply);
      void reply.send({ errors: [{ message, extensions }] });
    },
    async handler(request, reply) {
      const search = searchParameters(request);
      const isBrowser = request.method === 'GET' && request.headers.accept?.includes('text/html');
      if (isBrowser && search.size === 0) return sendGraphiql(reply);

      const refusal = checkLimits(request, search);
      if (refusal) return sendResult(reply, 400, JSON.stringify({ errors: [refusal] }));

      const caller = await identify(request);
      const result = isPlainPost(request) && planned.run(caller, request.body as Operation);
      if (result) return sendResult(reply, 200, JSON.stringify(await result));
      const {
        status = 200,
        headers,
        body,
      } = await apollo.executeHTTPGraphQLRequest({
        httpGraphQLRequest: {
          method: request.method,
          headers: headersForApollo(request),
          search: search.toString(),
          body: request.body,
        },
        context: () => Promise.resolve({ caller }),
      });
      if (body.kind !== 'complete') throw new Error('Incremental delivery is not enabled.');
      return sendResult(reply.headers(Object.fromEntries(headers)), status, body.string);
    },
  });
}

/** Anything else, such as a persisted query or a malformed request, is Apollo's to handle. */
function isPlainPost({ method, body }: FastifyRequest): boolean {
  if (method !== 'POST' || !isRecord(body) || typeof body.query !== 'string') return false;
  const { operationName, variables, extensions } = body;
  return (
    typeof (operationName ?? '') === 'string' &&
    isRecord(variables ?? {}) &&
    isRecord(extensions ?? {}) &&
    !valueAt(extensions, ['persistedQuery'])
  );
}

function checkLimits({ body }: FastifyRequest, search: URLSearchParams): GraphQLError | undefined {
  const query = isRecord(body) ? body.query : search.get('query');
  try {
    checkVariables(isRecord(body) ? body.variables : parseIfJson(search.get('variables')));
    if (typeof query === 'string' && query !== '') parseWithinLimits(query);
    return undefined;
  } catch (error) {
    if (!(error instanceof GraphQLError) || error instanceof Refusal) throw error;
    error.extensions.code ??= 'GRAPHQL_PARSE_FAILED';
    return error;
  }
}

/** Apollo reports what is not JSON. */
function parseIfJson(text: string | null): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

function headersForApollo({ headers }: FastifyRequest): HeaderMap {
  const map = new HeaderMap();
  if (headers['content-type']) map.set('content-type', headers['content-type']);
  map.set('accept', headers.accept?.includes(STRICT_TYPE) ? STRICT_TYPE : 'application/json');
  return map;
}

/** The GraphQL over HTTP specification wants 200 for a request error sent as application/json. */
function sendResult(reply: FastifyReply, status: number, body: string): FastifyReply {
  const isStrict = reply.request.headers.accept?.includes(STRICT_TYPE);
  reply.type(`${isStrict ? STRICT_TYPE : 'application/json'}; charset=utf-8`);
  reply.header('cache-control', 'no-store');
  if (status === 200) return reply.send(body);

  const { errors } = JSON.parse(body) as { errors: { extensions: { code: string } }[] };
  const isRequestError = errors.every(({ extensions }) => REQUEST_ERRORS.has(extensions.code));
  if (!isRequestError) return reply.code(status).send(body);
  return reply.code(isStrict ? 400 : 200).send(body);
}
