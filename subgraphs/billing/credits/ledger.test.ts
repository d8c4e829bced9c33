import fc from 'fast-check';
import { query, sql } from '../../../platform/database/sql.js';
import { newId } from '../../../platform/ids.js';
import { usePlatform } from '../../../test/support/platform.js';
import { assignPlan } from '../plans/plans.js';
import { walletOf } from './credit.loaders.js';
import { grantCredits } from './grants.js';
import { captureHold, holdCredits, releaseHold } from './holds.js';
import { openWallet } from './wallets.js';

const atelier = usePlatform();
const { clock, inTransaction } = atelier;
beforeEach(() => clock.set('2030-01-15T12:00:00Z'));

const inDays = (days) => new Date(clock.now().getTime() + days * 86_400_000);
const grant = (input) => grantCredits(atelier.ctx, input);
const capture = (id) => inTransaction((tx) => captureHold(tx, id));
const release = (id) => inTransaction((tx) => releaseHold(tx, id));
const hold = (owner, amount) =>
  inTransaction((tx) =>
    holdCredits(tx, { ...owner, amount, purposeId: newId(), description: 'Work' }),
  );

async function balanceOf(owner) {
  const { balance, held } = await walletOf(atelier.ctx, owner);
  return { available: balance - held, held };
}

async function newMember() {
  const member = { tenantId: await atelier.newAccount(), userId: newId() };
  await inTransaction((tx) => openWallet(tx, member));
  return member;
}

/** Each wallet's own figures beside the same figures worked out from its lots, holds and entries. */
function audit(tenantId) {
  const sum = (column, rows) =>
    sql`(SELECT coalesce(sum(${column}), 0) FROM ${rows} AND wallet_id = wallets.id)`;
  return query(
    atelier.ctx,
    sql`SELECT balance, held,
          ${sum(sql`amount`, sql`billing.entries WHERE true`)} AS entries,
          ${sum(sql`-amount`, sql`billing.entries WHERE kind = 'CONSUMPTION'`)} AS consumed,
          ${sum(sql`remaining`, sql`billing.lots WHERE true`)} AS in_lots,
          ${sum(sql`amount`, sql`billing.holds WHERE status = 'HELD'`)} AS in_holds,
          coalesce((SELECT balance_after FROM billing.entries WHERE wallet_id = wallets.id
                    ORDER BY sequence DESC LIMIT 1), 0) AS last_running_balance
        FROM billing.wallets WHERE tenant_id = ${tenantId}`,
  );
}

const credits = fc.integer({ min: 1, max: 250 });
const days = fc.integer({ min: 1, max: 45 });
const operation = fc.oneof(
  fc.tuple(fc.constant('grant'), credits, fc.option(days), fc.boolean()),
  { weight: 3, arbitrary: fc.tuple(fc.constant('hold'), fc.nat(250)) },
  { weight: 2, arbitrary: fc.tuple(fc.constantFrom('capture', 'release'), fc.nat()) },
  fc.tuple(fc.constant('wait'), days),
  fc.tuple(fc.constant('plan'), fc.constantFrom('free', 'pro')),
);

