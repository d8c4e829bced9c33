import { Column, Entity } from 'typeorm';
import type { Role } from '../../../platform/access/principal.js';
import { Row, TenantRow } from '../../../platform/database/rows.js';

@Entity({ schema: 'tenants', name: 'tenants' })
export class Tenant extends Row {
  @Column('text') name!: string;
}

@Entity({ schema: 'tenants', name: 'memberships' })
export class Membership extends TenantRow {
  @Column('uuid') userId!: string;
  @Column('text') role!: Role;
}
