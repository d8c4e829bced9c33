import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { Refusal } from '../../../platform/errors.js';
import { integerFrom, invalidInput, parseInput } from '../../../platform/input.js';
import { listPlans, listPrices, listProducts } from '../catalog/catalog.loaders.js';
import { accountOf } from '../credits/wallets.js';
import type { Usage, UsageRecordInput } from '../resolver-types.generated.js';
import { entitlementsOf } from './entitlements.js';
import { reportLater } from './meters.js';
import { changeCount, periodOf, resetCount } from './quotas.js';

/** Atelier keeps these counts itself. */
const OWN_COUNTS = ['apiKeys', 'eventsPerMonth', 'seats', 'storageBytes', 'webhookEndpoints'];
/** These bound something that has no running count. */
const UNCOUNTED =
  /Per(Minute|Hour)$|^(runningJobs|freeSamplesPerMonth|eventPhotos|eventGuests|galleryDays)$/;

function describe(key: string, used: number, maximum?: number): Usage {
  if (maximum === undefined) return { key, used };
  return {
    key,
    used,
    maximum,
    remaining: Math.max(maximum - used, 0),
    percent: maximum === 0 ? 100 : Math.round((used / maximum) * 1000) / 10,
  };
}

export async function usageOf(ctx: Context, tenantId: string): Promise<Usage[]> {
  const { limits } = await entitlementsOf(ctx, { tenantId });
  const rows = await query<{ key: string; period: string; used: number }>(
    ctx,
    sql`SELECT * FROM billing.quota_usage WHERE tenant_id = ${tenantId} AND subject_id = tenant_id`,
  );
  const current = rows.filter(({ key, period }) => period === periodOf(ctx, key));
  const keys = new Set([
    ...Object.keys(limits).filter((key) => !UNCOUNTED.test(key)),
    ...current.map(({ key }) => key),
  ]);
  return [...keys]
    .sort()
    .map((key) => describe(key, current.find((row) => row.key === key)?.used ?? 0, limits[key]));
}

async function requireCountable(ctx: Context, key: string): Promise<void> {
  const items = [...(await listPlans(ctx)), ...(await listProducts(ctx))];
  const isKnown =
    items.some(({ limits }) => Object.hasOwn(limits, key)) ||
    (await listPrices(ctx)).some(({ meter }) => meter === key);
  if (!isKnown || OWN_COUNTS.includes(key) || UNCOUNTED.test(key))
    throw invalidInput(
      ['key'],
      'must be a limit or a meter of the catalog that Atelier does not count itself',
    );
}

export async function recordUsage(ctx: Context, input: UsageRecordInput): Promise<Usage> {
  const { key, operation = 'ADD' } = input;
  const { amount } = parseInput(z.object({ amount: integerFrom(0, 1_000_000_000) }), input);
  const tenantId = await accountOf(ctx, input.tenantId);
  if (operation !== 'ADD' && ctx.principal.kind === 'member')
    throw new Refusal('FORBIDDEN', 'Only the operator can lower a count.');
  await requireCountable(ctx, key);

  return transaction(ctx, async (tx) => {
    const maximum = (await entitlementsOf(tx, { tenantId })).limits[key];
    const used = await idempotent(tx, { operation: 'usageRecord', input, tenantId }, async () => {
      if (operation === 'RESET') return resetCount(tx, { tenantId }, key).then(() => 0);
      if (operation === 'ADD' && amount > 0) await reportLater(tx, tenantId, key, amount);
      const change = operation === 'SUBTRACT' ? -amount : amount;
      const next =
        operation === 'SET'
          ? sql`${amount}::bigint`
          : sql`greatest(quota_usage.used + ${change}, 0)`;
      return (
        (await changeCount(tx, { tenantId }, key, { first: Math.max(change, 0), next, maximum })) ??
        0
      );
    });
    return describe(key, used, maximum);
  });
}
