import {
  getVariableValues,
  type DocumentNode,
  type FormattedExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Caller } from '../../platform/context.js';
import type { Operation } from '../../platform/graphql/executor.js';
import { estimateCost } from '../limits/cost.js';
import { LIMITS } from '../limits/limits.js';
import { fragmentsOf } from '../limits/parse-within-limits.js';
import type { SubgraphLink } from '../subgraph-link.js';
import { isPlainPlan, type PlanNode } from './query-plan.js';
import { PlanRun } from './run-plan.js';
import { compileShape, Unsupported, type Shape } from './shape.js';

interface Planned {
  schema: GraphQLSchema;
  document: DocumentNode;
  operation: OperationDefinitionNode;
  plan: PlanNode;
  shape: Shape;
}

interface PlanReport extends Omit<Planned, 'plan' | 'shape'> {
  request: Operation;
  plan: unknown;
}

/** A plan is some tens of times the size of its operation. */
const CACHED_OPERATION_CHARACTERS = 500_000;

const keyOf = ({ query, operationName }: Operation) => `${operationName ?? ''} ${query}`;

/**
 * The fast path. Apollo validates, plans and runs an operation the first time. It would then rebuild
 * the operation from its document on every request, so from there on we run its plan ourselves.
 * Whatever is out of the ordinary stays with Apollo, which a differential test holds this equal to.
 */
export class PlannedOperations {
  readonly #links: Map<string, SubgraphLink>;
  readonly #known = new LRUCache<string, Planned | 'unsupported'>({
    maxSize: CACHED_OPERATION_CHARACTERS,
    sizeCalculation: (_, key) => key.length,
  });

  constructor(links: readonly SubgraphLink[]) {
    this.#links = new Map(links.map((link) => [link.subgraph.name, link]));
  }

  learn({ request, plan, ...valid }: PlanReport): void {
    const key = keyOf(request);
    if (this.#known.has(key)) return;
    const { schema, document, operation } = valid;
    const root = schema.getRootType(operation.operation);
    try {
      if (!root || !isPlainPlan(plan)) throw new Unsupported();
      const shape = compileShape(root, [operation.selectionSet], fragmentsOf(document));
      this.#known.set(key, { ...valid, plan, shape });
    } catch (error) {
      if (!(error instanceof Unsupported)) throw error;
      this.#known.set(key, 'unsupported');
    }
  }

  /** Undefined, with nothing done, if the request is for Apollo to run or to refuse. */
  run(caller: Caller, request: Operation): Promise<FormattedExecutionResult> | undefined {
    const planned = this.#known.get(keyOf(request));
    if (!planned || planned === 'unsupported') return undefined;
    const { schema, document, operation, plan, shape } = planned;
    const variables = request.variables ?? {};
    const { errors } = getVariableValues(schema, operation.variableDefinitions ?? [], variables);
    if (errors || estimateCost(schema, { document, operation, variables }) > LIMITS.cost)
      return undefined;

    const run = new PlanRun(this.#links, caller, variables);
    return run.run(plan).then(() => {
      const data = shape(run.data) as FormattedExecutionResult['data'];
      return run.errors.length > 0 ? { errors: run.errors, data } : { data };
    });
  }
}
