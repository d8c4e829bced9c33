// The standard operation types, and for each operation its text as a typed constant. Unlike the
// standard documents, these need no parser or printer at run time.
const baseTypes = require('@graphql-codegen/typescript');
const operationTypes = require('@graphql-codegen/typescript-operations');
const graphql = require('graphql');

const SUFFIX = { query: 'Query', mutation: 'Mutation', subscription: 'Subscription' };

function constants(documents) {
  const all = graphql.concatAST(documents.map(({ document }) => document));
  return Object.entries(graphql.separateOperations(all)).map(([name, document]) => {
    const type = name + SUFFIX[graphql.getOperationAST(document).operation];
    const text = JSON.stringify(graphql.stripIgnoredCharacters(graphql.print(document)));
    return `export const ${name}Document = ${text} as Operation<${type}, ${type}Variables>;`;
  });
}

function idempotentInputs(schema) {
  const names = Object.values(schema.getTypeMap())
    .filter((type) => graphql.isInputObjectType(type) && 'idempotencyKey' in type.getFields())
    .map(({ name }) => name);
  return `export const IDEMPOTENT_INPUTS = ${JSON.stringify(names.sort())};`;
}

exports.plugin = async (schema, documents, options) => {
  const { operationType, schemaTypes } = options;
  const config = { ...options, namingConvention: 'keep', onlyOperationTypes: true };
  const base = await baseTypes.plugin(schema, [], config);
  const own = await operationTypes.plugin(schema, documents, {
    ...config,
    namespacedImportName: schemaTypes && 'Schema',
  });
  return [
    '// Generated from schema/ and the operations by `npm run generate`. Do not edit.',
    `import type { Operation } from '${operationType}';`,
    ...(schemaTypes
      ? [`import type * as Schema from '${schemaTypes}';`]
      : [...base.prepend, base.content, idempotentInputs(schema)]),
    own.content,
    ...constants(documents),
    '',
  ].join('\n');
};
