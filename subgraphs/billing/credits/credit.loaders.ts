import type { Context } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { firstOf, pooledLoader } from '../../../platform/database/pooled-loader.js';
import { isOfVisibleTenant, scoped } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Hold, Wallet } from './credit.entities.js';
import { upToDate, type WalletOwner } from './wallets.js';

const sharedWalletOf = rowLoader(
  (ctx, ids) =>
    scoped(ctx, Wallet)
      .andWhere('row.tenantId = ANY(:ids) AND row.userId IS NULL', { ids })
      .getMany(),
  (wallet) => wallet.tenantId,
);

export async function walletOf(ctx: Context, owner: WalletOwner): Promise<Wallet | null> {
  const wallet = owner.userId
    ? await scoped(ctx, Wallet)
        .andWhere('row.tenantId = :tenantId AND row.userId = :userId', owner)
        .getOne()
    : await sharedWalletOf(ctx, owner.tenantId);
  return wallet && upToDate(ctx, wallet);
}

/** The hold that pays, or has paid, for something. */
export const holdFor = firstOf(
  pooledLoader({
    fetch: (source, ids) =>
      query<Pick<Hold, 'tenantId' | 'purposeId' | 'status' | 'amount'>>(
        source,
        sql`SELECT tenant_id, purpose_id, status, amount FROM billing.holds
            WHERE purpose_id = ANY(${ids}) AND status <> 'RELEASED'`,
      ),
    idOf: (hold) => hold.purposeId,
    isVisible: isOfVisibleTenant,
  }),
);
