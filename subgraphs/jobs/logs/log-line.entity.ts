import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';

@Entity({ schema: 'jobs', name: 'log_lines' })
export class LogLine extends TenantRow {
  /** Lines are written under their job's lock, so within a job this is the order of commits. */
  @Column('bigint') sequence!: number;
  @Column('uuid') jobId!: string;
  @Column('text') stepName!: string;
  @Column('integer') attempt!: number;
  @Column('text') text!: string;
}
