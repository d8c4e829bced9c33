import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { JobFailure, JobStatus } from '../resolver-types.generated.js';

/** Its row is the lock for its steps. Writers lock the job, then its steps, then the wallet. */
@Entity({ schema: 'jobs', name: 'jobs' })
export class Job extends TenantRow {
  @Column('uuid') userId!: string | null;
  @Column('text') workflowName!: string;
  /** The credits set aside for it, which are settled in the commit that ends it. */
  @Column('uuid') holdId!: string;
  @Column('text') status!: JobStatus;
  @Column('integer') progress!: number;
  @Column('jsonb') failure!: JobFailure | null;
  @Column('timestamptz') startedAt!: Date | null;
  @Column('timestamptz') finishedAt!: Date | null;
}
