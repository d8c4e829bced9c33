import { buildSchema, parse } from 'graphql';
import { mayImport } from '../../scripts/layering-rule.js';
import { accessProblems, styleProblems } from '../../scripts/schema-rules.js';

test.each([
  ['subgraphs/content/a.ts', 'subgraphs/jobs/contract.js', true],
  ['subgraphs/tenants/a.ts', 'subgraphs/billing/contract.js', true],
  ['gateway/a.ts', 'platform/ids.js', true],
  ['cli/a.ts', 'subgraphs/jobs/index.js', true],
  ['subgraphs/content/a.ts', 'subgraphs/jobs/jobs/submit.js', false],
  ['subgraphs/billing/a.ts', 'subgraphs/jobs/contract.js', false],
  ['subgraphs/tenants/a.ts', 'subgraphs/jobs/contract.js', false],
  ['gateway/a.ts', 'subgraphs/billing/contract.js', false],
  ['platform/a.ts', 'gateway/settings.js', false],
])('%s may import %s: %s', (importer, imported, verdict) => {
  expect(mayImport(importer, imported)).toBe(verdict);
});

test('a root field with no access rule does not build', () => {
  expect(accessProblems(parse('extend type Query { open: Int, shut: Int @auth }'))).toEqual([
    'Query.open needs @auth or @public.',
  ]);
});

test('nor does an undescribed field, or a mutation that breaks the conventions', () => {
  const schema = buildSchema(
    'type Query { a: Int } type Mutation { "Does." b("Id." id: ID): Int }',
  );
  expect(styleProblems(schema)).toEqual([
    'Query.a needs a description.',
    'Mutation.b must take one "input" and return a payload with "userErrors".',
  ]);
});
