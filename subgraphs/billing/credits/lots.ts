import type { Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { sum } from '../money.js';
import { Lot, type CreditEntry, type Wallet } from './credit.entities.js';
import { changeWallet, postEntry } from './entries.js';
import { drawing } from './hold-parts.js';

export const DEFAULT_CREDIT_TYPE = 'general';

export interface NewLot extends Pick<Lot, 'type' | 'source' | 'amount' | 'expiresAt'> {
  description: string;
  key?: string;
}

export async function addLot(
  tx: Transaction,
  wallet: Wallet,
  { description, key, ...values }: NewLot,
): Promise<{ lot: Lot; entry: CreditEntry }> {
  const { amount, expiresAt, source } = values;
  const { tenantId, id: walletId } = wallet;
  const lot = await insertRow(tx, Lot, {
    ...values,
    key: key ?? null,
    tenantId,
    walletId,
    remaining: amount,
    lapsed: 0,
    prorated: 0,
    refunded: 0,
    overdrawn: 0,
  });
  const kind = source === 'PURCHASE' ? 'PURCHASE' : source === 'RESTORED' ? 'REFUND' : 'GRANT';
  return {
    lot,
    entry: await postEntry(
      tx,
      wallet,
      { kind, amount, description, lotId: lot.id },
      { dueAt: expiresAt },
    ),
  };
}

/** Credits under a hold do not lapse with their lot; they lapse if the hold is released. */
export async function expireLots(tx: Transaction, wallet: Wallet): Promise<void> {
  const expired = await query<{ id: string; lapsed: number }>(
    tx,
    sql`UPDATE billing.lots SET remaining = 0, lapsed = lots.lapsed + lots.remaining
        FROM billing.lots AS before
        WHERE before.id = lots.id AND lots.tenant_id = ${wallet.tenantId} AND lots.wallet_id = ${wallet.id}
          AND lots.remaining > 0 AND lots.expires_at <= ${tx.clock.now()}
        RETURNING lots.id, before.remaining AS lapsed`,
  );
  for (const { id: lotId, lapsed } of expired) {
    await postEntry(tx, wallet, {
      kind: 'EXPIRATION',
      amount: -lapsed,
      description: 'Unspent credits lapsed',
      lotId,
    });
  }
}

/** Pays a debt from whatever the wallet has, soonest to lapse first. The balance already counts both. */
export async function repayDebt(tx: Transaction, wallet: Wallet): Promise<void> {
  if (wallet.debt === 0) return;
  const drawn = await query<{ amount: number }>(
    tx,
    sql`WITH ${drawing(wallet.tenantId, wallet.id, wallet.debt)} SELECT amount FROM drawn`,
  );
  if (drawn.length > 0)
    await changeWallet(tx, wallet, { debt: -sum(drawn.map(({ amount }) => amount)) });
}
