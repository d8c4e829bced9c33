import type { Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { queryOne, sql } from '../../../platform/database/sql.js';
import { CreditEntry, type Wallet } from './credit.entities.js';

interface Change {
  balance?: number;
  held?: number;
  debt?: number;
  /** Something in the wallet will be due at this time. */
  dueAt?: Date | null;
}

/** Changes a locked wallet, in the database and in the object. */
export async function changeWallet(tx: Transaction, wallet: Wallet, change: Change): Promise<void> {
  const changed = await queryOne<Wallet>(
    tx,
    sql`UPDATE billing.wallets
        SET balance = balance + ${change.balance ?? 0}, held = held + ${change.held ?? 0},
            debt = debt + ${change.debt ?? 0}, due_at = least(due_at, ${change.dueAt ?? null})
        WHERE id = ${wallet.id} RETURNING *`,
  );
  Object.assign(wallet, changed);
  tx.pubsub.announce(tx, `credits:${wallet.tenantId}`);
}

type NewEntry = Pick<CreditEntry, 'kind' | 'amount' | 'description' | 'lotId' | 'holdId'>;

/** The only way that a balance changes, which is why it equals the sum of its entries. */
export async function postEntry(
  tx: Transaction,
  wallet: Wallet,
  entry: NewEntry,
  alongWith: Omit<Change, 'balance'> = {},
): Promise<CreditEntry> {
  await changeWallet(tx, wallet, { ...alongWith, balance: entry.amount });
  const { tenantId, id: walletId, balance: balanceAfter } = wallet;
  return insertRow(tx, CreditEntry, { ...entry, tenantId, walletId, balanceAfter });
}
