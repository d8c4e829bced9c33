import fc from 'fast-check';
import { getNullableType, isEnumType, isInputObjectType, isListType } from 'graphql';
import { fieldCases } from '../e2e/sweep/all-cases.js';
import { operationFor } from '../e2e/sweep/selection.js';
import { useChain } from '../fakes/chain.js';
import { useRevenueCat } from '../fakes/revenuecat.js';
import { useStripe } from '../fakes/stripe/stripe.js';
import { apiSchema } from '../support/api-schema.js';
import { addTestPlans } from '../support/billing.js';
import { useOwnServer } from '../support/server.js';
import { newTenant } from '../support/tenants.js';

const providers = { stripe: useStripe(), revenueCat: useRevenueCat(), chain: useChain() };
const server = useOwnServer(() =>
  Object.assign({}, ...Object.values(providers).map((fake) => fake.env())),
);
beforeAll(() => addTestPlans(server.operator));

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TRIES = Number(process.env.FUZZ_TRIES ?? 8);

const cursor = (keyset) => Buffer.from(JSON.stringify(keyset)).toString('base64url');
const NO_SUCH_ID = '01900000-0000-7000-8000-000000000000';
const TEXTS = [
  '',
  ' ',
  'a\0b',
  '\ud800',
  'x'.repeat(70_000),
  '😀'.repeat(120),
  "'; --",
  '%_\\',
  '__proto__',
  'constructor',
  '{{a}}',
  '../..',
  'http://[',
  '-1',
];
const IDS = [
  '',
  '1',
  'a\0b',
  '\ud800',
  NO_SUCH_ID,
  'ABCDEF00-0000-7000-8000-000000000000',
  `${NO_SUCH_ID} `,
  `{${NO_SUCH_ID}}`,
];
const ODD_VALUES = {
  String: TEXTS,
  ID: IDS,
  Boolean: [true, false],
  Int: [0, -1, 1_000_000, 2 ** 31 - 1, -(2 ** 31)],
  Float: [0, -1, 0.5, 1e308],
  Amount: [0, -1, 0.5, 2 ** 53 - 1, 1e30, '1'],
  DateTime: ['0001-01-01T00:00:00Z', '9999-12-31T23:59:59Z', '1970-01-01T00:00:00Z', 'soon'],
  CalendarDate: ['1000-01-01', '9999-12-31', '2030-02-30'],
  JSON: [
    0,
    'a\0b',
    [],
    [null],
    {},
    { 'a\0': 1 },
    { a: '\ud800' },
    { a: 1e308 },
    { $int: '9'.repeat(400) },
    { constructor: {} },
    { $file: 'a' },
  ],
};
const CURSORS = [
  '',
  '!',
  cursor([]),
  cursor(['a\0b', NO_SUCH_ID]),
  cursor([1e30, NO_SUCH_ID]),
  cursor([NO_SUCH_ID]),
  cursor({}),
  cursor([-1, -1, -1]),
];

/** Every input that differs from a valid one in a single place. */
function* variations(declared, valid, name = '') {
  const type = getNullableType(declared);
  if (type === declared) yield null;
  if (isListType(type)) {
    yield* [[], Array(300).fill(valid?.[0])];
    for (const item of variations(type.ofType, valid?.[0])) yield [item];
  } else if (isInputObjectType(type))
    yield* variationsOfFields(Object.values(type.getFields()), valid ?? plainValueOf(type));
  else if (isEnumType(type)) yield* type.getValues().map(({ value }) => value);
  else yield* name === 'after' ? CURSORS : ODD_VALUES[type.name];
}

function* variationsOfFields(fields, valid) {
  for (const { name, type } of fields)
    for (const odd of variations(type, valid[name], name)) yield { ...valid, [name]: odd };
}

function plainValueOf(declared) {
  const type = getNullableType(declared);
  if (isEnumType(type)) return type.getValues()[0].value;
  if (!isInputObjectType(type)) return { Int: 1, Boolean: true }[type.name] ?? 'a';
  const required = Object.values(type.getFields()).filter(
    (field) => getNullableType(field.type) !== field.type,
  );
  return Object.fromEntries(required.map((field) => [field.name, plainValueOf(field.type)]));
}

const fields = ['mutation', 'query'].flatMap((kind) =>
  Object.values(apiSchema.getRootType(kind).getFields())
    .filter(({ args }) => args.length > 0)
    .map((field) => [field.name, kind, field]),
);

test.each(fields)('%s gives no internal error for odd values', async (name, kind, field) => {
  const owner = await newTenant(server, { plan: 'pro' });
  const { args = {}, as } = (await fieldCases[name](owner, providers)) ?? {};
  const client =
    as ?? (field.description.endsWith('Access: the operator.') ? server.operator : owner);
  const all = [...variationsOfFields(field.args, args)];
  const size = Math.min(TRIES, all.length);
  const [chosen] = fc.sample(fc.shuffledSubarray(all, { minLength: size, maxLength: size }), {
    seed: SEED,
    numRuns: 1,
  });

  const failures = [];
  for (const variables of chosen) {
    const { status, errors = [] } = await client.request(operationFor(kind, field, 0), variables);
    const requestId = errors.find(({ extensions }) => extensions.code === 'INTERNAL_SERVER_ERROR')
      ?.extensions.requestId;
    const cause =
      requestId &&
      server.logs().find((line) => line.requestId === requestId && line.err)?.err.message;
    if (requestId || status >= 500)
      failures.push(`${cause}: ${JSON.stringify(variables).replace(/(.{1,9})\1{20,}/gu, '$1…')}`);
  }
  expect(failures).toEqual([]);
});
