import { readdirSync, readFileSync } from 'node:fs';
import {
  concatAST,
  Kind,
  parse,
  Source,
  type DocumentNode,
  type FieldDefinitionNode,
} from 'graphql';
import { packagePath } from '../package-root.js';

export function readSchemaFile(path: string): DocumentNode {
  return parse(new Source(readFileSync(packagePath('schema', path), 'utf8'), `schema/${path}`));
}

/** A subgraph's SDL: the shared definitions, and every file in its folder. */
export function readTypeDefs(subgraph: string): DocumentNode {
  const own = readdirSync(packagePath('schema', subgraph))
    .filter((name) => name.endsWith('.graphql'))
    .sort()
    .map((name) => `${subgraph}/${name}`);
  return concatAST(['shared.graphql', ...own].map(readSchemaFile));
}

/** Every field of every object type, extensions included. */
export function objectFields(
  document: DocumentNode,
): { typeName: string; field: FieldDefinitionNode }[] {
  return document.definitions.flatMap((type) =>
    type.kind === Kind.OBJECT_TYPE_DEFINITION || type.kind === Kind.OBJECT_TYPE_EXTENSION
      ? (type.fields ?? []).map((field) => ({ typeName: type.name.value, field }))
      : [],
  );
}
