import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';

/** Its row is the lock for what joins or leaves it. */
@Entity({ schema: 'content', name: 'decks' })
export class Deck extends TenantRow {
  @Column('uuid') userId!: string | null;
  @Column('text') heldFor!: string | null;
  @Column('uuid') collectionId!: string | null;
  @Column('text') name!: string;
  @Column('text') description!: string;
  @Column('uuid') coverOutputId!: string | null;
  @Column('integer') lastPosition!: number;
  @Column('timestamptz') publishedAt!: Date | null;
  @Column('timestamptz') lockedAt!: Date | null;
  @Column('timestamptz') archivedAt!: Date | null;
}
