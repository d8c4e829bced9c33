import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { insertRow } from '../../../platform/database/rows.js';
import { queryOne, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, UserError } from '../../../platform/errors.js';
import { isId, newId } from '../../../platform/ids.js';
import { integerFrom, invalidInput, jsonObject, parseInput } from '../../../platform/input.js';
import type { JsonObject } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { holdCredits } from '../../billing/contract.js';
import type { JobSubmitInput } from '../resolver-types.generated.js';
import { planSteps } from '../steps/plan-steps.js';
import { announceQueued, insertSteps } from '../steps/step-queue.js';
import { quote } from '../workflows/prices.js';
import { checkVariables, placeholderValues } from '../workflows/variables.js';
import type { Workflow } from '../workflows/workflow.entity.js';
import { workflowNamed } from '../workflows/workflow.loaders.js';
import { Job, type InputFile } from './job.entity.js';
import { historyEntry } from './lifecycle.js';

export interface Submission {
  tenantId: string;
  /** Null when nobody with an account asked for it. */
  userId: string | null;
  workflow: string;
  /** True to pass over a tenant's own workflow of the same name. */
  isPublished?: boolean;
  variables: JsonObject;
  /** Files that the caller has already found, by the ids that variables give. */
  files?: Record<string, StoredFile>;
  priority?: number;
  /** What to hold, given the workflow's price. Never take it from a client. */
  charge?: (price: number) => number;
}

/** Checks the input, holds the credits, creates the job and queues it, in the caller's commit. */
export async function submitJob(tx: Transaction, submission: Submission): Promise<Job> {
  const { tenantId, userId, priority = 50, charge = (price) => price } = submission;
  const workflow = await workflowNamed(
    tx,
    submission.isPublished ? null : tenantId,
    submission.workflow,
  );
  if (!workflow) throw notFound('workflow', 'workflow');

  const values = checkVariables(workflow.variables, submission.variables);
  const files = await findFiles(tx, workflow, values, submission);
  const variables = placeholderValues(workflow.variables, values);
  const { ownKeys, closedConnector, price: listPrice } = await quote(tx, workflow);
  if (closedConnector) {
    throw new UserError(
      'CONNECTOR_CLOSED',
      `The operator has not opened ${closedConnector} to tenants' own workflows.`,
    );
  }
  const steps = await planSteps(tx, workflow, { tenantId, variables, files, ownKeys });

  const id = newId();
  const price = charge(listPrice);
  const holdId = await holdCredits(tx, {
    tenantId,
    userId,
    amount: price,
    purposeId: id,
    description: workflow.label,
  });
  const job = await insertRow(tx, Job, {
    id,
    tenantId,
    userId,
    variables,
    files,
    priority,
    price,
    holdId,
    workflowName: workflow.name,
    workflowLabel: workflow.label,
    workflowVersion: workflow.version,
    isPublished: workflow.tenantId === null,
    type: workflow.type,
    status: 'PENDING',
    progress: 0,
    attempt: 1,
    earlierAttempts: [],
    traceparent: tx.traceparent ?? null,
    history: [historyEntry(tx, 'PENDING', 'It was accepted.')],
    failure: null,
    result: null,
    startedAt: null,
    finishedAt: null,
  });
  await insertSteps(tx, job, steps);
  announceQueued(tx, job);
  return job;
}

async function findFiles(
  tx: Transaction,
  { variables }: Workflow,
  values: JsonObject,
  submission: Submission,
) {
  const files: Record<string, InputFile> = {};
  for (const { name, type } of variables) {
    const id = values[name];
    if (type !== 'FILE' || typeof id !== 'string') continue;
    const file = isId(id) && (submission.files?.[id] ?? (await findFile(tx, id)));
    if (!file) throw invalidInput(['variables', name], 'names no image, output or file');
    files[name] = { ...file, id };
  }
  return files;
}

/** Files belong to other subgraphs, which know which of them the caller may use. */
async function findFile(ctx: Context, id: string): Promise<StoredFile | null> {
  for (const { files } of ctx.subgraphs) {
    const file = await files?.find?.(ctx, id);
    if (file) return file;
  }
  return null;
}

const submitInput = z.object({
  variables: jsonObject.nullish(),
  priority: integerFrom(1, 100).nullish(),
});

export function submitAsMember(ctx: Context, input: JobSubmitInput): Promise<Job> {
  const { tenantId, userId } = requireMember(ctx);
  const { variables, priority } = parseInput(submitInput, input);
  return transaction(ctx, async (tx) => {
    const submission = {
      tenantId,
      userId,
      workflow: input.workflow,
      variables: variables ?? {},
      priority: priority ?? undefined,
    };
    let job: Job | undefined;
    const id = await idempotent(
      tx,
      { operation: 'jobSubmit', input },
      async () => (job = await submitJob(tx, submission)).id,
    );
    return job ?? queryOne<Job>(tx, sql`SELECT * FROM jobs.jobs WHERE id = ${id}`);
  });
}
