import { getNamedType, isLeafType, isRequiredArgument } from 'graphql';
import { v7 } from 'uuid';
import { SUBGRAPHS } from '../../../cli/assembly.js';
import { ANONYMOUS } from '../../../platform/access/principal.js';
import { CALLER_HEADER, signCaller } from '../../../platform/access/signed-caller.js';
import { systemClock } from '../../../platform/clock.js';
import { createExecutor } from '../../../platform/graphql/executor.js';
import { buildExecutableSchema } from '../../../platform/graphql/subgraph-schema.js';
import { memberOf, usePlatform } from '../../support/platform.js';
import { useSharedServer } from '../../support/server.js';
import { newTenant } from '../../support/tenants.js';
import { entityCases } from './all-cases.js';
import { selectAll } from './selection.js';
import { leaksIn, rowsOf, secretsOf } from './tenant-rows.js';

const server = useSharedServer();
const atelier = usePlatform(() => server.env);
beforeEach(() => atelier.clock.set(systemClock.now()));

/** Calls a subgraph as the gateway does in this shape: as a function, or over HTTP. */
async function callSubgraph(subgraph, principal, operation) {
  const ctx = atelier.as(principal);
  if (server.shape === 'single') return createExecutor(subgraph)(ctx, operation);
  const response = await fetch(`http://127.0.0.1:${server.processOf(subgraph.name).port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', [CALLER_HEADER]: signCaller(ctx, ctx) },
    body: JSON.stringify(operation),
  });
  return response.json();
}

const entities = SUBGRAPHS.flatMap((subgraph) => {
  const schema = buildExecutableSchema(subgraph);
  return Object.keys(subgraph.entities).map((name) => [
    subgraph.name,
    name,
    subgraph,
    schema.getType(name),
  ]);
});

test.each(entities)(
  'the %s subgraph shows a %s to its tenant only',
  async (_, name, subgraph, type) => {
    if (!entityCases[name]) throw new Error(`${name} needs a case in test/e2e/sweep/cases/.`);
    const [victim, intruder] = await Promise.all(
      [1, 2].map(() => newTenant(server, { plan: 'pro' })),
    );
    const victimsId = await entityCases[name](victim);
    const before = await rowsOf(victim);

    const fields = Object.values(type.getFields())
      .filter((field) => field.name !== 'id' && !field.args.some(isRequiredArgument))
      .map(
        (field) => field.name + (isLeafType(getNamedType(field.type)) ? '' : selectAll(field.type)),
      );
    const query = `query ($all: [_Any!]!) {
    _entities(representations: $all) { ... on ${name} { ${fields.join(' ')} } }
  }`;
    const read = async (principal, id) => {
      const variables = { all: [{ __typename: name, id }] };
      return JSON.parse(
        JSON.stringify(await callSubgraph(subgraph, principal, { query, variables })),
      );
    };
    const principalOf = ({ tenantId, userId }) => memberOf(tenantId, { userId });

    for (const principal of [ANONYMOUS, principalOf(intruder)]) {
      const result = await read(principal, victimsId);
      expect(leaksIn(result, secretsOf(victim, before))).toEqual([]);
      expect(result).toEqual(await read(principal, v7()));
      expect(result).toEqual(await read(principal, 'not an id'));
    }
    expect(await rowsOf(victim)).toEqual(before);

    const rightful = await read(principalOf(victim), victimsId);
    expect(rightful.data._entities[0]).not.toBeNull();
    expect(rightful).not.toEqual(await read(principalOf(victim), v7()));
  },
);

test('clients cannot ask the gateway for entities', async () => {
  const owner = await newTenant(server);
  const { errors } = await owner.request('{ _entities(representations: []) { __typename } }');
  expect(errors[0].extensions.code).toBe('GRAPHQL_VALIDATION_FAILED');
});
