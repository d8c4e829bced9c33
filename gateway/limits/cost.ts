import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../platform/database/paging.js';
import { LIMITS, overLimit } from './limits.js';
import { fragmentsOf } from './parse-within-limits.js';

/** The assumed length of a list that is not a connection. Such lists are short by design. */
const PLAIN_LIST_SIZE = 5;

interface ValidOperation {
  document: DocumentNode;
  operation: OperationDefinitionNode;
  variables?: Record<string, unknown> | null;
}

/** Roughly how many values the answer can hold: each field, times the lists that it is in. */
export function estimateCost(schema: GraphQLSchema, request: ValidOperation): number {
  const { document, operation } = request;
  const fragments = fragmentsOf(document);
  const variables = { ...request.variables };
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    if (defaultValue) variables[variable.name.value] ??= valueFromASTUntyped(defaultValue);
  }

  function requestedPageSize(node: FieldNode): number {
    const argument = node.arguments?.find(({ name }) => name.value === 'first');
    const first: unknown = argument && valueFromASTUntyped(argument.value, variables);
    if (typeof first !== 'number') return DEFAULT_PAGE_SIZE;
    return Math.min(Math.max(first, 1), MAX_PAGE_SIZE);
  }

  function fieldCost(parent: GraphQLNamedType | null | undefined, node: FieldNode): number {
    const hasFields = isObjectType(parent) || isInterfaceType(parent);
    const field = hasFields ? parent.getFields()[node.name.value] : undefined;
    if (!field || !node.selectionSet) return 1;

    const type = getNamedType(field.type);
    const isPlainList =
      isListType(getNullableType(field.type)) && !parent?.name.endsWith('Connection');
    const listSize = isPlainList ? PLAIN_LIST_SIZE : 1;
    const size = type.name.endsWith('Connection') ? requestedPageSize(node) : listSize;
    return 1 + size * selectionCost(type, node.selectionSet);
  }

  function selectionCost(parent: GraphQLNamedType | null | undefined, set: SelectionSetNode) {
    let cost = 0;
    for (const node of set.selections) {
      const part = node.kind === Kind.FRAGMENT_SPREAD ? fragments.get(node.name.value) : node;
      if (part?.kind === Kind.FIELD) cost += fieldCost(parent, part);
      else if (part) {
        const type = part.typeCondition ? schema.getType(part.typeCondition.name.value) : parent;
        cost += selectionCost(type, part.selectionSet);
      }
    }
    return cost;
  }

  return selectionCost(schema.getRootType(operation.operation), operation.selectionSet);
}

export function checkCost(schema: GraphQLSchema, request: ValidOperation): void {
  const cost = estimateCost(schema, request);
  if (cost <= LIMITS.cost) return;
  throw overLimit('cost', `The operation's estimated cost is ${cost}. Ask for smaller pages.`);
}
