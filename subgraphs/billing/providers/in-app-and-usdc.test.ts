import { encodeErrorResult, offchainLookupAbiItem } from 'viem';
import { newWallet, TOKEN_OF_18_DECIMALS, useChain } from '../../../test/fakes/chain.js';
import { useRevenueCat } from '../../../test/fakes/revenuecat.js';
import { useStripe } from '../../../test/fakes/stripe/stripe.js';
import {
  checkOut,
  creditsOf,
  featuresOf,
  invoicesOf,
  planAt,
  subscriptionOf,
  useBilling,
} from '../../../test/support/billing.js';
import { atOnce, tally } from '../../../test/support/content.js';
import { ManualClock } from '../../../test/support/platform.js';
import { intervalsAfter } from '../plans/months.js';
import { providerNamed } from './registry.js';
import { transferredAmount } from './usdc.js';

const clock = new ManualClock();
const [store, stripe, chain] = [useRevenueCat(clock), useStripe(clock), useChain()];
const atelier = useBilling(clock, () => ({ ...store.env(), ...stripe.env(), ...chain.env() }));

function settle() {
  const webhooks = store.takeWebhooks();
  return atelier.deliver('REVENUECAT', [...webhooks.toReversed(), ...webhooks]);
}

test('a Stripe plan and an in-app pack make one balance and one history', async () => {
  const owner = await atelier.newOwner();
  stripe.pay((await checkOut(owner, await planAt(owner, 'pro'))).url);
  await atelier.deliver('STRIPE', stripe.takeWebhooks());
  clock.advance({ seconds: 5 });
  store.buy(owner, 'com.app.pack');
  await settle();

  expect(await invoicesOf(owner, 'provider total { amount currency }')).toEqual([
    { provider: 'REVENUECAT', total: { amount: 1500, currency: 'JPY' } },
    { provider: 'STRIPE', total: { amount: 2900, currency: 'USD' } },
  ]);
  expect(
    (await owner.query('{ creditLedger(first: 1) { nodes { kind balanceAfter } } }')).creditLedger
      .nodes,
  ).toEqual([{ kind: 'PURCHASE', balanceAfter: 3500 }]);
});

test('a phone is told the truth, whatever it claims, and a purchase counts once', async () => {
  const owner = await atelier.newOwner();
  const sync = (input) =>
    owner.succeed(
      'creditsSync',
      input,
      'creditBalance { available } isPurchaseGranted isCacheStale serverTime',
    );
  expect(await sync({ transactionId: 'made up', cachedBalance: 99_999 })).toMatchObject({
    creditBalance: { available: 200 },
    isPurchaseGranted: false,
    isCacheStale: true,
    serverTime: clock.now().toISOString(),
  });
  const { transaction_id: transactionId } = store.buy(owner, 'com.app.pack');
  expect(await sync({ transactionId, cachedBalance: 700 })).toMatchObject({
    creditBalance: { available: 700 },
    isPurchaseGranted: true,
    isCacheStale: false,
  });
  await settle();
  expect(await creditsOf(owner)).toBe(700);
});

test('sandbox purchases grant nothing, and a forged webhook is refused', async () => {
  const owner = await atelier.newOwner();
  store.buy(owner, 'com.app.pack', { isSandbox: true });
  store.buy(owner, 'com.app.pro', { isSandbox: true });
  await expect(
    atelier.deliver('REVENUECAT', [
      { ...store.webhooks[0], headers: { authorization: 'a guess' } },
    ]),
  ).rejects.toMatchObject({ code: 'INVALID_SIGNATURE' });
  await settle();
  await owner.succeed('creditsSync', {});
  expect([await creditsOf(owner), await featuresOf(owner)]).toEqual([200, []]);
});

test('a refund takes the pack back even if it arrives first, and its reversal restores it', async () => {
  const owner = await atelier.newOwner();
  const purchase = store.buy(owner, 'com.app.pack');
  const late = store.takeWebhooks();
  store.notify('CANCELLATION', { ...purchase, cancel_reason: 'CUSTOMER_SUPPORT' });
  await settle();
  await atelier.deliver('REVENUECAT', late);
  expect(await creditsOf(owner)).toBe(200);
  store.notify('REFUND_REVERSED', purchase);
  await settle();
  expect(await creditsOf(owner)).toBe(700);
});

test('a subscription renews, moves with a transfer without granting twice, and expires', async () => {
  const [first, second] = [await atelier.newOwner(), await atelier.newOwner()];
  store.buy(first, 'com.app.pro');
  await settle();
  clock.set(intervalsAfter(clock.now(), 'MONTH'));
  const renewal = store.buy(first, 'com.app.pro');
  await settle();
  expect([await creditsOf(first), (await invoicesOf(first)).length]).toEqual([3000, 2]);
  expect(await first.failureOf('planSubscriptionCancel', await subscriptionOf(first, 'id'))).toBe(
    'NOT_SUPPORTED_BY_PROVIDER',
  );

  store.transfer(first, second);
  await settle();
  expect([await featuresOf(first), await featuresOf(second), await invoicesOf(second)]).toEqual([
    [],
    ['analytics', 'upscale'],
    [],
  ]);
  store.unsubscribe(second, { ...renewal, aliases: [`app_${second.tenantId}`] });
  await settle();
  expect(await subscriptionOf(second, 'status')).toEqual({ status: 'CANCELLED' });
  clock.advance({ days: 32 });
  expect(await featuresOf(second)).toEqual([]);
});

