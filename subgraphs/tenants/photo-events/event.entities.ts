import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { EventRole, EventStatus } from '../resolver-types.generated.js';

/** Its row is the lock for its photos and its guests, which its package limits. */
@Entity({ schema: 'tenants', name: 'events' })
export class PhotoEvent extends TenantRow {
  @Column('text') slug!: string;
  @Column('text') title!: string;
  @Column('date') date!: string;
  @Column('text') location!: string;
  @Column('text') description!: string;
  @Column('text') searchText!: string;
  @Column('text') status!: EventStatus;
  @Column('integer') uploads!: number;
  @Column('integer') version!: number;
}

@Entity({ schema: 'tenants', name: 'event_members' })
export class EventMember extends TenantRow {
  @Column('uuid') eventId!: string;
  @Column('text') email!: string;
  /** Null until they accept. */
  @Column('uuid') userId!: string | null;
  @Column('text') role!: EventRole;
}
