import { readFileSync } from 'node:fs';
import { applyCatalog } from '../../subgraphs/billing/catalog/apply-catalog.js';
import { parseCatalog } from '../../subgraphs/billing/catalog/catalog-file.js';
import { intervalsAfter } from '../../subgraphs/billing/plans/months.js';
import { paddleProvider } from '../../subgraphs/billing/providers/paddle/paddle-provider.js';
import { providerNamed } from '../../subgraphs/billing/providers/registry.js';
import { processBilling, reconcile } from '../../subgraphs/billing/sync/reconcile.js';
import {
  checkOut,
  creditsOf,
  featuresOf,
  invoicesOf,
  planAt,
  subscriptionOf,
  TEST_PLANS,
  useBilling,
} from '../support/billing.js';
import { REPOSITORY } from '../support/command.js';
import { ManualClock } from '../support/platform.js';
import { tampered, usePaymentFakes } from './payment-fakes.js';

const clock = new ManualClock();
const { PROVIDERS, paddle, paypal } = usePaymentFakes(clock);
const atelier = useBilling(clock, () =>
  Object.assign({}, ...PROVIDERS.map(({ fake }) => fake.env())),
);

beforeAll(async () => {
  const { products, ...rest } = parseCatalog(
    readFileSync(`${REPOSITORY}catalog.yml`, 'utf8'),
    'catalog.yml',
  ).written;
  products['credits-500'].prices.push(
    { currency: 'JPY', amount: 1300 },
    { currency: 'KWD', amount: 2.75 },
  );
  const text = JSON.stringify({ ...rest, products, plans: { ...rest.plans, ...TEST_PLANS } });
  await applyCatalog(
    atelier.ctx,
    parseCatalog(text, 'catalog.json'),
    { isDryRun: false },
    () => undefined,
  );
});

afterEach(() => PROVIDERS.forEach(({ fake }) => (fake.losesAnswer = undefined)));

