import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { Product } from '../catalog/catalog.entities.js';
import type { Discount } from '../providers/provider.js';
import type {
  InvoiceStatus,
  OrderStatus,
  PaymentProviderName,
} from '../resolver-types.generated.js';

/** What one of a product gives. An order keeps a copy, so later changes to the catalog do not reach it. */
export type Goods = Pick<Product, 'name' | 'credits' | 'features' | 'limits' | 'validDays'> & {
  resourceId: string | null;
};

export interface Line {
  description: string;
  /** For all of its quantity. */
  amount: number;
  quantity?: number;
  priceId?: string;
  goods?: Goods;
}

/** A stretch of a subscription that is paid for. Times are in milliseconds. */
export interface Period {
  priceId: string;
  quantity: number;
  startsAt: number;
  endsAt: number;
  isProrated: boolean;
}

/** The subscription that an order begins or, for one that we bill ourselves, continues. */
export interface Terms {
  priceId: string;
  quantity: number;
  name: string;
  subjectId: string;
  trial?: { days: number; needsCard: boolean };
  /** Left out of the first order, whose period starts when it is paid. */
  period?: Period;
  /** The money that is left over for later charges once this order is paid. */
  carried?: number;
}

@Entity({ schema: 'billing', name: 'orders' })
export class Order extends TenantRow {
  @Column('text') provider!: PaymentProviderName;
  @Column('text') status!: OrderStatus;
  @Column('text') currency!: string;
  /** What the provider must report as the subtotal. */
  @Column('bigint') amount!: number;
  /** The tax in that, where it was ours to add. */
  @Column('bigint') tax!: number;
  @Column('jsonb') lines!: Line[];
  @Column('jsonb') terms!: Terms | null;
  @Column('jsonb') discount!: Discount | null;
  @Column('uuid') subscriptionId!: string | null;
  /** Null until the provider is known to have it. */
  @Column('text') externalId!: string | null;
  @Column('text') url!: string | null;
  @Column('text') clientSecret!: string | null;
}

@Entity({ schema: 'billing', name: 'invoices' })
export class Invoice extends TenantRow {
  @Column({ type: 'bigint', insert: false }) sequence?: number;
  @Column('text') provider!: PaymentProviderName;
  @Column('text') externalId!: string;
  @Column('uuid') orderId!: string | null;
  @Column('uuid') subscriptionId!: string | null;
  @Column('text') status!: InvoiceStatus;
  @Column('text') number!: string | null;
  @Column('text') currency!: string;
  @Column('bigint') amount!: number;
  @Column('bigint') tax!: number;
  @Column('bigint') refunded!: number;
  @Column('bigint') refundPending!: number;
  @Column('bigint') disputed!: number;
  @Column('jsonb') lines!: Line[];
  @Column('jsonb') periods!: Period[];
  @Column('text') refundHandle!: string | null;
  @Column('timestamptz') issuedAt!: Date;
  @Column('timestamptz') paidAt!: Date | null;
  @Column('bigint') ticket!: number;
}

@Entity({ schema: 'billing', name: 'refund_requests' })
export class RefundRequest extends TenantRow {
  @Column('uuid') invoiceId!: string;
  @Column('bigint') amount!: number;
}

export const paidBackOf = ({ amount, refunded, disputed }: Invoice) =>
  [refunded + disputed, amount] as const;
export const numberOf = ({ number, sequence }: Invoice): string =>
  number ?? `A-${String(sequence).padStart(6, '0')}`;
