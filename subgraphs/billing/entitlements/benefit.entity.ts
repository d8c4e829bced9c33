import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StatedLimits } from '../catalog/catalog.entities.js';

/** Features and limits that were bought once, or granted by hand. */
@Entity({ schema: 'billing', name: 'benefits' })
export class Benefit extends TenantRow {
  /** The tenant, or one of its resources. */
  @Column('uuid') subjectId!: string;
  /** Names the purchase, which therefore grants it once. */
  @Column('text') key!: string;
  @Column('text') name!: string;
  @Column('text', { array: true }) features!: string[];
  @Column('jsonb') limits!: StatedLimits;
  @Column('timestamptz') expiresAt!: Date | null;
  @Column('boolean') isRefunded!: boolean;
  /** Whether the tenant has been told that it has lapsed. */
  @Column('boolean') hasLapsed!: boolean;
}
