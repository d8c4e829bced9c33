import type { Server } from 'node:http';
import {
  getOperationAST,
  GraphQLError,
  print,
  validate,
  type DocumentNode,
  type ExecutionArgs,
  type GraphQLSchema,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { Gauge } from 'prom-client';
import { WebSocketServer } from 'ws';
import type { Authenticator } from '../../platform/access/authenticator.js';
import { ANONYMOUS } from '../../platform/access/principal.js';
import type { Caller, Platform } from '../../platform/context.js';
import { INTERNAL_ERROR, Refusal } from '../../platform/errors.js';
import { MAX_JSON_BYTES, requestIdOf } from '../../platform/http/server.js';
import { newId } from '../../platform/ids.js';
import { identifyCaller } from '../credentials.js';
import type { Federation } from '../federation.js';
import { checkCost } from '../limits/cost.js';
import { LIMITS, overLimit } from '../limits/limits.js';
import { checkVariables, parseWithinLimits } from '../limits/parse-within-limits.js';
import { countAgainstPlan } from '../request-rates.js';
import { Relay } from './relay.js';
import { closeWhenAccessEnds } from './socket-access.js';

const MAX_UNSENT_BYTES = 8 * MAX_JSON_BYTES;
const GOING_AWAY = 1001;
const TRY_AGAIN_LATER = 1013;

/** Speaks graphql-ws at /graphql. Gives the function that closes every socket. */
export function serveSockets(
  platform: Platform,
  httpServer: Server,
  federation: Federation,
  authenticate: Authenticator,
): () => Promise<void> {
  const relay = new Relay(platform, federation);
  const sockets = new WebSocketServer({
    server: httpServer,
    path: '/graphql',
    maxPayload: MAX_JSON_BYTES,
  });

  new Gauge({
    name: 'atelier_sockets',
    help: 'Open WebSockets.',
    registers: [platform.metrics],
    collect() {
      this.set(sockets.clients.size);
    },
  });
  sockets.on('connection', (socket) => {
    // Subscriptions wait for a slow reader, but answers to what it goes on sending would pile up.
    const check = () => socket.bufferedAmount > MAX_UNSENT_BYTES && socket.terminate();
    socket.on('message', check).on('ping', check);
  });

  useServer<Record<string, unknown>, { caller: Caller }>(
    {
      async onConnect({ connectionParams = {}, extra }) {
        const { request, socket } = extra;
        const anonymous = {
          principal: ANONYMOUS,
          requestId: requestIdOf(request),
          clientAddress: request.socket.remoteAddress,
          origin: request.headers.origin,
        };
        const identify = () => identifyCaller(platform, authenticate, anonymous, connectionParams);
        try {
          extra.caller = await identify();
          closeWhenAccessEnds(platform, socket, extra.caller, identify);
          return true;
        } catch (err) {
          if (err instanceof Refusal) return false;
          platform.log.error({ err, requestId: anonymous.requestId }, 'a socket could not sign in');
          socket.close(TRY_AGAIN_LATER, INTERNAL_ERROR.message);
          return false;
        }
      },

      async onSubscribe({ extra, subscriptions }, _id, payload) {
        try {
          if (Object.keys(subscriptions).length > LIMITS.operationsPerSocket) {
            throw overLimit('operationsPerSocket', 'This socket runs too many operations.');
          }
          const contextValue = await countAgainstPlan(platform, {
            ...(extra.caller as Caller),
            requestId: newId(),
          });
          const checked = checkOperation(federation.schema, payload);
          return 'document' in checked ? { ...checked, contextValue } : checked;
        } catch (error) {
          if (error instanceof GraphQLError) return [withCode(error, 'GRAPHQL_PARSE_FAILED')];
          throw error;
        }
      },

      // Results are already formatted, which the casts hide from graphql-ws; onNext passes them on.
      execute: ({ contextValue, document, operationName, variableValues }) =>
        federation.execute(contextValue as Caller, {
          query: document.loc?.source.body ?? print(document),
          operationName: operationName ?? undefined,
          variables: { ...variableValues },
        }) as never,
      subscribe: (args) => relay.subscribe(args.contextValue as Caller, args) as never,
      onNext: (_context, _id, _payload, _args, result) => result,
    },
    sockets,
  );

  return async () => {
    const closed = new Promise((resolve) => sockets.close(resolve));
    for (const socket of sockets.clients) socket.close(GOING_AWAY, 'Going away');
    const deadline = setTimeout(
      () => sockets.clients.forEach((socket) => socket.terminate()),
      1000,
    );
    await closed;
    clearTimeout(deadline);
  };
}

const validated = new WeakSet<DocumentNode>();

/** The same limits as over HTTP, in the same order. */
function checkOperation(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
): ExecutionArgs | GraphQLError[] {
  checkVariables(variables);
  const document = parseWithinLimits(query);
  const errors = validated.has(document) ? [] : validate(schema, document);
  if (errors.length > 0) return errors.map((error) => withCode(error, 'GRAPHQL_VALIDATION_FAILED'));
  validated.add(document);
  const operation = getOperationAST(document, operationName);
  if (operation) checkCost(schema, { document, operation, variables });
  return { schema, document, operationName, variableValues: variables };
}

function withCode(error: GraphQLError, code: string): GraphQLError {
  error.extensions.code ??= code;
  return error;
}
