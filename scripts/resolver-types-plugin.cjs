// The standard resolver types, told about our conventions so that codegen.yml need not list them:
// - a type that the subgraph's models.ts exports is what resolvers pass around for it;
// - a connection is a Page of its nodes;
// - a payload has no userErrors, which the platform adds.
const { readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const baseTypes = require('@graphql-codegen/typescript');
const resolverTypes = require('@graphql-codegen/typescript-resolvers');
const { buildASTSchema, parse, printSchema, visit } = require('graphql');
const ts = require('typescript');

function exportedNames(path) {
  const file = ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
  return file.statements.flatMap((statement) => {
    if (ts.isExportDeclaration(statement)) {
      return statement.exportClause.elements.map(({ name }) => name.text);
    }
    return statement.name ? [statement.name.text] : [];
  });
}

function asResolversSeeIt(schema) {
  const document = visit(parse(printSchema(schema)), {
    DirectiveDefinition: () => null,
    FieldDefinition: ({ name }) => (name.value === 'userErrors' ? null : undefined),
    // The gateway relays subscriptions, so they have no resolvers.
    ObjectTypeDefinition: ({ name }) => (name.value === 'Subscription' ? null : undefined),
  });
  return buildASTSchema(document, { assumeValidSDL: true });
}

function mappersFor(schema, models) {
  const mappers = Object.fromEntries(models.map((name) => [name, `./models.js#${name}`]));
  for (const name of Object.keys(schema.getTypeMap())) {
    const node = /^(\w+)Connection$/.exec(name)?.[1];
    if (node) mappers[name] = `Page<ResolversParentTypes['${node}']>`;
  }
  return mappers;
}

exports.plugin = async (fullSchema, _documents, options, { outputFile }) => {
  const schema = asResolversSeeIt(fullSchema);
  const mappers = mappersFor(schema, exportedNames(join(dirname(outputFile), 'models.ts')));
  const config = { ...options, mappers, mapperTypeSuffix: 'Model' };
  const parts = [
    await baseTypes.plugin(schema, [], config),
    await resolverTypes.plugin(schema, [], config),
  ];
  return {
    prepend: [
      '// Generated from schema/ by `npm run generate`. Do not edit.',
      "import type { Page } from '../../platform/database/paging.js';",
      ...new Set(parts.flatMap((part) => part.prepend)),
    ],
    content: parts.map((part) => part.content).join('\n'),
  };
};
