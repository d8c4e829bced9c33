import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { BillingInterval } from '../resolver-types.generated.js';

/** Quotas and rates by key. What is absent is unlimited. */
export type Limits = Partial<Record<string, number>>;

/** As the catalog states them: null is "unlimited", which an add-on has to say outright. */
export type StatedLimits = Partial<Record<string, number | null>>;

export type CreditsByType = Record<string, number>;

abstract class CatalogItem extends Row {
  @Column('text') key!: string;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('integer') position!: number;
  @Column('boolean') isArchived!: boolean;
  @Column('text', { array: true }) features!: string[];
  @Column('jsonb') limits!: StatedLimits;
  /** Its entry as it was written, which `planUpdate` changes members of. */
  @Column('jsonb') definition!: object;
}

@Entity({ schema: 'billing', name: 'plans' })
export class Plan extends CatalogItem {
  @Column('boolean') isDefault!: boolean;
  @Column('boolean') isAddOn!: boolean;
  @Column('text', { array: true }) requires!: string[];
  @Column('boolean') isPerSeat!: boolean;
  @Column('jsonb') minimums!: Limits;
  @Column('jsonb') credits!: CreditsByType;
  @Column('integer') trialDays!: number;
  @Column('boolean') trialNeedsCard!: boolean;
  @Column('integer') trialCredits!: number | null;
  @Column('integer') graceDays!: number;
  @Column('integer') waitDays!: number;
}

@Entity({ schema: 'billing', name: 'products' })
export class Product extends CatalogItem {
  @Column('jsonb') credits!: CreditsByType;
  @Column('integer') creditPrice!: number | null;
  @Column('integer') validDays!: number | null;
  @Column('text') resource!: string | null;
  /** The one tenant that it is offered to. */
  @Column('uuid') offeredTo!: string | null;
}

/** Never changed, only archived: its subscribers and its invoices go on naming it. */
@Entity({ schema: 'billing', name: 'prices' })
export class Price extends Row {
  /** A plan's id, or a product's. */
  @Column('uuid') itemId!: string;
  /** Names its place in the catalog, which a new price takes over when the amount changes. */
  @Column('text') lookupKey!: string;
  @Column('text') currency!: string;
  @Column('bigint') amount!: number;
  @Column('text') interval!: BillingInterval | null;
  @Column('text') meter!: string | null;
  @Column('boolean') isArchived!: boolean;
}