test('after any sequence of operations, a balance equals the sum of its entries', async () => {
  const property = fc.asyncProperty(
    fc.array(operation, { minLength: 8, maxLength: 20 }),
    async (steps) => {
      const member = await newMember();
      const { tenantId, userId } = member;
      const open = [];
      let captured = 0;
      const take = (index) => open.splice(index % open.length, 1)[0];
      const actions = {
        grant: (amount, lifetime, isOwn) =>
          grant({
            tenantId,
            userId: isOwn ? userId : null,
            amount,
            expiresAt: lifetime && inDays(lifetime),
          }),
        async hold(amount) {
          const wallets = [await balanceOf(member), await balanceOf({ tenantId })];
          const attempt = hold(member, amount);
          if (wallets.some(({ available }) => available >= amount))
            open.push([await attempt, amount]);
          else await expect(attempt).rejects.toMatchObject({ code: 'INSUFFICIENT_CREDITS' });
        },
        async capture(index) {
          const [id, amount] = take(index) ?? [];
          if (id) await capture(id);
          captured += amount ?? 0;
        },
        release: (index) => open.length > 0 && release(take(index)[0]),
        wait: (count) => clock.advance({ days: count }),
        plan: (plan) => assignPlan(atelier.ctx, { tenantId, plan }),
      };

      for (const [name, ...args] of steps) {
        await actions[name](...args);
        const wallets = await audit(tenantId);
        for (const { balance, held, ...derived } of wallets) {
          expect(derived).toMatchObject({
            entries: balance,
            lastRunningBalance: balance,
            inLots: balance - held,
            inHolds: held,
          });
        }
        const total = (figure) => wallets.reduce((sum, wallet) => sum + wallet[figure], 0);
        expect(total('consumed')).toBe(captured);
        expect(total('held')).toBe(open.reduce((sum, [, amount]) => sum + amount, 0));
      }
    },
  );
  await fc.assert(property, { seed: 2030, numRuns: 30 });
});

test('spending takes the lot that expires first', async () => {
  const owner = { tenantId: await atelier.newAccount() };
  await grant({ ...owner, amount: 50 });
  await grant({ ...owner, amount: 10, expiresAt: inDays(2) });
  await capture(await hold(owner, 7));

  clock.advance({ days: 3 });
  expect(await balanceOf(owner)).toEqual({ available: 250, held: 0 });
});

test('held credits outlive their lot: they can be captured, and lapse if released', async () => {
  const owner = { tenantId: await atelier.newAccount() };
  await grant({ ...owner, amount: 10, expiresAt: inDays(1) });
  const [first, second] = [await hold(owner, 4), await hold(owner, 5)];

  clock.advance({ days: 2 });
  expect(await balanceOf(owner)).toEqual({ available: 200, held: 9 });
  await capture(first);
  await release(second);
  expect(await balanceOf(owner)).toEqual({ available: 200, held: 0 });
});

test('monthly credits lapse and return each month, and missed months do not pile up', async () => {
  clock.set('2031-01-31T10:00:00Z');
  const owner = { tenantId: await atelier.newAccount() };
  const availableAt = async (time) => {
    clock.set(time);
    const { available } = await balanceOf(owner);
    await capture(await hold(owner, 1));
    return available;
  };
  expect(await availableAt('2031-02-01T00:00:00Z')).toBe(200);
  expect(await availableAt('2031-02-28T09:59:59Z')).toBe(199);
  expect(await availableAt('2031-02-28T10:00:00Z')).toBe(200);
  expect(await availableAt('2031-03-30T10:00:00Z')).toBe(199);
  expect(await availableAt('2031-03-31T10:00:00Z')).toBe(200);
  expect(await availableAt('2031-11-05T10:00:00Z')).toBe(200);
});

test("a member's own wallet pays when it covers the price, and the tenant's otherwise", async () => {
  const member = await newMember();
  await grant({ ...member, amount: 5 });
  await hold(member, 3);
  await hold(member, 3);
  expect(await balanceOf(member)).toEqual({ available: 2, held: 3 });
  expect(await balanceOf({ tenantId: member.tenantId })).toEqual({ available: 197, held: 3 });
});

test('of a capture and a release that race, exactly one settles the hold', async () => {
  const owner = { tenantId: await atelier.newAccount() };
  const id = await hold(owner, 5);
  const [captured, released] = await Promise.allSettled([capture(id), release(id)]);

  expect([captured.status, released.status].sort()).toEqual(['fulfilled', 'rejected']);
  const available = captured.status === 'fulfilled' ? 195 : 200;
  expect(await balanceOf(owner)).toEqual({ available, held: 0 });
});

test('the database refuses to edit or remove an entry', async () => {
  await atelier.newAccount();
  for (const statement of [
    sql`UPDATE billing.entries SET amount = 1`,
    sql`DELETE FROM billing.entries`,
  ]) {
    await expect(query(atelier.ctx, statement)).rejects.toThrow('append-only');
  }
});
