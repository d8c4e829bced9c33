import {
  Kind,
  OperationTypeNode,
  print,
  separateOperations,
  visit,
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
  type GraphQLResolveInfo,
  type NameNode,
} from 'graphql';
import type { RelayRule } from './relay-rules.js';

/** Added to the client's selection to see when the stream ends, and taken out of the result. */
export const FINAL_ALIAS = 'atelierFinalValue';
/** Carries the announced id to the query of an `@each` field. */
export const ID_VARIABLE = 'atelierAnnouncedId';

const name = (value: string): NameNode => ({ kind: Kind.NAME, value });
const idVariable = { kind: Kind.VARIABLE, name: name(ID_VARIABLE) } as const;

/** The query that answers with what the subscription selects, under the same key. */
export function asQuery(rule: RelayRule, info: GraphQLResolveInfo): string {
  const selections = info.fieldNodes.flatMap((node) => node.selectionSet?.selections ?? []);
  if (rule.finalField) {
    selections.push({ kind: Kind.FIELD, alias: name(FINAL_ALIAS), name: name(rule.finalField) });
  }
  const idArgument: ArgumentNode = { kind: Kind.ARGUMENT, name: name('id'), value: idVariable };
  const field: FieldNode = {
    kind: Kind.FIELD,
    alias: name(String(info.path.key)),
    name: name(rule.query),
    arguments: rule.kind === 'each' ? [idArgument] : info.fieldNodes[0]?.arguments,
    selectionSet: { kind: Kind.SELECTION_SET, selections },
  };
  const idType = { kind: Kind.NAMED_TYPE, name: name('ID') } as const;

  const whole: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: [
      {
        kind: Kind.OPERATION_DEFINITION,
        operation: OperationTypeNode.QUERY,
        variableDefinitions: [
          ...(info.operation.variableDefinitions ?? []),
          {
            kind: Kind.VARIABLE_DEFINITION,
            variable: idVariable,
            type: { kind: Kind.NON_NULL_TYPE, type: idType },
          },
        ],
        selectionSet: { kind: Kind.SELECTION_SET, selections: [field] },
      },
      ...Object.values(info.fragments),
    ],
  };
  // Unused fragments and variables would fail validation.
  return print(withoutUnusedVariables(separateOperations(whole)[''] ?? whole));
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
