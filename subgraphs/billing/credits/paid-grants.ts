import { In } from 'typeorm';
import type { Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { publish } from '../../../platform/events/events.js';
import { creditsAdjusted, creditsGranted } from '../events.js';
import { share } from '../money.js';
import { Lot, type Wallet } from './credit.entities.js';
import { changeWallet, postEntry } from './entries.js';
import { addLot, repayDebt, type NewLot } from './lots.js';
import { settleDue } from './wallets.js';

type Fraction = readonly [part: number, of: number];

/** What a purchase should have granted, as things now stand. */
export interface PaidGrant extends NewLot {
  /** Names the purchase, not the event that told of it, so it grants once however often it is settled. */
  key: string;
  /** How much of its month passed before another plan took over. */
  lasted?: Fraction;
  /** How much of its payment has been refunded or is under dispute. */
  paidBack?: Fraction;
}

/**
 * Moves the ledger to where the grants say that it should be. Every share is computed from the
 * original lot, so the result is the same in whatever order the news came.
 */
export async function settleGrants(
  tx: Transaction,
  wallet: Wallet,
  grants: PaidGrant[],
): Promise<void> {
  const wanted = grants.filter(({ amount }) => amount > 0);
  const known = await tx.db.findBy(Lot, {
    tenantId: wallet.tenantId,
    key: In(wanted.map(({ key }) => key)),
  });
  for (const { lasted = [1, 1], paidBack = [0, 1], ...grant } of wanted) {
    const lot = known.find(({ key }) => key === grant.key) ?? (await addNew(tx, wallet, grant));
    if (lot.expiresAt?.getTime() !== grant.expiresAt?.getTime()) {
      await updateRow(tx, Lot, lot, { expiresAt: grant.expiresAt });
      await changeWallet(tx, wallet, { dueAt: grant.expiresAt });
    }
    const kept = share(lot.amount, lasted[0], lasted[1]);
    await takeBack(tx, wallet, lot, 'prorated', lot.amount - kept);
    await takeBack(
      tx,
      wallet,
      lot,
      'refunded',
      Math.min(share(kept, paidBack[0], paidBack[1]), kept),
    );
  }
  // In this order: a grant that was paid late may have lapsed, and still covers what its own proration left owing.
  await repayDebt(tx, wallet);
  await settleDue(tx, wallet);
}

async function addNew(tx: Transaction, wallet: Wallet, grant: NewLot): Promise<Lot> {
  await publish(tx, creditsGranted, wallet.tenantId, { amount: grant.amount, userId: null });
  return (await addLot(tx, wallet, grant)).lot;
}

const ENTRIES = {
  prorated: { kind: 'ADJUSTMENT', description: 'Monthly credits prorated for a change of plan' },
  refunded: { kind: 'REFUND', description: 'Credits of a refunded or disputed payment' },
} as const;

/** Makes the total that has been taken from a lot, for one cause, equal `total`. */
async function takeBack(
  tx: Transaction,
  wallet: Wallet,
  lot: Lot,
  cause: keyof typeof ENTRIES,
  total: number,
): Promise<void> {
  const change = total - lot[cause];
  if (change === 0) return;
  const entry = { ...ENTRIES[cause], lotId: lot.id };
  await publish(tx, creditsAdjusted, wallet.tenantId, { amount: -change, kind: entry.kind });

  if (change > 0) {
    // What lapsed unspent is taken first, at no cost; then what is left; and what was spent becomes debt.
    const lapsed = Math.min(change, lot.lapsed);
    const unspent = Math.min(change - lapsed, lot.remaining);
    const spent = change - lapsed - unspent;
    await updateRow(tx, Lot, lot, {
      [cause]: total,
      lapsed: lot.lapsed - lapsed,
      remaining: lot.remaining - unspent,
      overdrawn: lot.overdrawn + spent,
    });
    if (lapsed > 0)
      await postEntry(tx, wallet, {
        kind: 'EXPIRATION',
        amount: lapsed,
        description: 'Lapsed credits, taken back instead',
        lotId: lot.id,
      });
    await postEntry(tx, wallet, { ...entry, amount: -change }, { debt: spent });
    return;
  }

  // Restoring undoes the debt first. Debt that has been repaid since comes back as credits that do not lapse.
  const spent = Math.min(-change, lot.overdrawn);
  const forgiven = Math.min(spent, wallet.debt);
  const unspent = -change - spent;
  await updateRow(tx, Lot, lot, {
    [cause]: total,
    remaining: lot.remaining + unspent,
    overdrawn: lot.overdrawn - spent,
  });
  const description = 'Credits restored';
  if (forgiven + unspent > 0)
    await postEntry(
      tx,
      wallet,
      { ...entry, description, amount: forgiven + unspent },
      { debt: -forgiven, dueAt: lot.expiresAt },
    );
  if (spent > forgiven)
    await addLot(tx, wallet, {
      type: lot.type,
      source: 'RESTORED',
      amount: spent - forgiven,
      expiresAt: null,
      description,
    });
}
