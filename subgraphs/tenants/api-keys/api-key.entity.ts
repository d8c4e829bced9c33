import { Column, Entity } from 'typeorm';
import type { Role, Scope } from '../../../platform/access/principal.js';
import { TenantRow } from '../../../platform/database/rows.js';

export const API_KEY_PREFIX = 'atl_key_';

@Entity({ schema: 'tenants', name: 'api_keys' })
export class ApiKey extends TenantRow {
  @Column('uuid') userId!: string;
  @Column('text') name!: string;
  @Column('text') prefix!: string;
  @Column('text') hash!: string;
  @Column('text') role!: Role;
  @Column('text', { array: true }) scopes!: readonly Scope[];
  @Column('boolean') isServiceKey!: boolean;
  @Column('timestamptz') revokedAt!: Date | null;
}
