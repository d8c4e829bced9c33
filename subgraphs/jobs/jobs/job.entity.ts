import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { JsonObject } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { JobFailure, JobStatus, WorkflowType } from '../resolver-types.generated.js';
import type { StepResult, StepSummary } from '../steps/step.entity.js';

export interface HistoryEntry {
  status: JobStatus;
  message: string;
  createdAt: string;
}

export interface JobAttempt extends Pick<
  Job,
  'attempt' | 'status' | 'failure' | 'startedAt' | 'finishedAt'
> {
  steps: StepSummary[];
}

/** Its row is the lock for its steps. Writers lock the job, then its steps, then the wallet. */
@Entity({ schema: 'jobs', name: 'jobs' })
export class Job extends TenantRow {
  @Column('uuid') userId!: string | null;
  @Column('text') workflowName!: string;
  @Column('text') workflowLabel!: string;
  @Column('integer') workflowVersion!: number;
  /** Whether the workflow was the operator's. */
  @Column('boolean') isPublished!: boolean;
  @Column('text') type!: WorkflowType;
  /** As placeholders see them. */
  @Column('jsonb') variables!: JsonObject;
  /** The file of each variable that names one. */
  @Column('jsonb') files!: Record<string, InputFile>;
  @Column('integer') priority!: number;
  /** What each attempt holds. */
  @Column('integer') price!: number;
  /** The credits set aside for this attempt, which are settled in the commit that ends it. */
  @Column('uuid') holdId!: string;
  @Column('text') status!: JobStatus;
  @Column('integer') progress!: number;
  @Column('integer') attempt!: number;
  @Column('jsonb') earlierAttempts!: JobAttempt[];
  @Column('jsonb') history!: HistoryEntry[];
  /** The trace of the request that submitted it. */
  @Column('text') traceparent!: string | null;
  @Column('jsonb') failure!: JobFailure | null;
  @Column('jsonb') result!: StepResult | null;
  @Column('timestamptz') startedAt!: Date | null;
  @Column('timestamptz') finishedAt!: Date | null;
}

export interface InputFile extends StoredFile {
  /** Of the image, output or file that the client named. */
  id: string;
}
