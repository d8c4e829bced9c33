import type { Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { query, queryOne, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import { Hold, type Wallet } from './credit.entities.js';
import { changeWallet, postEntry } from './entries.js';
import { drawFromLots, returnToLots } from './hold-parts.js';
import { addLot, DEFAULT_CREDIT_TYPE, repayDebt } from './lots.js';
import { lockWalletById, lockWalletsOf, settleDue, type WalletOwner } from './wallets.js';

export interface Spending extends WalletOwner {
  amount: number;
  /** The id of what is paid for. It can be paid for once. */
  purposeId: string;
  /** Shown in the ledger. */
  description: string;
}

export const availableIn = (wallet: Wallet | null) => (wallet ? wallet.balance - wallet.held : 0);

/** Sets credits aside, or fails with `INSUFFICIENT_CREDITS`. Gives the hold's id. */
export async function holdCredits(tx: Transaction, spending: Spending): Promise<string> {
  const { tenantId, amount, purposeId, description } = spending;
  const wallet = await lockPayingWallet(tx, spending);
  const hold = await insertRow(tx, Hold, {
    tenantId,
    walletId: wallet.id,
    purposeId,
    description,
    amount,
    status: 'HELD',
    settledAt: null,
  });
  await drawFromLots(tx, hold);
  await changeWallet(tx, wallet, { held: amount });
  return hold.id;
}

/** The user's own wallet if it covers the whole price, or else the tenant's. */
async function lockPayingWallet(tx: Transaction, spending: Spending): Promise<Wallet> {
  const { tenantId, userId, amount } = spending;
  const wallets = await lockWalletsOf(tx, tenantId, userId ?? null);
  const [own = null, shared = null] = [true, false].map((isOwn) =>
    wallets.find((it) => (it.userId !== null) === isOwn),
  );
  if (shared?.debt) {
    throw new UserError(
      'INSUFFICIENT_CREDITS',
      `The tenant owes ${shared.debt} credits that were spent and then taken back.`,
      { status: 402 },
    );
  }
  if (own && amount > 0 && availableIn(own) >= amount) return own;
  if (shared && availableIn(shared) >= amount) return shared;

  const available = Math.max(availableIn(own), availableIn(shared));
  const message = `Not enough credits: this costs ${amount}, with ${available} available.`;
  throw new UserError('INSUFFICIENT_CREDITS', message, { status: 402 });
}

/** Charges the held credits. */
export async function captureHold(tx: Transaction, holdId: string): Promise<void> {
  const { hold, wallet } = await settle(tx, holdId, 'CAPTURED');
  if (hold.amount === 0) return;
  const { description } = hold;
  const amount = -hold.amount;
  await postEntry(
    tx,
    wallet,
    { kind: 'CONSUMPTION', amount, description, holdId },
    { held: amount },
  );
}

/** Gives the held credits back. Those whose lot has expired meanwhile lapse at once. */
export async function releaseHold(tx: Transaction, holdId: string): Promise<void> {
  const { hold, wallet } = await settle(tx, holdId, 'RELEASED');
  const { dueAt, overdrawn } = await returnToLots(tx, hold);
  await changeWallet(tx, wallet, { held: -hold.amount, dueAt });
  if (overdrawn > 0) await undoOverdraft(tx, wallet, overdrawn);
  await repayDebt(tx, wallet);
  await settleDue(tx, wallet);
}

/**
 * Credits that were taken back while they were held counted as spent, and became debt. Now that they
 * were not spent, the debt goes; what has been repaid of it returns, to lapse when the next lot does.
 */
async function undoOverdraft(tx: Transaction, wallet: Wallet, amount: number): Promise<void> {
  const forgiven = Math.min(amount, wallet.debt);
  await changeWallet(tx, wallet, { debt: -forgiven });
  const repaid = amount - forgiven;
  if (repaid === 0) return;
  const { expiresAt } = await queryOne<{ expiresAt: Date | null }>(
    tx,
    sql`SELECT min(expires_at) AS expires_at FROM billing.lots
        WHERE tenant_id = ${wallet.tenantId} AND wallet_id = ${wallet.id} AND expires_at > ${tx.clock.now()}`,
  );
  await addLot(tx, wallet, {
    type: DEFAULT_CREDIT_TYPE,
    source: 'RESTORED',
    amount: repaid,
    expiresAt,
    description: 'Credits restored',
  });
  await postEntry(tx, wallet, {
    kind: 'ADJUSTMENT',
    amount: -repaid,
    description: 'Held credits, taken back instead',
  });
}

/** For something that is delivered in the same commit. */
export async function spendCredits(tx: Transaction, spending: Spending): Promise<void> {
  await captureHold(tx, await holdCredits(tx, spending));
}

async function settle(tx: Transaction, id: string, status: Hold['status']) {
  const [hold] = await query<Hold>(
    tx,
    sql`UPDATE billing.holds SET status = ${status}, settled_at = ${tx.clock.now()}
        WHERE id = ${id} AND status = 'HELD' RETURNING *`,
  );
  // The caller has lost track of its own state, and its transaction must not commit.
  if (!hold) throw new Error(`Hold ${id} is already settled.`);
  return { hold, wallet: await lockWalletById(tx, hold.walletId) };
}
