import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';

@Entity({ schema: 'tenants', name: 'users' })
export class User extends Row {
  /** As `normalizeEmail` gives it. */
  @Column('text') email!: string;
  @Column('text') passwordHash!: string;
}
