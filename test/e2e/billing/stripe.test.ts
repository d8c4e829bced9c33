import { useChain } from '../../fakes/chain.js';
import { useStripe } from '../../fakes/stripe/stripe.js';
import { checkOut, creditsOf, invoicesOf, planAt } from '../../support/billing.js';
import { atelier, REPOSITORY } from '../../support/command.js';
import { newCollection } from '../../support/content.js';
import { eventually } from '../../support/eventually.js';
import { textOfPdf } from '../../support/pdf.js';
import { useOwnServer } from '../../support/server.js';
import { newMember, newTenant } from '../../support/tenants.js';

const stripe = useStripe();
const chain = useChain();
const server = useOwnServer(() => ({ ...stripe.env(), ...chain.env(), ATELIER_FREE_SAMPLES: '0' }));

const post = async (webhook) =>
  (await server.anonymous.fetch('/webhooks/stripe', { method: 'POST', ...webhook })).status;
const run = (...args) => atelier(args, { env: server.env, cwd: REPOSITORY });

test('an operator applies the catalog and registers the webhook; a tenant pays, sees it live, and gets a PDF', async () => {
  expect(await run('catalog', 'verify')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('STRIPE: add atelier:pro:usd:month at 29.00'),
  });
  expect((await run('catalog', 'apply')).stdout).toMatch(/Applied/);
  expect((await run('stripe', 'webhook')).stdout).toContain('STRIPE_WEBHOOK_SECRET=whsec_new');

  const owner = await newTenant(server);
  const features = owner.subscribe('subscription { entitlementsUpdated { features } }');
  const credits = owner.subscribe('subscription { creditBalanceUpdated { available } }');
  await eventually(() => expect([features.results.length, credits.results.length]).toEqual([1, 1]));
  const pro = await planAt(owner, 'pro');
  expect(await (await newMember(owner, 'ADMIN')).failureOf('checkoutCreate', pro)).toBe(
    'FORBIDDEN',
  );
  stripe.pay((await checkOut(owner, pro)).url);

  const [event] = stripe.account.events;
  const refused = [
    stripe.sign(event, 'whsec_forged'),
    stripe.sign(event, undefined, stripe.account.now - 400),
  ];
  expect(
    await Promise.all(
      [...refused, stripe.sign({ id: 'evt_new', type: 'something.new' })].map(post),
    ),
  ).toEqual([400, 400, 200]);
  expect(new Set(await Promise.all(stripe.takeWebhooks().map(post)))).toEqual(new Set([200]));
  await eventually(() =>
    expect([features.results.at(-1).data, credits.results.at(-1).data]).toEqual([
      { entitlementsUpdated: { features: ['analytics', 'upscale'] } },
      { creditBalanceUpdated: { available: 3000 } },
    ]),
  );
  for (const { stop } of [features, credits]) stop();

  stripe.pay((await checkOut(owner, { items: [{ product: 'credits-500' }] })).url);
  expect([(await run('billing', 'process')).status, await creditsOf(owner)]).toEqual([0, 3500]);
  const [ours, theirs] = await invoicesOf(owner, 'pdfUrl');
  expect(await (await owner.fetch(theirs.pdfUrl)).text()).toBe("%PDF of Stripe's own");
  expect(textOfPdf(Buffer.from(await (await owner.fetch(ours.pdfUrl)).arrayBuffer()))).toContain(
    '500 credits',
  );
  const others = [server.anonymous, await newMember(owner, 'ADMIN'), await newTenant(server)];
  expect(
    await Promise.all(others.map(async (client) => (await client.fetch(ours.pdfUrl)).status)),
  ).toEqual([401, 403, 404]);

  await owner.succeed('tenantDelete', { id: owner.tenantId, name: owner.name });
  await eventually(() =>
    expect(stripe.of('subscription', owner)).toMatchObject([{ status: 'canceled' }]),
  );
});

test('samples are paid for in USDC, if the transfer covers them', async () => {
  const owner = await newTenant(server);
  const input = {
    collectionId: await newCollection(owner, { price: 25 }),
    usdcPayment: await chain.transfer(owner),
  };
  const failures = [];
  for (const count of [3, 2, 1])
    failures.push(await owner.failureOf('collectionSamplesGenerate', { ...input, count }));
  expect([failures, await creditsOf(owner)]).toEqual([
    ['TRANSFER_INVALID', undefined, 'PAYMENT_ALREADY_USED'],
    200,
  ]);
});
