import { setTimeout as sleep } from 'node:timers/promises';
import { v7 } from 'uuid';
import { useChain } from '../../fakes/chain.js';
import { useRevenueCat } from '../../fakes/revenuecat.js';
import { useStripe } from '../../fakes/stripe/stripe.js';
import { apiSchema } from '../../support/api-schema.js';
import { addTestPlans } from '../../support/billing.js';
import { eventually } from '../../support/eventually.js';
import { useOwnServer } from '../../support/server.js';
import { newTenant } from '../../support/tenants.js';
import { fieldCases } from './all-cases.js';
import { operationFor } from './selection.js';
import { leaksIn, replaceIds, rowsOf, secretsOf } from './tenant-rows.js';

const providers = { stripe: useStripe(), revenueCat: useRevenueCat(), chain: useChain() };
const server = useOwnServer(() =>
  Object.assign({}, ...Object.values(providers).map((fake) => fake.env())),
);
beforeAll(() => addTestPlans(server.operator));

const rootFields = ['query', 'mutation', 'subscription'].flatMap((kind) =>
  Object.values(apiSchema.getRootType(kind).getFields()).map((field) => [field.name, kind, field]),
);

/** Gives a subscription's first result, or nothing if it stays silent while `trigger` runs. */
async function firstResult(client, query, args, trigger, patience) {
  const { results, ended, stop } = client.subscribe(query, args);
  let end;
  void ended.then((how) => (end = how));
  const hasAnswered = () => results.length > 0 || end !== undefined;
  if (trigger)
    for (let tries = 0; tries < patience && !hasAnswered(); tries++)
      await trigger().then(() => sleep(30));
  else await eventually(() => expect(hasAnswered()).toBe(true));
  stop();
  return results[0] ?? { errors: end?.errors };
}

const codesOf = ({ errors = [] }) => errors.map(({ extensions }) => extensions.code);

test('every case belongs to a field', () => {
  const names = rootFields.map(([name]) => name);
  expect(Object.keys(fieldCases).filter((name) => !names.includes(name))).toEqual([]);
});

test.each(rootFields)(
  '%s leaks and changes nothing of another tenant',
  async (name, kind, field) => {
    if (!fieldCases[name]) throw new Error(`${name} needs a case in test/e2e/sweep/cases/.`);
    const [victim, intruder] = await Promise.all(
      [1, 2].map(() => newTenant(server, { plan: 'pro' })),
    );
    const {
      args = {},
      othersArgs = args,
      as,
      isShared,
      trigger,
    } = (await fieldCases[name](victim, providers)) ?? {};
    const query = operationFor(kind, field);
    const defaults = Object.fromEntries(field.args.map((arg) => [arg.name, arg.defaultValue]));
    const call = (client, given, patience = 3) =>
      kind === 'subscription'
        ? firstResult(client, query, { ...defaults, ...given }, trigger, patience)
        : client.request(query, { ...defaults, ...given });

    const before = await rowsOf(victim);
    const anonymous = await call(server.anonymous, othersArgs);
    const intruded = await call(intruder, othersArgs);
    const after = await rowsOf(victim);
    const secrets = secretsOf(victim, after);

    if (!trigger) expect(after).toEqual(before);
    if (!isShared) expect(leaksIn([anonymous, intruded], secrets)).toEqual([]);
    expect([...codesOf(anonymous), ...codesOf(intruded)]).not.toContain('INTERNAL_SERVER_ERROR');
    const isOperators = field.description.endsWith('Access: the operator.');
    if (isOperators) expect(codesOf(intruded)).toEqual(['FORBIDDEN']);
    if (!field.description.endsWith('Access: public.')) {
      expect(codesOf(anonymous)).toEqual(['UNAUTHENTICATED']);
    }

    // Another tenant's id must be answered exactly like an id that does not exist.
    if (!isShared && leaksIn(othersArgs, secrets).length > 0) {
      const unknownIds = replaceIds(othersArgs, (id) => (secrets.includes(id) ? v7() : id));
      const withoutIds = (result) =>
        JSON.stringify(replaceIds(result, () => 'id')).replace(/T[\d:.]+Z/g, '');
      expect(withoutIds(intruded)).toEqual(withoutIds(await call(intruder, unknownIds)));
    }

    // The same call works for its rightful caller, so the refusals above were not for bad input.
    const rightful = await call(as ?? (isOperators ? server.operator : victim), args, 100);
    expect(codesOf(rightful)).not.toContain('INTERNAL_SERVER_ERROR');
    expect(rightful).toMatchObject({ data: { [name]: expect.anything() } });
    expect(rightful.data[name].userErrors ?? []).toEqual([]);
    expect(rightful.data[name].nodes ?? rightful.data[name]).not.toEqual([]);
  },
);
