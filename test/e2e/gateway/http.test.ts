import { createHash, randomUUID } from 'node:crypto';
import { buildClientSchema, findBreakingChanges, getIntrospectionQuery } from 'graphql';
import { auditServer } from 'graphql-http';
import { apiSchema } from '../../support/api-schema.js';
import { eventually } from '../../support/eventually.js';
import { useSharedServer } from '../../support/server.js';

const server = useSharedServer();

async function post(body) {
  const headers = { 'content-type': 'application/json' };
  const request = { method: 'POST', headers, body: JSON.stringify(body) };
  return (await server.anonymous.fetch('/graphql', request)).json();
}

test('every MUST and SHOULD audit of graphql-http passes', async () => {
  const audits = await auditServer({ url: `${server.url}/graphql` });
  const binding = audits.filter(({ name }) => /^(MUST|SHOULD)/.test(name));

  expect(binding.length).toBeGreaterThan(30);
  expect(binding.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

test('the fullest standard introspection query passes the limits, and shows the access rules', async () => {
  const query = getIntrospectionQuery({
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    schemaDescription: true,
    inputValueDeprecation: true,
    oneOf: true,
  });
  const schema = buildClientSchema(await server.anonymous.query(query));

  expect(findBreakingChanges(apiSchema, schema)).toEqual([]);
  expect(schema.getMutationType().getFields().imageUpscale.description).toMatch(/upscale/);
  expect(schema.getQueryType().getFields()._entities).toBeUndefined();
});

test('a persisted query is stored on its first miss, and then runs by its hash', async () => {
  const query = `{ __typename } # ${randomUUID()}`;
  const sha256Hash = createHash('sha256').update(query).digest('hex');
  const extensions = { persistedQuery: { version: 1, sha256Hash } };
  const answer = { data: { __typename: 'Query' } };

  expect((await post({ extensions })).errors[0].extensions.code).toBe('PERSISTED_QUERY_NOT_FOUND');
  expect((await post({ query: '{ a: __typename }', extensions })).errors).toHaveLength(1);
  expect(await post({ query, extensions })).toEqual(answer);
  expect(await post({ extensions })).toEqual(answer);
  const search = new URLSearchParams({ extensions: JSON.stringify(extensions) });
  expect(await (await server.anonymous.fetch(`/graphql?${search}`)).json()).toEqual(answer);
});

test("a request's id is answered and logged, and an odd one is replaced", async () => {
  const idFor = async (id) => {
    const headers = { 'x-request-id': id };
    const response = await server.anonymous.fetch('/graphql?query={__typename}', { headers });
    return response.headers.get('x-request-id');
  };
  const id = randomUUID();

  expect(await idFor(id)).toBe(id);
  expect(await idFor('"}, not an id')).toMatch(/^[\da-f-]{36}$/);
  await eventually(() => {
    const line = expect.objectContaining({ requestId: id, route: '/graphql', status: 200 });
    expect(server.logs()).toContainEqual(line);
  });
});

test('health and unknown routes answer in the REST envelope', async () => {
  const get = async (path) => (await server.anonymous.fetch(path)).json();
  expect(await get('/healthz')).toEqual({ data: { status: 'ok' }, error: null });
  expect(await get('/readyz')).toEqual({ data: { status: 'ready' }, error: null });
  expect(await get('/api/nothing')).toMatchObject({ data: null, error: { code: 'NOT_FOUND' } });
});
