import { Column, Entity } from 'typeorm';
import { Row, TenantRow } from '../../../platform/database/rows.js';
import type { TaskCategory } from '../resolver-types.generated.js';

@Entity({ schema: 'tenants', name: 'tasks' })
export class TaskTemplate extends Row {
  /** Null for a global one. */
  @Column('uuid') tenantId!: string | null;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text') category!: TaskCategory;
  @Column('text') color!: string;
}

@Entity({ schema: 'tenants', name: 'event_tasks' })
export class EventTask extends TenantRow {
  @Column('uuid') eventId!: string;
  @Column('uuid') taskId!: string;
  @Column('integer') position!: number;
  @Column('uuid') assigneeId!: string | null;
  @Column('integer') progress!: number;
  @Column('timestamptz') completedAt!: Date | null;
}
