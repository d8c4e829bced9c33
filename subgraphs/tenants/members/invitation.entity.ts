import { Column, Entity } from 'typeorm';
import type { Role } from '../../../platform/access/principal.js';
import { TenantRow } from '../../../platform/database/rows.js';

@Entity({ schema: 'tenants', name: 'invitations' })
export class Invitation extends TenantRow {
  /** Set for an invitation to one event. */
  @Column('uuid') eventMemberId!: string | null;
  @Column('uuid') invitedBy!: string | null;
  @Column('text') email!: string;
  @Column('text') role!: Role;
  @Column('text') hash!: string;
  @Column('timestamptz') expiresAt!: Date;
}
