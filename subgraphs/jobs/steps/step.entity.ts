import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { Json } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { ProviderWork } from '../connectors/connector.js';
import type { JobFailure, JobStatus } from '../resolver-types.generated.js';

export interface StepResult {
  files: StoredFile[];
  text?: string | null;
  data?: Json;
}

@Entity({ schema: 'jobs', name: 'steps' })
export class Step extends TenantRow {
  @Column('uuid') jobId!: string;
  @Column('text') name!: string;
  @Column('text') connector!: string;
  /** A copy of the workflow's template, which is how a job keeps its version. */
  @Column('jsonb') input!: Json;
  @Column('text', { array: true }) needs!: string[];
  @Column('boolean') isOutput!: boolean;
  @Column('integer') timeoutSeconds!: number | null;
  /** What a worker must provide to take it. */
  @Column('text', { array: true }) requires!: string[];
  /** It was priced for the tenant's own key, so it must never run on the operator's. */
  @Column('boolean') usesTenantKey!: boolean;
  @Column('integer') rank!: number;
  @Column('text') status!: JobStatus;
  @Column('integer') progress!: number;
  /** Rises with each claim. A write from a worker that holds an older number is refused. */
  @Column('integer') attempt!: number;
  /** In this attempt at the job. */
  @Column('integer') failedTries!: number;
  /** When it may be taken. Null unless it is pending and all that it needs has completed. */
  @Column('timestamptz') readyAt!: Date | null;
  @Column('timestamptz') unservedSince!: Date | null;
  /** By the database's clock, so that workers' clocks need not agree. */
  @Column('timestamptz') leaseExpiresAt!: Date | null;
  @Column('jsonb') providerWork!: ProviderWork | null;
  @Column('jsonb') result!: StepResult | null;
  @Column('jsonb') failure!: JobFailure | null;
  @Column('integer') exitCode!: number | null;
  @Column('timestamptz') startedAt!: Date | null;
  @Column('timestamptz') finishedAt!: Date | null;
}

/** What clients see of a step, and what is kept of it when its job is retried. */
export function summaryOf(step: Step) {
  const {
    id,
    name,
    connector,
    needs,
    status,
    progress,
    attempt,
    result,
    failure,
    exitCode,
    startedAt,
    finishedAt,
  } = step;
  return {
    id,
    name,
    connector,
    needs,
    status,
    progress,
    attempt,
    result,
    failure,
    exitCode,
    startedAt,
    finishedAt,
  };
}

export type StepSummary = ReturnType<typeof summaryOf>;
