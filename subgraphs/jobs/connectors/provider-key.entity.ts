import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';

@Entity({ schema: 'jobs', name: 'provider_keys' })
export class ProviderKey extends Row {
  /** Null for the operator's. */
  @Column('uuid') tenantId!: string | null;
  @Column('text') name!: string;
  @Column('text') sealedSecret!: string;
}
