import type { Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { notFound } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { JsonObject } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { holdCredits } from '../../billing/contract.js';
import { connectorNamed } from '../connectors/registry.js';
import { Step } from '../steps/step.entity.js';
import { queueStep } from '../steps/step-queue.js';
import { findWorkflow } from '../workflows/workflows.js';
import { Job } from './job.entity.js';

export interface Submission {
  tenantId: string;
  /** Null when nobody with an account asked for it. */
  userId: string | null;
  workflow: string;
  variables: JsonObject;
  /** Stored files that the workflow reads, by name. The caller has checked whose they are. */
  files?: Record<string, StoredFile>;
  /** Replaces the workflow's price, as for a free sample. Never take it from a client. */
  price?: number;
}

/** Checks the input, holds the credits, creates the job and queues it, in the caller's commit. */
export async function submitJob(tx: Transaction, submission: Submission): Promise<{ id: string }> {
  const { tenantId, userId, variables, files = {} } = submission;
  const workflow = findWorkflow(submission.workflow);
  if (!workflow) throw notFound('workflow');
  const input = { ...variables, ...workflow.input };
  connectorNamed(workflow.connector).check(input, files);

  const id = newId();
  const holdId = await holdCredits(tx, {
    tenantId,
    userId,
    amount: submission.price ?? workflow.price,
    purposeId: id,
    description: workflow.label,
  });
  const pending = { tenantId, status: 'PENDING', progress: 0 } as const;
  await insertRow(tx, Job, {
    ...pending,
    id,
    userId,
    workflowName: workflow.name,
    holdId,
    failure: null,
    startedAt: null,
    finishedAt: null,
  });
  const step = await insertRow(tx, Step, {
    ...pending,
    jobId: id,
    connector: workflow.connector,
    input,
    inputFiles: files,
    outputFiles: [],
    attempt: 0,
    leaseExpiresAt: null,
  });
  await queueStep(tx, step);
  return { id };
}
