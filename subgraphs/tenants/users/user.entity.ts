import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { Theme } from '../resolver-types.generated.js';

@Entity({ schema: 'tenants', name: 'users' })
export class User extends Row {
  /** As `normalizeEmail` gives it. */
  @Column('text') email!: string;
  @Column('timestamptz') emailVerifiedAt!: Date | null;
  /** Null for one who signs in elsewhere. */
  @Column('text') passwordHash!: string | null;
  @Column('text') theme!: Theme;
  @Column('text') locale!: string | null;
  @Column('jsonb') navigationState!: unknown;
}