describe.each(PROVIDERS)(
  '$provider',
  ({
    provider,
    fake,
    charging,
    input,
    before,
    pay,
    charges,
    renew,
    approveRefunds,
    forge = tampered,
  }) => {
    const pack = {
      provider,
      items: [{ product: 'credits-500', quantity: 2 }],
      currency: 'USD',
      ...input,
    };
    const can = async (capability) =>
      (await providerNamed(atelier.ctx, provider)).capabilities.includes(capability);

    /** Each webhook twice, newest first, until none is left. */
    async function settle() {
      for (let webhooks; (webhooks = fake.takeWebhooks()).length > 0;)
        await atelier.deliver(provider, [...webhooks.toReversed(), ...webhooks]);
    }

    async function buy(owner, given, instead) {
      before?.(instead);
      const order = await checkOut(owner, given);
      pay(order, instead);
      await settle();
      return order;
    }

    async function passMonth() {
      clock.set(intervalsAfter(clock.now(), 'MONTH'));
      renew?.();
      await processBilling(atelier.ctx);
      await settle();
    }

    async function subscriber() {
      const owner = await atelier.newOwner();
      await buy(owner, { provider, ...input, ...(await planAt(owner, 'pro')) });
      return Object.assign(owner, { id: (await subscriptionOf(owner)).id });
    }

    test.each([
      ['USD', 1800, '18.00'],
      ['JPY', 2600, '2600'],
      ['KWD', 5500, '5.500'],
    ])(
      'a purchase in %s grants once, however its webhooks come',
      async (currency, amount, decimal) => {
        const owner = await atelier.newOwner();
        const { id } = await buy(owner, { ...pack, currency });
        expect((await owner.succeed('orderConfirm', { id }, 'order { status }')).order.status).toBe(
          'COMPLETED',
        );
        expect([charges().at(-1), await creditsOf(owner)]).toEqual([amount, 1200]);
        expect(await invoicesOf(owner, 'status total { amount currency decimal }')).toEqual([
          { status: 'PAID', total: { amount, currency, decimal } },
        ]);
      },
    );

    test("the buyer's return is enough, and so is the reconciler", async () => {
      const [returning, gone] = [await atelier.newOwner(), await atelier.newOwner()];
      const order = await checkOut(returning, pack);
      pay(order);
      pay(await checkOut(gone, pack));
      await returning.succeed('orderConfirm', { id: order.id });
      expect(await creditsOf(returning)).toBe(1200);
      expect([await reconcile(atelier.ctx), await creditsOf(gone)]).toEqual([0, 1200]);
      await settle();
      expect([await creditsOf(returning), await creditsOf(gone)]).toEqual([1200, 1200]);
    });

    test('a forged webhook is refused', async () => {
      pay(await checkOut(await atelier.newOwner(), pack));
      await expect(
        atelier.deliver(provider, [forge(fake.takeWebhooks()[0])]),
      ).rejects.toMatchObject({ code: 'INVALID_SIGNATURE' });
    });

    test.each([
      { amount: 100, currency: 'USD' },
      { amount: 1800, currency: 'JPY' },
    ])('paying $amount $currency instead grants nothing', async (instead) => {
      const owner = await atelier.newOwner();
      await buy(owner, pack, instead);
      expect([await creditsOf(owner), await invoicesOf(owner, 'status')]).toEqual([
        200,
        [{ status: 'MISMATCHED' }],
      ]);
    });

    test('two partial refunds take back their shares of the original grant, and a third cannot pass what remains', async () => {
      const owner = await atelier.newOwner();
      await buy(owner, pack);
      const [{ id: invoiceId }] = await invoicesOf(owner);
      for (const amount of [450, 900])
        await atelier.operator.succeed('refundCreate', { invoiceId, amount });
      expect(await atelier.operator.failureOf('refundCreate', { invoiceId, amount: 451 })).toBe(
        'REFUND_TOO_LARGE',
      );
      approveRefunds?.();
      await settle();
      expect([await creditsOf(owner), await invoicesOf(owner, 'refunded { amount }')]).toEqual([
        450,
        [{ refunded: { amount: 1350 } }],
      ]);
    });

    test('an outage after the provider has acted causes no second charge, and no second refund', async () => {
      const owner = await atelier.newOwner();
      const earlier = charges().length;
      const given = { ...pack, idempotencyKey: 'once' };
      fake.losesAnswer = ({ method, path }) =>
        method === 'POST' && (charging.test(path) || /refund|adjustments/.test(path));
      expect(await owner.failureOf('checkoutCreate', given)).toBe('PROVIDER_UNAVAILABLE');
      const { losesAnswer } = fake;
      fake.losesAnswer = undefined;
      await buy(owner, given);
      expect([charges().length - earlier, await creditsOf(owner)]).toEqual([1, 1200]);

      const refund = {
        invoiceId: (await invoicesOf(owner))[0].id,
        amount: 900,
        idempotencyKey: 'back',
      };
      fake.losesAnswer = losesAnswer;
      expect(await atelier.operator.failureOf('refundCreate', refund)).toBe('PROVIDER_UNAVAILABLE');
      fake.losesAnswer = undefined;
      await atelier.operator.succeed('refundCreate', refund);
      approveRefunds?.();
      await settle();
      expect(await creditsOf(owner)).toBe(700);
    });

    test('a subscription renews, is cancelled, lasts to the end of its period, and ends', async () => {
      const owner = await subscriber();
      expect([await creditsOf(owner), await featuresOf(owner)]).toEqual([
        3000,
        ['analytics', 'upscale'],
      ]);
      await atelier.spend(owner, 1000);
      await passMonth();
      expect([
        await creditsOf(owner),
        (await invoicesOf(owner, 'total { amount }')).map(({ total }) => total.amount),
      ]).toEqual([3000, [2900, 2900]]);

      await owner.succeed('planSubscriptionCancel', { id: owner.id });
      expect([await subscriptionOf(owner, 'status'), await featuresOf(owner)]).toEqual([
        { status: 'CANCELLED' },
        ['analytics', 'upscale'],
      ]);
      expect(await owner.failureOf('planSubscriptionResume', { id: owner.id })).toBe(
        (await can('RESUME')) ? undefined : 'NOT_SUPPORTED_BY_PROVIDER',
      );
      await owner.succeed('planSubscriptionCancel', { id: owner.id });
      await passMonth();
      expect([
        await subscriptionOf(owner, 'status'),
        await featuresOf(owner),
        await creditsOf(owner),
        (await invoicesOf(owner)).length,
      ]).toEqual([{ status: 'ENDED' }, [], 200, 2]);
    });

    test("an upgrade half-way prorates the credits, where it is declared; a period's refund takes back its share", async () => {
      clock.set(`${clock.now().getUTCFullYear() + 1}-04-01T00:00:00Z`);
      const owner = await subscriber();
      await atelier.operator.succeed('refundCreate', {
        invoiceId: (await invoicesOf(owner))[0].id,
        amount: 290,
      });
      approveRefunds?.();
      await settle();
      expect(await creditsOf(owner)).toBe(2700);

      clock.advance({ days: 15 });
      const failure = await owner.failureOf('planSubscriptionChange', {
        id: owner.id,
        ...(await planAt(owner, 'max')),
      });
      await settle();
      expect([failure, await creditsOf(owner)]).toEqual(
        (await can('PLAN_CHANGES')) ? [undefined, 4500] : ['NOT_SUPPORTED_BY_PROVIDER', 2700],
      );
      await owner.succeed('planSubscriptionCancel', { id: owner.id, timing: 'NOW' });
    });
  },
);

