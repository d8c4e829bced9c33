import {
  parse,
  print,
  separateOperations,
  visit,
  type DocumentNode,
  type GraphQLResolveInfo,
  type OperationDefinitionNode,
} from 'graphql';
import type { RelayRule } from './relay-rules.js';

/** Added to the client's selection to see when the stream ends, and taken out of the result. */
export const FINAL_ALIAS = 'atelierFinalValue';
/** Carries the announced id to the query of an `@each` field. */
export const ID_VARIABLE = 'atelierAnnouncedId';
/** Carries the cursor to the query of a `@tail` field. */
export const CURSOR_VARIABLE = 'atelierCursor';

export interface RelayQueries {
  /** Answers with what the subscription selects, under the same key. */
  whole: string;
  /** Reads the final field alone, if the rule has one. */
  finalOnly?: string;
}

const written = new WeakMap<OperationDefinitionNode, RelayQueries>();

export function asQueries(rule: RelayRule, info: GraphQLResolveInfo): RelayQueries {
  const selection = info.fieldNodes.flatMap((node) => node.selectionSet?.selections ?? []);
  const queries = written.get(info.operation) ?? {
    whole: writeQuery(rule, info, selection.map(print).join(' ')),
    finalOnly: rule.finalField ? writeQuery(rule, info, '') : undefined,
  };
  written.set(info.operation, queries);
  return queries;
}

function writeQuery(rule: RelayRule, info: GraphQLResolveInfo, selection: string): string {
  const variables = (info.operation.variableDefinitions ?? []).map(print);
  const whole = parse(`
    query (${variables.join(' ')} $${ID_VARIABLE}: ID! $${CURSOR_VARIABLE}: String) {
      ${info.path.key}: ${fieldFor(rule, info, selection)}
    }
    ${Object.values(info.fragments).map(print).join('\n')}`);
  // Unused fragments and variables would fail validation.
  return print(withoutUnusedVariables(separateOperations(whole)[''] ?? whole));
}

function fieldFor(
  { kind, query, finalField }: RelayRule,
  { fieldNodes }: GraphQLResolveInfo,
  selection: string,
): string {
  const given = (fieldNodes[0]?.arguments ?? [])
    .filter(({ name }) => name.value !== 'after')
    .map(print)
    .join(' ');
  if (kind === 'each') return `${query}(${given} id: $${ID_VARIABLE}) { ${selection} }`;
  if (kind === 'live') {
    return `${query}${given && `(${given})`} { ${selection} ${finalField ? `${FINAL_ALIAS}: ${finalField}` : ''} }`;
  }
  const page = `nodes { ${selection} } isFinal pageInfo { hasNextPage endCursor }`;
  return `${query}(${given} first: 100 after: $${CURSOR_VARIABLE}) { ${page} }`;
}

function withoutUnusedVariables(document: DocumentNode): DocumentNode {
  const used = new Set<string>();
  visit(document, {
    VariableDefinition: () => false,
    Variable: (node) => void used.add(node.name.value),
  });
  return visit(document, {
    VariableDefinition: (node) => (used.has(node.variable.name.value) ? false : null),
  });
}
