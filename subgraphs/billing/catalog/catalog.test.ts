import { newId } from '../../../platform/ids.js';
import { useStripe } from '../../../test/fakes/stripe/stripe.js';
import { checkOut, planAt, useBilling } from '../../../test/support/billing.js';
import { ManualClock } from '../../../test/support/platform.js';
import { entitlementsOf } from '../entitlements/entitlements.js';
import { daysAfter } from '../plans/months.js';
import { applyCatalog } from './apply-catalog.js';
import { parseCatalog } from './catalog-file.js';

const clock = new ManualClock();
const stripe = useStripe(clock);
const atelier = useBilling(clock, () => stripe.env());
const { operator } = atelier;

const catalogWith = ({ amount = 10, tenant = newId(), gold = '' } = {}) => `
plans:
  free: { name: Free, default: true, limits: { apiKeys: 1, uploadsPerMinute: 10 } }
  secret: { name: Secret, features: [beta] }
  gold:
    name: Gold
    prices: [{ currency: eur, amount: ${amount}, interval: Month }]
    limits: { apiKeys: 5, uploadsPerMinute: 20 }
    ${gold}
addOns:
  keys: { name: Keys, requires: [gold], prices: [{ currency: EUR, amount: 1, interval: week }], limits: { apiKeys: unlimited } }
products:
  fast: { name: Fast, tenant: ${tenant}, validDays: 30, prices: [{ currency: EUR, amount: 2 }], features: [fast], limits: { uploadsPerMinute: 100 } }
`;

async function apply(text, isDryRun = false) {
  const lines = [];
  await applyCatalog(atelier.ctx, parseCatalog(text, 'catalog.yml'), { isDryRun }, (line) =>
    lines.push(line),
  );
  return lines;
}

test.each([
  [
    'plans:\n  free:\n    name: Free\n    default: true\n    trailDays: 3\n',
    /^catalog.yml:5: plans.free: .*trailDays/,
  ],
  [
    'plans:\n  a:\n    name: A\n    prices:\n      - { currency: JPY, amount: 9.5, interval: month }\n',
    /^catalog.yml:5: .*at most 0 decimals/,
  ],
  ['plans:\n  a: { name: A }\n', /^catalog.yml:2: plans: exactly one needs "default: true"/],
  ['plans:\n  a: 1\n  a: 2\n', /^catalog.yml:3: Map keys must be unique/],
  [
    'plans:\n  a: { name: A, default: true }\noffers:\n  x: { title: X, coupon: gone }\n',
    /^catalog.yml:4: .*"gone" is not in the catalog/,
  ],
  ['', /^catalog.yml:\d: the catalog: must be a mapping/],
])('a fault gives its line and its cause: %#', (text, message) => {
  expect(() => parseCatalog(text, 'catalog.yml')).toThrow(message);
});

test('fixed words are read in any letter case', () => {
  const parsed = (inCase) =>
    parseCatalog(
      `
plans:
  free: { name: Free, default: true, limits: { apiKeys: ${inCase('Unlimited')} } }
products:
  big: { name: Big, resource: ${inCase('event')}, features: [big], prices: [{ currency: EUR, amount: 2 }] }
coupons:
  half: { percentOff: 50, duration: ${inCase('Forever')} }
`,
      'catalog.yml',
    ).catalog;
  expect(parsed((word) => word.toUpperCase())).toMatchObject({
    products: { big: { resource: 'Event' } },
    coupons: { half: { duration: 'forever' } },
  });
  expect(parsed((word) => word.toUpperCase())).toEqual(parsed((word) => word.toLowerCase()));
});

test('a catalog is applied once, a changed price leaves its subscribers, and entitlements unite', async () => {
  const [owner, other] = [await atelier.newOwner(), await atelier.newOwner()];
  const { tenantId: tenant } = owner;
  const foreign = structuredClone(
    stripe.account.add('price', { object: 'price', active: true, lookup_key: 'theirs' }),
  );
  const planned = await apply(catalogWith({ tenant }), true);
  expect(planned).toEqual(expect.arrayContaining(['add plan gold', 'remove plan pro']));
  expect(await apply(catalogWith({ tenant }))).toEqual(
    expect.arrayContaining([...planned, 'STRIPE: add atelier:gold:eur:month at 10.00']),
  );
  expect(await apply(catalogWith({ tenant }))).toEqual([]);
  expect(await other.query('{ plans { key } products { key } }')).toEqual({
    plans: [{ key: 'free' }, { key: 'gold' }, { key: 'keys' }],
    products: [],
  });

  const buy = async (input) => {
    stripe.pay((await checkOut(owner, input)).url);
    await atelier.deliver('STRIPE', stripe.takeWebhooks());
  };
  const keys = await planAt(owner, 'keys', { interval: 'WEEK', currency: 'EUR' });
  expect(await owner.failureOf('checkoutCreate', keys)).toBe('PLAN_REQUIRED');
  await buy(await planAt(owner, 'gold', { currency: 'EUR' }));
  await buy(keys);
  await buy({ items: [{ product: 'fast', quantity: 3 }] });
  const { benefit } = await operator.succeed(
    'entitlementGrant',
    { tenantId: tenant, name: 'A favour', limits: { uploadsPerMinute: 1 } },
    'benefit { id }',
  );
  const entitlements = () => entitlementsOf(atelier.ctx, owner);
  expect(await entitlements()).toEqual({ features: ['fast'], limits: { uploadsPerMinute: 321 } });

  const changes = await atelier.listen(owner, ['entitlements.changed']);
  await apply(catalogWith({ tenant, amount: 12, gold: 'features: [shiny]' }));
  await atelier.work();
  expect(await changes()).toMatchObject([{ data: { features: ['fast', 'shiny'] } }]);
  expect(
    stripe.account
      .all('price', { product: 'atelier_gold' })
      .map(({ active, lookup_key: key }) => [active, key]),
  ).toEqual([
    [false, null],
    [true, 'atelier:gold:eur:month'],
  ]);
  await operator.succeed('entitlementRevoke', benefit);
  stripe.travelTo(daysAfter(clock.now(), 32));
  await atelier.deliver('STRIPE', stripe.takeWebhooks());
  expect([
    await entitlements(),
    stripe
      .of('charge', owner)
      .filter(({ amount }) => amount >= 1000)
      .map(({ amount }) => amount),
  ]).toEqual([{ features: ['shiny'], limits: { uploadsPerMinute: 20 } }, [1000, 1000]]);

  stripe.account.all('price', { lookup_key: 'atelier:gold:eur:month' })[0].active = false;
  expect(await apply(catalogWith({ tenant, amount: 12, gold: 'features: [shiny]' }), true)).toEqual(
    ['STRIPE: replace the missing or changed atelier:gold:eur:month at 12.00'],
  );
  await operator.succeed('planUpdate', { key: 'gold', definition: { archived: true } });
  expect(
    (await operator.query('{ plans { key isArchived subscriberCount } }')).plans,
  ).toContainEqual({ key: 'gold', isArchived: true, subscriberCount: 1 });
  await expect(apply('plans: { free: { name: Free, default: true } }')).rejects.toMatchObject({
    code: 'PLAN_IN_USE',
  });
  expect([(await entitlements()).features, stripe.account.get(foreign.id)]).toEqual([
    ['shiny'],
    foreign,
  ]);
});