test('a transfer of USDC pays once, under a race and in any letter case, and only its own tenant', async () => {
  const [owner, thief] = [await atelier.newOwner(), await atelier.newOwner()];
  const input = await chain.transfer(owner);
  expect(await thief.failureOf('usdcPaymentCreate', input)).toBe('TRANSFER_INVALID');
  expect(tally(await atOnce(4, () => owner.failureOf('usdcPaymentCreate', input)))).toEqual({
    ok: 1,
    PAYMENT_ALREADY_USED: 3,
  });
  const shouted = {
    ...input,
    transactionHash: `0x${input.transactionHash.slice(2).toUpperCase()}`,
  };
  expect(await owner.failureOf('usdcPaymentCreate', shouted)).toBe('PAYMENT_ALREADY_USED');
  expect([await creditsOf(owner), await invoicesOf(owner, 'total { decimal }')]).toEqual([
    250,
    [{ total: { decimal: '1.000000' } }],
  ]);
});

test.each([
  ['another token', { token: newWallet().address }, 'TRANSFER_INVALID'],
  ['another recipient', { to: newWallet().address }, 'TRANSFER_INVALID'],
  ["someone else's money", { signer: newWallet() }, 'TRANSFER_INVALID'],
  ['too little', { micros: 19_999 }, 'TRANSFER_INVALID'],
  ['a failed transaction', { status: '0x0' }, 'TRANSFER_INVALID'],
  ['too few confirmations', { block: 90 }, 'TRANSFER_UNCONFIRMED'],
])('%s pays for nothing', async (_, transfer, code) => {
  const owner = await atelier.newOwner();
  expect([
    await owner.failureOf('usdcPaymentCreate', await chain.transfer(owner, transfer)),
    await creditsOf(owner),
  ]).toEqual([code, 200]);
});

test('an outage of RevenueCat or of the node loses no purchase', async () => {
  const owner = await atelier.newOwner();
  store.buy(owner, 'com.app.pack');
  const transfer = await chain.transfer(owner);
  const claim = async () => [
    await owner.failureOf('creditsSync', {}),
    await owner.failureOf('usdcPaymentCreate', transfer),
    await creditsOf(owner),
  ];
  [store.losesAnswer, chain.isDown] = [() => true, true];
  expect(await claim()).toEqual(['PROVIDER_UNAVAILABLE', 'PROVIDER_UNAVAILABLE', 200]);
  [store.losesAnswer, chain.isDown] = [undefined, false];
  expect(await claim()).toEqual([undefined, undefined, 750]);
});

describe('settings', () => {
  const sourceWith = (settings) => ({
    environment: { ...store.env(), ...chain.env(), ...settings },
    clock,
  });
  const ping = async (name, settings) => (await providerNamed(sourceWith(settings), name)).ping();

  test('RevenueCat is asked whether it takes the key', async () => {
    await ping('REVENUECAT');
    await expect(ping('REVENUECAT', { REVENUECAT_API_KEY: 'sk_old' })).rejects.toThrow(
      'Invalid API Key.',
    );
  });

  test('USDC needs a chain', async () => {
    await ping('USDC');
    await expect(ping('USDC', { USDC_RPC_URLS: '', USDC_TOKENS: '' })).rejects.toThrow('no chain');
  });

  test.each([
    ['has no node for chain 8453', () => ({ USDC_RPC_URLS: '' })],
    ['has no address for chain 8453', () => ({ USDC_TOKENS: '8453=usdc' })],
    ['No token answers', () => ({ USDC_TOKENS: `8453=${newWallet().address}` })],
    ['has 18 decimals', () => ({ USDC_TOKENS: `8453=${TOKEN_OF_18_DECIMALS}` })],
  ])('a chain is refused, by the doctor and in a payment: %s', async (cause, settings) => {
    const input = await chain.transfer({ tenantId: 'a' });
    await expect(ping('USDC', settings())).rejects.toThrow(cause);
    await expect(transferredAmount(sourceWith(settings()), input, 'a')).rejects.toThrow(cause);
  });

  test('a URL that the node names is not followed', async () => {
    const token = newWallet().address;
    chain.revertData = encodeErrorResult({
      abi: [offchainLookupAbiItem],
      args: [token, [`${chain.url}/elsewhere`], '0x', '0x00000000', '0x'],
    });
    await expect(ping('USDC', { USDC_TOKENS: `8453=${token}` })).rejects.toThrow(
      'No token answers',
    );
    chain.revertData = undefined;
    expect(chain.requests.map(({ path }) => path)).not.toContain('/elsewhere');
  });

  test('a node on another chain is refused', async () => {
    const onChainOne = Object.entries(chain.env()).map(([name, it]) => [
      name,
      it.replace('8453=', '1='),
    ]);
    await expect(ping('USDC', Object.fromEntries(onChainOne))).rejects.toThrow(
      'The node that is set for chain 1 is on chain 8453.',
    );
  });
});
