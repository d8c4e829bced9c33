import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';

@Entity({ schema: 'tenants', name: 'audit_entries' })
export class AuditEntry extends TenantRow {
  @Column('text') action!: string;
  @Column('jsonb') data!: object;
  @Column('text') via!: string;
  @Column('uuid') userId!: string | null;
}
