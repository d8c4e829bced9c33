import fc from 'fast-check';
import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { OPERATOR } from '../../platform/access/principal.js';
import { canonicalJson } from '../../platform/json.js';
import { SUBGRAPH_NAMES } from '../../platform/subgraph.js';
import { apiSchema } from '../../test/support/api-schema.js';
import { fillTenant } from '../../test/support/filled-tenant.js';
import { memberOf, usePlatform } from '../../test/support/platform.js';
import { federate } from '../../test/support/whole-platform.js';
import { createLocalLink } from '../local-link.js';

const atelier = usePlatform({ ATELIER_RATE_LIMITS: 'off' });
const fault = { subgraph: '', kind: '' };
let federation, owner;

/** The real subgraphs, one of which may be down, or may not know its entities. */
function faultyLink(subgraph) {
  const link = createLocalLink(atelier.platform, subgraph);
  async function execute(caller, operation) {
    const isFaulty = fault.subgraph === subgraph.name;
    if (isFaulty && fault.kind === 'down')
      return { errors: [{ message: 'Down.', extensions: { code: 'SUBGRAPH_UNAVAILABLE' } }] };
    const result = await link.execute(caller, operation);
    return isFaulty && result.data?._entities
      ? { data: { _entities: result.data._entities.map(() => null) } }
      : result;
  }
  return { ...link, execute };
}

beforeAll(async () => {
  federation = await federate(atelier.platform, faultyLink);
  owner = await fillTenant(atelier, federation);
});
afterAll(() => federation.apollo.stop());

/** Selections with aliases, repeated fields, and inline and named fragments. */
const selectionOf = fc.memo((depth) =>
  fc.array(
    fc.record({
      pick: fc.nat(),
      wantsObject: fc.boolean(),
      form: fc.constantFrom('plain', 'plain', 'plain', 'alias', 'inline', 'named', 'typename'),
      inner: depth > 1 ? selectionOf(depth - 1) : fc.constant([]),
    }),
    { minLength: 1, maxLength: 4 },
  ),
);

const ROOTS = [
  'jobs',
  'outputs',
  'decks',
  'viewer',
  'members',
  'events',
  'images',
  'plans',
  'workers',
];

function write(type, selection, fragments) {
  const all = Object.values(type.getFields()).filter(
    ({ name, args }) =>
      (type.name !== 'Query' || ROOTS.includes(name)) && !args.some(isRequiredArgument),
  );
  return selection
    .map(({ pick, wantsObject, form, inner }) => {
      const needsObject = type.name === 'Query' || type.name.endsWith('Connection');
      const fitting = all.filter(
        (field) =>
          isLeafType(getNamedType(field.type)) !==
          ((wantsObject || needsObject) && inner.length > 0),
      );
      const field = fitting[pick % fitting.length];
      if (!field || form === 'typename')
        return form === 'alias' ? 'kind: __typename' : '__typename';
      const named = getNamedType(field.type);
      const args = field.args.some(({ name }) => name === 'first') ? '(first: $first)' : '';
      const text =
        field.name + args + (isLeafType(named) ? '' : ` { ${write(named, inner, fragments)} }`);
      if (form === 'named') return `...F${fragments.push(`on ${type} { ${text} }`)}`;
      return {
        plain: text,
        alias: `my_${field.name}: ${text}`,
        inline: `... on ${type} { ${text} }`,
      }[form];
    })
    .join(' ');
}

function operationOf(selection) {
  const fragments = [];
  const body = `{ ${write(apiSchema.getQueryType(), selection, fragments)} } ${fragments.map((text, at) => `fragment F${at + 1} ${text}`).join(' ')}`;
  return `query ${body.includes('$first') ? '($first: Int = 3)' : ''} ${body}`;
}

/** Order aside: parallel fetches race, and Apollo strays from the specified order of merged fields. */
function onTheWire({ data, errors = [] }) {
  const described = errors.map(({ message, path, extensions }) =>
    canonicalJson({ message, path, extensions }),
  );
  return { data: canonicalJson(data), errors: described.sort() };
}

test('the fast path answers generated operations exactly as Apollo does, errors and nulls included', async () => {
  const seen = { fast: 0, withErrors: 0, withEntityErrors: 0 };
  const scene = fc.record({
    role: fc.constantFrom('OWNER', 'MEMBER', 'GUEST'),
    variables: fc.constantFrom({}, {}, { first: 0 }, { first: 2 }, { first: -1 }),
    subgraph: fc.constantFrom('', '', ...SUBGRAPH_NAMES),
    kind: fc.constantFrom('down', 'forgetful'),
  });
  await fc.assert(
    fc.asyncProperty(
      selectionOf(5),
      fc.array(scene, { minLength: 3, maxLength: 3 }),
      async (selection, scenes) => {
        for (const { role, variables, ...broken } of scenes) {
          Object.assign(fault, broken);
          const caller = {
            principal: memberOf(owner.tenantId, { userId: owner.userId, role }),
            requestId: 'r',
          };
          const request = { query: operationOf(selection), variables };
          const stock = (
            await federation.apollo.executeOperation(request, { contextValue: { caller } })
          ).body.singleResult;
          const fast = await federation.planned.run(caller, request);
          if (!fast) continue;
          expect({ ...request, ...onTheWire(fast) }).toEqual({ ...request, ...onTheWire(stock) });
          seen.fast++;
          if (fast.errors) seen.withErrors++;
          if (fast.errors?.some(({ path }) => path?.length > 2)) seen.withEntityErrors++;
        }
      },
    ),
    { seed: 9, numRuns: 120 },
  );
  expect([seen.fast > 250, seen.withErrors > 30, seen.withEntityErrors > 5]).toEqual([
    true,
    true,
    true,
  ]);
});

test.each([
  ['a condition', 'query ($on: Boolean!) { plans { key @include(if: $on) } }', { on: false }],
  ['an alias that objects inherit', '{ plans { constructor: key } }', {}],
  [
    'a variable of the wrong type',
    'query ($n: Int) { jobs(first: $n) { totalCount } }',
    { n: 'x' },
  ],
])('%s is left to Apollo', async (_, query, variables) => {
  const caller = { principal: OPERATOR, requestId: 'r' };
  await federation.execute(caller, { query, variables: { ...variables, n: 1 } });
  expect(federation.planned.run(caller, { query, variables })).toBeUndefined();
});
