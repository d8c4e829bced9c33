import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  assertObjectType,
  defaultFieldResolver,
  isUnionType,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';
import { ruleOfField } from '../access/field-rules.js';
import type { Context } from '../context.js';
import type { Page } from '../database/paging.js';
import type { Subgraph } from '../subgraph.js';
import { guardField, withUserErrors } from './guard-field.js';
import { sharedScalars } from './scalars.js';
import { selectedFields } from './selected-fields.js';
import { objectFields, readTypeDefs } from './type-defs.js';

type ResolverMap = Record<string, object>;

const PAGE_RESOLVERS: Record<string, (page: unknown) => unknown> = {
  totalCount: (page) => (page as Page<unknown>).count(),
  edges: (page) => (page as Page<unknown>).edges(),
  pageInfo: (page) => (page as Page<unknown>).pageInfo(),
};

/** The executable schema: the SDL and resolvers, with the conventions of the API applied. */
export function buildExecutableSchema(subgraph: Subgraph): GraphQLSchema {
  const typeDefs = readTypeDefs(subgraph.name);
  const resolvers = mergeResolvers([sharedScalars, ...subgraph.resolvers]);
  const schema = buildSubgraphSchema({ typeDefs, resolvers: resolvers as never });

  for (const { typeName, field: definition } of objectFields(typeDefs)) {
    // The gateway relays subscriptions by running queries.
    if (typeName === 'Subscription') continue;
    const field = fieldOf(schema, typeName, definition.name.value);
    if (!field.resolve && ['Query', 'Mutation'].includes(typeName)) {
      throw new Error(`${typeName}.${field.name} has no resolver.`);
    }
    if (typeName.endsWith('Connection')) field.resolve ??= PAGE_RESOLVERS[field.name];
    const rule = ruleOfField(typeName, definition);
    if (rule.role !== undefined || field.args.length > 0) {
      field.resolve = guardField(rule, field.resolve ?? defaultFieldResolver);
    }
    if (typeName === 'Mutation' && field.resolve) field.resolve = withUserErrors(field.resolve);
  }

  resolveEntities(schema, subgraph);
  return schema;
}

function fieldOf(schema: GraphQLSchema, type: string, name: string) {
  return assertObjectType(schema.getType(type)).getFields()[name] as GraphQLField<unknown, Context>;
}

function mergeResolvers(maps: readonly object[]): ResolverMap {
  const merged: ResolverMap = {};
  for (const [type, fields] of maps.flatMap((map) => Object.entries(map as ResolverMap))) {
    merged[type] = merged[type] ? { ...merged[type], ...fields } : fields;
  }
  return merged;
}

/** Federation's default trusts a reference as it is. Ours asks the subgraph whether it is visible. */
function resolveEntities(schema: GraphQLSchema, { name, entities }: Subgraph): void {
  const union = schema.getType('_Entity');
  if (!isUnionType(union)) return;
  for (const type of union.getTypes()) {
    const isOnlyReferenced = type.astNode?.directives?.some((directive) =>
      directive.arguments?.some((argument) => argument.name.value === 'resolvable'),
    );
    if (!isOnlyReferenced && !entities[type.name]) {
      throw new Error(`The ${name} subgraph has no entity resolver for ${type.name}.`);
    }
  }

  const resolvers = new Map(Object.entries(entities));
  fieldOf(schema, 'Query', '_entities').resolve = (_, args, ctx, info) => {
    const fields = selectedFields(info);
    const { representations } = args as { representations: { __typename: string; id: unknown }[] };
    return representations.map(async ({ __typename, id }) => {
      const entity = await resolvers.get(__typename)?.(ctx, String(id), fields);
      return entity ? Object.assign(entity, { __typename }) : null;
    });
  };
}
