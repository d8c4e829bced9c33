import { useSharedServer } from '../../support/server.js';

const server = useSharedServer();
const repeated = (count, make) =>
  Array.from({ length: count }, (_, index) => make(index)).join(' ');

const fragmentBomb = `{ ...F0 } fragment F30 on Query { __typename } ${repeated(
  30,
  (index) => `fragment F${index} on Query { ...F${index + 1} ...F${index + 1} }`,
)}`;

describe.each([
  ['tokens', `{ ${'__typename '.repeat(5000)} }`],
  ['nesting', `{ job(id: ${'['.repeat(2000)}${']'.repeat(2000)}) { id } }`],
  ['depth', `{ job(id: "") { ${'outputs { job { '.repeat(8)} id ${'} } '.repeat(8)} } }`],
  ['aliases', `{ ${repeated(51, (index) => `a${index}: __typename`)} }`],
  ['fields', fragmentBomb],
  [
    'cost',
    `{ jobs(first: 100) { nodes { ${'outputs { job { '.repeat(4)} id ${'} } '.repeat(4)} } } }`,
  ],
])('an operation past the limit on %s', (limit, query) => {
  const refusal = [{ extensions: { code: 'QUERY_TOO_COMPLEX', limit } }];

  test('is refused over HTTP', async () => {
    const { data, errors } = await server.anonymous.request(query);
    expect(data).toBeUndefined();
    expect(errors).toMatchObject(refusal);
  });

  test('is refused on a socket', async () => {
    expect((await server.anonymous.subscribe(query).ended).errors).toMatchObject(refusal);
  });
});

test('variables that are nested too deeply are refused', async () => {
  const body = `{"query":"{ __typename }","variables":{"a":${'['.repeat(9999)}${']'.repeat(9999)}}}`;
  const headers = { 'content-type': 'application/json' };
  const response = await server.anonymous.fetch('/graphql', { method: 'POST', headers, body });
  expect((await response.json()).errors).toMatchObject([{ extensions: { limit: 'nesting' } }]);
});

test('a body over 1 MB is refused', async () => {
  const answer = await server.anonymous.request('{ __typename }', { a: 'x'.repeat(1024 * 1024) });
  expect(answer).toMatchObject({
    status: 413,
    errors: [{ message: 'The request is larger than 1 MB.' }],
  });
});
