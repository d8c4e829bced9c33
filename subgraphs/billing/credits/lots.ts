import type { Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Lot, type CreditEntry, type Wallet } from './credit.entities.js';
import { postEntry } from './entries.js';

export const DEFAULT_CREDIT_TYPE = 'general';

interface NewLot extends Pick<Lot, 'type' | 'source' | 'amount' | 'expiresAt'> {
  description: string;
}

export async function addLot(
  tx: Transaction,
  wallet: Wallet,
  { description, ...values }: NewLot,
): Promise<CreditEntry> {
  const { amount, expiresAt } = values;
  const { tenantId, id: walletId } = wallet;
  const lot = await insertRow(tx, Lot, { ...values, tenantId, walletId, remaining: amount });
  const entry = { kind: 'GRANT', amount, description, lotId: lot.id } as const;
  return postEntry(tx, wallet, entry, { dueAt: expiresAt });
}

/** Credits under a hold do not lapse with their lot; they lapse if the hold is released. */
export async function expireLots(tx: Transaction, wallet: Wallet): Promise<void> {
  const expired = await query<{ id: string; lapsed: number }>(
    tx,
    sql`UPDATE billing.lots SET remaining = 0
        FROM billing.lots AS before
        WHERE before.id = lots.id AND lots.tenant_id = ${wallet.tenantId}
          AND lots.wallet_id = ${wallet.id} AND lots.remaining > 0
          AND lots.expires_at <= ${tx.clock.now()}
        RETURNING lots.id, before.remaining AS lapsed`,
  );
  for (const { id: lotId, lapsed } of expired) {
    const description = 'Unspent credits lapsed';
    await postEntry(tx, wallet, { kind: 'EXPIRATION', amount: -lapsed, description, lotId });
  }
}