test.each(PROVIDERS)('$provider can be pinged, for the doctor', async ({ provider, fake }) => {
  const before = fake.requests.length;
  await (await providerNamed(atelier.ctx, provider)).ping();
  expect(fake.requests.length).toBeGreaterThan(before);
});

test('paymentProviders shows what each can do', async () => {
  const { paymentProviders } = await atelier.operator.query(
    '{ paymentProviders { name capabilities } }',
  );
  expect(
    paymentProviders
      .filter(({ capabilities }) => capabilities.includes('PORTAL'))
      .map(({ name }) => name),
  ).toEqual(['STRIPE']);
  expect(
    await (await atelier.newOwner()).failureOf('billingPortalCreate', { provider: 'MOLLIE' }),
  ).toBe('NOT_SUPPORTED_BY_PROVIDER');
});

test('Paddle: a refund may be rejected, a buyer stays linked, a bill is ad hoc, and a failed renewal is past due', async () => {
  const owner = await atelier.newOwner();
  const settle = () => atelier.deliver('PADDLE', paddle.takeWebhooks());
  paddle.pay(await checkOut(owner, { provider: 'PADDLE', ...(await planAt(owner, 'pro')) }));
  await settle();
  const { invoice } = await atelier.operator.succeed(
    'refundCreate',
    { invoiceId: (await invoicesOf(owner))[0].id },
    'invoice { refundPending { amount } }',
  );
  expect([invoice.refundPending.amount, await creditsOf(owner)]).toEqual([2900, 3000]);
  paddle.decideRefunds('rejected');
  await settle();
  expect([await invoicesOf(owner, 'refundPending { amount }'), await creditsOf(owner)]).toEqual([
    [{ refundPending: { amount: 0 } }],
    3000,
  ]);

  await atelier.operator.succeed('invoiceCreate', {
    provider: 'PADDLE',
    tenantId: owner.tenantId,
    description: 'Training',
    amount: 50_000,
    currency: 'USD',
  });
  expect(paddle.all('txn_').at(-1)).toMatchObject({
    customer_id: paddle.all('ctm_').at(-1).id,
    items: [{ price: { unit_price: { amount: '50000' } } }],
  });
  clock.set(intervalsAfter(clock.now(), 'MONTH'));
  paddle.renewDue({ isDeclined: true });
  await settle();
  expect([await subscriptionOf(owner, 'status'), await creditsOf(owner)]).toEqual([
    { status: 'PAST_DUE' },
    0,
  ]);
});

test('Paddle: an empty secret refuses everything', () => {
  const { body, headers } = paddle.sign(
    { event_id: 'e', event_type: 'transaction.completed', data: { id: 'txn_1' } },
    '',
  );
  expect(
    paddleProvider({
      environment: { PADDLE_API_KEY: 'key', PADDLE_WEBHOOK_SECRET: '' },
      clock,
    }).verify(Buffer.from(body), headers),
  ).toBeNull();
});

test('PayPal: a suspended subscription is past due until it is active again', async () => {
  const owner = await atelier.newOwner();
  paypal.pay(await checkOut(owner, { provider: 'PAYPAL', ...(await planAt(owner, 'pro')) }));
  for (const [status, expected] of [
    ['SUSPENDED', 'PAST_DUE'],
    ['ACTIVE', 'ACTIVE'],
    ['EXPIRED', 'CANCELLED'],
  ]) {
    paypal.setStatus(paypal.all('I-').at(-1), status);
    await atelier.deliver('PAYPAL', paypal.takeWebhooks());
    expect(await subscriptionOf(owner, 'status')).toEqual({ status: expected });
  }
});
