import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { JobStatus } from '../resolver-types.generated.js';

@Entity({ schema: 'jobs', name: 'steps' })
export class Step extends TenantRow {
  @Column('uuid') jobId!: string;
  @Column('text') connector!: string;
  @Column('jsonb') input!: object;
  @Column('jsonb') inputFiles!: Record<string, StoredFile>;
  @Column('jsonb') outputFiles!: StoredFile[];
  @Column('text') status!: JobStatus;
  @Column('integer') progress!: number;
  /** Rises with each claim. A write from a worker that holds an older number is refused. */
  @Column('integer') attempt!: number;
  /** By the database's clock, so that workers' clocks need not agree. */
  @Column('timestamptz') leaseExpiresAt!: Date | null;
}
