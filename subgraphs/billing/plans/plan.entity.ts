import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';

/** Quotas and rates by key. What is absent is unlimited. */
export type Limits = Partial<Record<string, number>>;

@Entity({ schema: 'billing', name: 'plans' })
export class Plan extends Row {
  @Column('text') key!: string;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('integer') position!: number;
  @Column('boolean') isDefault!: boolean;
  @Column('integer') monthlyCredits!: number;
  @Column('text', { array: true }) features!: string[];
  @Column('jsonb') limits!: Limits;
}
