import {
  execute,
  GraphQLError,
  isInputObjectType,
  OperationTypeNode,
  parse,
  validate,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Context } from '../context.js';
import { INTERNAL_ERROR, Refusal, UserError } from '../errors.js';
import type { Subgraph } from '../subgraph.js';
import { traced } from '../telemetry/tracing.js';
import { buildExecutableSchema } from './subgraph-schema.js';

export interface Operation {
  query: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

export type Executor = (ctx: Context, operation: Operation) => Promise<FormattedExecutionResult>;

type Runnable = Pick<CompiledQuery, 'query'>;

/**
 * The compiler reads input objects in its own way: it loses a variable inside a JSON literal, and
 * ignores the default of a required field. So mutations, and other uses of both, are interpreted.
 */
function needsInterpreter(schema: GraphQLSchema, document: DocumentNode): boolean {
  let found = false;
  visit(document, {
    OperationDefinition({ operation }) {
      found ||= operation === OperationTypeNode.MUTATION;
    },
    ObjectValue() {
      found = true;
    },
    NamedType({ name }) {
      found ||= isInputObjectType(schema.getType(name.value));
    },
    Variable(_node, _key, parent) {
      found ||= Array.isArray(parent);
    },
  });
  return found;
}

/** Compiled code is some tens of times the size of its operation. */
const CACHED_OPERATION_CHARACTERS = 500_000;

/** Runs operations on one subgraph, compiling each to a function the first time it is seen. */
export function createExecutor(subgraph: Subgraph): Executor {
  const schema = buildExecutableSchema(subgraph);
  const cache = new LRUCache<string, Runnable | ExecutionResult>({
    maxSize: CACHED_OPERATION_CHARACTERS,
    sizeCalculation: (_, key) => key.length,
  });

  function compile({ query, operationName }: Operation): Runnable | ExecutionResult {
    try {
      const document = parse(query);
      const errors = validate(schema, document);
      if (errors.length > 0) return { errors };
      if (!needsInterpreter(schema, document))
        return compileQuery(schema, document, operationName ?? undefined);
      return {
        query: (_root, contextValue, variableValues) =>
          execute({ schema, document, operationName, contextValue, variableValues }),
      };
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] };
      throw error;
    }
  }

  const run: Executor = async (ctx, operation) => {
    const key = `${operation.operationName ?? ''} ${operation.query}`;
    let compiled = cache.get(key);
    if (!compiled) cache.set(key, (compiled = compile(operation)));

    const { data, errors } =
      'query' in compiled ? await compiled.query(undefined, ctx, operation.variables) : compiled;
    return errors ? { data, errors: errors.map((error) => toPublicError(ctx, error)) } : { data };
  };
  return (ctx, operation) =>
    traced(ctx, `subgraph ${subgraph.name}`, {}, (inner) => run(inner, operation));
}

/** Only errors that we wrote for the caller leave the subgraph. The rest are logged and masked. */
function toPublicError(ctx: Context, error: GraphQLError): GraphQLFormattedError {
  const { originalError: cause, message, path } = error;
  if (cause instanceof Refusal) return { message, path, extensions: cause.extensions };
  if (cause instanceof UserError) return { message, path, extensions: { code: cause.code } };
  if (!path) return { message, extensions: { code: 'BAD_USER_INPUT' } };

  const { requestId } = ctx;
  ctx.log.error({ err: cause ?? error, requestId, field: path.join('.') }, 'a resolver failed');
  const { code } = INTERNAL_ERROR;
  return { message: INTERNAL_ERROR.message, path, extensions: { code, requestId } };
}
