import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { canSeeTenant } from '../../../platform/database/scope.js';
import { query, queryOne, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import { renewMonthlyCredits } from '../plans/monthly-credits.js';
import { Wallet } from './credit.entities.js';
import { expireLots, repayDebt } from './lots.js';

export interface WalletOwner {
  tenantId: string;
  /** Null or absent for the tenant's shared wallet. */
  userId?: string | null;
}

/** Does nothing if the wallet exists. */
export async function openWallet(
  tx: Transaction,
  { tenantId, userId }: WalletOwner,
): Promise<void> {
  await query(
    tx,
    sql`INSERT INTO billing.wallets (id, tenant_id, user_id, balance, held, created_at)
        VALUES (${newId()}, ${tenantId}, ${userId ?? null}, 0, 0, ${tx.clock.now()})
        ON CONFLICT DO NOTHING`,
  );
}

/** Locks a wallet and brings it up to date. Every writer starts here; a user's before a tenant's. */
export async function lockWallet(tx: Transaction, owner: WalletOwner): Promise<Wallet | null> {
  const { tenantId, userId } = owner;
  if (!isId(tenantId) || (userId != null && !isId(userId))) return null;
  const [wallet] = await query<Wallet>(
    tx,
    sql`SELECT * FROM billing.wallets
        WHERE tenant_id = ${tenantId} AND ${userId ? sql`user_id = ${userId}` : sql`user_id IS NULL`}
        FOR NO KEY UPDATE`,
  );
  return wallet ? settleDue(tx, wallet) : null;
}

/** The user's wallet, if there is one, and then the tenant's. */
export async function lockWalletsOf(
  tx: Transaction,
  tenantId: string,
  userId: string | null,
): Promise<Wallet[]> {
  const wallets = await query<Wallet>(
    tx,
    sql`SELECT * FROM billing.wallets WHERE tenant_id = ${tenantId} AND (user_id = ${userId} OR user_id IS NULL)
        ORDER BY user_id NULLS LAST FOR NO KEY UPDATE`,
  );
  for (const wallet of wallets) await settleDue(tx, wallet);
  return wallets;
}

export async function lockWalletById(tx: Transaction, id: string): Promise<Wallet> {
  const locked = sql`SELECT * FROM billing.wallets WHERE id = ${id} FOR NO KEY UPDATE`;
  return settleDue(tx, await queryOne<Wallet>(tx, locked));
}

function isDue({ clock }: Context, { dueAt }: Wallet): boolean {
  return dueAt !== null && dueAt <= clock.now();
}

/** Applies the expiries and the renewal that have come due, so none waits for the schedule. */
export async function settleDue(tx: Transaction, wallet: Wallet): Promise<Wallet> {
  if (!isDue(tx, wallet)) return wallet;
  await expireLots(tx, wallet);
  const renewsAt = wallet.userId === null ? await renewMonthlyCredits(tx, wallet) : null;
  await repayDebt(tx, wallet);
  const settled = await queryOne<Wallet>(
    tx,
    sql`UPDATE billing.wallets SET due_at = least(${renewsAt}, (
          SELECT min(expires_at) FROM billing.lots
          WHERE tenant_id = ${wallet.tenantId} AND wallet_id = ${wallet.id} AND remaining > 0
        )) WHERE id = ${wallet.id} RETURNING *`,
  );
  return Object.assign(wallet, settled);
}

/** For readers: takes a lock only if something has come due. */
export async function upToDate(ctx: Context, wallet: Wallet): Promise<Wallet> {
  return isDue(ctx, wallet) ? transaction(ctx, (tx) => lockWalletById(tx, wallet.id)) : wallet;
}

/** Keeps the ledgers of idle tenants current too. */
export async function settleDueWallets(ctx: Context): Promise<void> {
  const due = await query<Wallet>(
    ctx,
    sql`SELECT * FROM billing.wallets WHERE due_at <= ${ctx.clock.now()}
        ORDER BY due_at LIMIT 10000`,
  );
  for (const wallet of due) await upToDate(ctx, wallet);
}

/** The tenant's wallet is also the lock for its subscriptions, orders and invoices. */
export async function lockAccount(tx: Transaction, tenantId: string): Promise<Wallet> {
  const wallet = await lockWallet(tx, { tenantId });
  if (!wallet) throw notFound('tenant', 'tenantId');
  return wallet;
}

/** The tenant that the operator names, or the caller's own. */
export async function accountOf(ctx: Context, named?: string | null): Promise<string> {
  const tenantId = named ?? requireMember(ctx).tenantId;
  if (!canSeeTenant(ctx, tenantId) || !(await ctx.db.existsBy(Wallet, { tenantId })))
    throw notFound('tenant', 'tenantId');
  return tenantId;
}
