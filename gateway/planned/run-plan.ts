import type { GraphQLFormattedError } from 'graphql';
import type { Caller } from '../../platform/context.js';
import { isRecord } from '../../platform/json.js';
import type { SubgraphLink } from '../subgraph-link.js';
import type { Fetch, PlanNode } from './query-plan.js';

type Data = Record<string, unknown>;
type Path = readonly (string | number)[];

/** One request's way through a plan: it gathers what the subgraphs say into one tree. */
export class PlanRun {
  readonly data: Data = {};
  readonly errors: GraphQLFormattedError[] = [];

  constructor(
    private readonly links: ReadonlyMap<string, SubgraphLink>,
    private readonly caller: Caller,
    private readonly variables: Data,
  ) {}

  async run(node: PlanNode): Promise<void> {
    if (node.kind === 'Fetch') await this.#fetchRoot(node);
    else if (node.kind === 'Flatten') await this.#fetchEntities(node.node, node.path);
    else if (node.kind === 'Parallel') await Promise.all(node.nodes.map((each) => this.run(each)));
    else for (const each of node.nodes) await this.run(each);
  }

  #send(
    { serviceName, operation: query, operationName, variableUsages = [] }: Fetch,
    variables: Data,
  ) {
    for (const name of variableUsages) {
      if (Object.hasOwn(this.variables, name)) variables[name] = this.variables[name];
    }
    const link = this.links.get(serviceName) as SubgraphLink;
    return link.execute(this.caller, { query, operationName, variables });
  }

  async #fetchRoot(fetch: Fetch): Promise<void> {
    const { data, errors = [] } = await this.#send(fetch, {});
    this.errors.push(...errors);
    if (data) merge(this.data, data);
  }

  /** An entity that appears many times, as an owner does in a list, is asked for once. */
  async #fetchEntities(fetch: Fetch, path: string[]): Promise<void> {
    const places = new Map<unknown, Data[]>();
    const representations: Data[] = [];
    visit(this.data, path, [], (entity) => {
      const { __typename, id } = entity;
      if (id === undefined) return;
      if (!places.get(id)?.push(entity)) {
        places.set(id, [entity]);
        representations.push({ __typename, id });
      }
    });
    if (representations.length === 0) return;

    const { data, errors = [] } = await this.#send(fetch, { representations });
    for (const error of errors) this.#report(error, path, representations);
    for (const [index, found] of ((data?._entities ?? []) as (Data | null)[]).entries()) {
      if (found)
        for (const entity of places.get(representations[index]?.id) ?? []) merge(entity, found);
    }
  }

  /** Turns a path within `_entities` into the client's, once for each place that the entity has. */
  #report(error: GraphQLFormattedError, path: string[], representations: Data[]): void {
    const [, index, ...rest] = error.path ?? [];
    if (typeof index !== 'number') {
      this.errors.push(error.path ? { ...error, path: [...path, ...error.path] } : error);
      return;
    }
    visit(this.data, path, [], ({ id }, at) => {
      if (id === representations[index]?.id) this.errors.push({ ...error, path: [...at, ...rest] });
    });
  }
}

/** Finds the objects at a path, in which `@` stands for every item of a list. */
function visit(
  value: unknown,
  path: string[],
  at: (string | number)[],
  found: (entity: Data, at: Path) => void,
): void {
  if (value == null) return;
  const step = path[at.length];
  if (step === undefined) return found(value as Data, at);
  for (const key of step === '@' ? (value as unknown[]).keys() : [step]) {
    at.push(key);
    visit((value as Data)[key], path, at, found);
    at.pop();
  }
}

function merge(target: Data, source: Data): void {
  for (const key in source) {
    const [known, value] = [target[key], source[key]];
    if (known !== value && isRecord(known) && isRecord(value)) merge(known, value);
    else target[key] = value;
  }
}
