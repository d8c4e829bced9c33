import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { composeServices } from '@apollo/composition';
import { Kind, lexicographicSortSchema, printSchema, visit } from 'graphql';
import { ruleOfField } from '../dist/platform/access/field-rules.js';
import { readTypeDefs } from '../dist/platform/graphql/type-defs.js';
import { SUBGRAPH_NAMES } from '../dist/platform/subgraph.js';
import { root } from './fingerprint.js';
import { accessProblems, styleProblems } from './schema-rules.js';

const HEADER = '# Generated from the subgraphs by `npm run generate`. Do not edit.\n\n';

function describeRule({ role, scopes, feature, quota, rateLimit }) {
  if (role === 'OPERATOR') return 'Access: the operator.';
  const parts = [
    role ? `${role} or higher` : 'public',
    ...(scopes ?? []).map((scope) => `scope \`${scope}\``),
    feature && `feature \`${feature}\``,
    quota && `quota \`${quota}\``,
    rateLimit && `rate \`${rateLimit}\``,
  ];
  return `Access: ${parts.filter(Boolean).join(', ')}.`;
}

/** Introspection does not show applied directives, so each rule is spelled out as well. */
function withRulesDescribed(typeDefs) {
  return visit(typeDefs, {
    FieldDefinition(field, _key, _parent, _path, ancestors) {
      if (!field.directives.some(({ name }) => ['auth', 'public'].includes(name.value))) return;
      const rule = describeRule(ruleOfField(ancestors.at(-1).name.value, field));
      const value = `${field.description?.value ?? ''}\n\n${rule}`;
      return { ...field, description: { kind: Kind.STRING, value, block: true } };
    },
  });
}

function stopIfAny(problems) {
  if (problems.length === 0) return;
  console.error(`The schema does not compose:\n${problems.map((line) => `- ${line}`).join('\n')}`);
  process.exit(1);
}

function writeIfChanged(file, sdl) {
  const path = join(root, 'schema', file);
  const text = `${HEADER}${sdl}\n`;
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}

export function writeSupergraph() {
  const subgraphs = SUBGRAPH_NAMES.map((name) => ({ name, typeDefs: readTypeDefs(name) }));
  stopIfAny(subgraphs.flatMap(({ typeDefs }) => accessProblems(typeDefs)));

  const { errors, schema, supergraphSdl } = composeServices(
    subgraphs.map(({ name, typeDefs }) => ({
      name,
      url: `http://${name}:4000/graphql`,
      typeDefs: withRulesDescribed(typeDefs),
    })),
  );
  stopIfAny((errors ?? []).map(({ message }) => message));

  const api = lexicographicSortSchema(schema.toAPISchema().toGraphQLJSSchema());
  stopIfAny(styleProblems(api));
  writeIfChanged('supergraph.graphql', supergraphSdl);
  writeIfChanged('api.graphql', printSchema(api));
}
