import { Column, Entity } from 'typeorm';
import type { Role } from '../../../platform/access/principal.js';
import { Row, TenantRow } from '../../../platform/database/rows.js';

/** Its row is the lock for what the tenant has a limited number of: seats, owners, events and slugs. */
@Entity({ schema: 'tenants', name: 'tenants' })
export class Tenant extends Row {
  @Column('text') name!: string;
  @Column('text') primaryColor!: string | null;
  @Column('integer') eventsPerMonth!: number | null;
  @Column('boolean') tasksEnabled!: boolean;
  @Column('boolean') emotionsEnabled!: boolean;
  @Column('text') imprintUrl!: string | null;
  @Column('text') privacyUrl!: string | null;
  @Column('integer') version!: number;
}

@Entity({ schema: 'tenants', name: 'memberships' })
export class Membership extends TenantRow {
  @Column('uuid') userId!: string;
  @Column('text') role!: Role;
}
