import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { paginate, type PageArguments } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { Resolvers, WalletOwner } from '../resolver-types.generated.js';
import { CreditEntry, type Hold, type Wallet } from './credit.entities.js';
import { holdFor, walletOf } from './credit.loaders.js';
import { grantCredits } from './grants.js';
import { availableIn } from './holds.js';
import { dailyUsage } from './usage.js';

function callersWallet(ctx: Context, whose: WalletOwner): Promise<Wallet | null> {
  const { tenantId, userId } = requireMember(ctx);
  return walletOf(ctx, { tenantId, userId: whose === 'USER' ? userId : null });
}

function ledgerOf(ctx: Context, wallet: Wallet | null, page: PageArguments) {
  if (!wallet) return null;
  const entries = scoped(ctx, CreditEntry).andWhere(
    'row.tenantId = :tenantId AND row.walletId = :id',
    { tenantId: wallet.tenantId, id: wallet.id },
  );
  return paginate(entries, page, { by: 'sequence' });
}

async function creditsOfJob(ctx: Context, jobId: string, status: Hold['status']): Promise<number> {
  const hold = await holdFor(ctx, jobId);
  return hold?.status === status ? hold.amount : 0;
}

export const creditResolvers: Resolvers = {
  Query: {
    creditBalance: (_, { wallet }, ctx) => callersWallet(ctx, wallet),
    creditLedger: async (_, args, ctx) =>
      ledgerOf(ctx, await callersWallet(ctx, args.wallet), args),
  },
  Mutation: {
    creditGrant: async (_, { input }, ctx) => ({
      entry: await grantCredits(ctx, input),
      tenant: { id: input.tenantId },
    }),
  },
  Tenant: {
    creditBalance: ({ id }, _, ctx) => walletOf(ctx, { tenantId: id }),
    creditLedger: async ({ id }, page, ctx) =>
      ledgerOf(ctx, await walletOf(ctx, { tenantId: id }), page),
    creditUsage: ({ id }, { days }, ctx) => dailyUsage(ctx, id, days),
  },
  Job: {
    creditsCharged: ({ id }, _, ctx) => creditsOfJob(ctx, id, 'CAPTURED'),
    creditsHeld: ({ id }, _, ctx) => creditsOfJob(ctx, id, 'HELD'),
  },
  CreditBalance: {
    available: availableIn,
    byType: ({ tenantId, id }, _, ctx) =>
      query(
        ctx,
        sql`SELECT type, sum(remaining) AS amount FROM billing.lots
            WHERE tenant_id = ${tenantId} AND wallet_id = ${id} AND remaining > 0 GROUP BY type ORDER BY type`,
      ),
  },
};
