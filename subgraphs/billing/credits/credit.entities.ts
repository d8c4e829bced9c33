import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { CreditEntryKind } from '../resolver-types.generated.js';

/** Its row is the lock for everything below: no lot, hold or entry changes without it. */
@Entity({ schema: 'billing', name: 'wallets' })
export class Wallet extends TenantRow {
  /** Null for the wallet that the tenant's members share. */
  @Column('uuid') userId!: string | null;
  /** The sum of its entries, which is what is available plus what is held. */
  @Column('integer') balance!: number;
  @Column('integer') held!: number;
  /** Credits that were spent and then taken back. While there is any, the lots are empty. */
  @Column('integer') debt!: number;
  /** Nothing expires or renews before this. */
  @Column('timestamptz') dueAt!: Date | null;
}

/** Credits that came together and lapse together. */
@Entity({ schema: 'billing', name: 'lots' })
export class Lot extends TenantRow {
  @Column('uuid') walletId!: string;
  @Column('text') type!: string;
  @Column('text') source!: 'PLAN' | 'SUBSCRIPTION' | 'PURCHASE' | 'OPERATOR' | 'RESTORED';
  /** Names what paid for it. */
  @Column('text') key!: string | null;
  @Column('integer') amount!: number;
  /** Neither spent, held nor lapsed. */
  @Column('integer') remaining!: number;
  @Column('integer') lapsed!: number;
  /** What has been taken back, for each cause. */
  @Column('integer') prorated!: number;
  @Column('integer') refunded!: number;
  /** How much of that had been spent already. */
  @Column('integer') overdrawn!: number;
  @Column('timestamptz') expiresAt!: Date | null;
}

@Entity({ schema: 'billing', name: 'holds' })
export class Hold extends TenantRow {
  @Column('uuid') walletId!: string;
  /** The id of what it pays for, such as a job. */
  @Column('uuid') purposeId!: string;
  @Column('text') description!: string;
  @Column('integer') amount!: number;
  @Column('text') status!: 'HELD' | 'CAPTURED' | 'RELEASED';
  @Column('timestamptz') settledAt!: Date | null;
}

@Entity({ schema: 'billing', name: 'entries' })
export class CreditEntry extends TenantRow {
  /** The true order of a wallet's entries; ids from two machines may disagree with it. */
  @Column({ type: 'bigint', insert: false }) sequence?: number;
  @Column('uuid') walletId!: string;
  @Column('text') kind!: CreditEntryKind;
  @Column('integer') amount!: number;
  @Column('integer') balanceAfter!: number;
  @Column('text') description!: string;
  @Column('uuid') lotId?: string | null;
  @Column('uuid') holdId?: string | null;
}
