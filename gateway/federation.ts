import { readFileSync } from 'node:fs';
import { ApolloGateway } from '@apollo/gateway';
import { ApolloServer, HeaderMap, type ApolloServerPlugin } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import {
  execute,
  GraphQLError,
  Kind,
  OperationTypeNode,
  type FormattedExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import type { Caller, Platform } from '../platform/context.js';
import { INTERNAL_ERROR } from '../platform/errors.js';
import { packagePath } from '../platform/package-root.js';
import { checkCost } from './limits/cost.js';
import { LIMITS } from './limits/limits.js';
import { PlannedOperations } from './planned/planned-operations.js';
import type { SubgraphLink } from './subgraph-link.js';

export interface FederatedRequest {
  query: string;
  operationName?: string;
  variables?: Record<string, unknown>;
}

/** The supergraph, ready to run operations. */
export interface Federation {
  readonly apollo: ApolloServer<{ caller: Caller }>;
  readonly planned: PlannedOperations;
  /** The schema as clients see it. */
  readonly schema: GraphQLSchema;
  execute(caller: Caller, request: FederatedRequest): Promise<FormattedExecutionResult>;
}

export async function startFederation(
  platform: Platform,
  links: readonly SubgraphLink[],
): Promise<Federation> {
  keepApolloOffline();
  const logger = platform.log.child(
    {},
    { level: platform.log.level === 'silent' ? 'silent' : 'warn' },
  );
  const planned = new PlannedOperations(links);
  const gateway = new ApolloGateway({
    experimental_didResolveQueryPlan({ queryPlan, operationContext: { schema }, requestContext }) {
      const {
        source: query,
        document,
        operation,
        request: { operationName },
      } = requestContext;
      planned.learn({
        request: { query, operationName },
        plan: queryPlan.node,
        schema,
        document,
        operation,
      });
    },
    supergraphSdl: readFileSync(packagePath('schema/supergraph.graphql'), 'utf8'),
    logger,
    buildService({ name }) {
      const link = links.find(({ subgraph }) => subgraph.name === name);
      if (!link) throw new Error(`The supergraph names an unknown subgraph: ${name}.`);
      return {
        process: ({ context, request: { query = '', operationName, variables } }) =>
          link.execute((context as { caller: Caller }).caller, { query, operationName, variables }),
      };
    },
  });

  const apollo = new ApolloServer<{ caller: Caller }>({
    gateway,
    logger,
    introspection: true,
    // Nothing is authorised by a cookie, so there is no request to forge.
    csrfPrevention: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    // A persisted query was checked when it was stored, and is parsed here only.
    parseOptions: { maxTokens: LIMITS.tokens },
    plugins: [
      gatewayPlugin(platform),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
    formatError(formatted, error) {
      const { serviceName, ...extensions } = formatted.extensions ?? {};
      const isMasked = extensions.requestId !== undefined;
      if (extensions.code !== INTERNAL_ERROR.code || isMasked) return { ...formatted, extensions };
      platform.log.error({ err: unwrapResolverError(error), serviceName }, 'the gateway failed');
      return { ...formatted, message: INTERNAL_ERROR.message, extensions };
    },
  });
  await apollo.start();
  if (!gateway.schema) throw new Error('The gateway started without a schema.');

  return {
    apollo,
    planned,
    schema: gateway.schema,
    async execute(caller, request) {
      const result = planned.run(caller, request);
      if (result) return result;
      const { body } = await apollo.executeOperation(request, { contextValue: { caller } });
      return body.kind === 'single' ? body.singleResult : body.initialResult;
    },
  };
}

/** By default, constructing a gateway reports to Apollo and probes cloud metadata addresses. */
export function keepApolloOffline(): void {
  for (const name of Object.keys(process.env)) {
    if (name.startsWith('APOLLO_')) Reflect.deleteProperty(process.env, name);
  }
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';
}

function gatewayPlugin({ log }: Platform): ApolloServerPlugin<{ caller: Caller }> {
  return {
    unexpectedErrorProcessingRequest({ error, requestContext }) {
      const { requestId } = requestContext.contextValue.caller;
      return Promise.resolve(log.error({ err: error, requestId }, 'the gateway failed'));
    },
    requestDidStart: () =>
      Promise.resolve({
        // After validation, and before planning.
        didResolveOperation({ schema, document, operation, request: { variables } }) {
          if (operation?.operation === OperationTypeNode.SUBSCRIPTION) {
            const message = 'Subscriptions need a WebSocket: connect here with graphql-ws.';
            throw new GraphQLError(message, { extensions: { code: 'BAD_REQUEST' } });
          }
          if (operation) checkCost(schema, { document, operation, variables });
          return Promise.resolve();
        },
        // The gateway's planner knows an older introspection schema than the one that clients see.
        async responseForOperation({ schema, document, operation, request }) {
          const isIntrospection = operation?.selectionSet.selections.every(
            (node) => node.kind === Kind.FIELD && node.name.value.startsWith('__'),
          );
          if (!isIntrospection) return null;
          const { operationName, variables: variableValues } = request;
          const { data, errors } = await execute({
            schema,
            document,
            operationName,
            variableValues,
          });
          if (errors) return null;
          return {
            http: { headers: new HeaderMap() },
            body: { kind: 'single', singleResult: { data } },
          };
        },
        willSendResponse({ response: { body }, contextValue: { caller } }) {
          if (body.kind !== 'single') return Promise.resolve();
          // Apollo's notes on nulls are for the authors of subgraphs.
          delete body.singleResult.extensions;
          for (const { extensions } of body.singleResult.errors ?? []) {
            if (extensions?.code === INTERNAL_ERROR.code) extensions.requestId = caller.requestId;
          }
          return Promise.resolve();
        },
      }),
  };
}
