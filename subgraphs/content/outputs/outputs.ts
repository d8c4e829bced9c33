import type { Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { onEvent } from '../../../platform/events/events.js';
import { jobCompleted, jobFailed, jobStarted } from '../../jobs/contract.js';
import { Output } from './output.entity.js';

/** Creates the pending output of a job that is being submitted. */
export function expectOutput(
  tx: Transaction,
  values: Pick<Output, 'tenantId' | 'userId' | 'jobId' | 'sourceImageId'>,
): Promise<Output> {
  return insertRow(tx, Output, { ...values, status: 'PENDING', file: null });
}

/** An output follows its job, in the job's own commit. */
export const outputHandlers = [
  onEvent(jobStarted, async ({ db }, { tenantId, data: { jobId } }) => {
    await db.update(Output, { tenantId, jobId }, { status: 'PROCESSING' });
  }),

  onEvent(jobFailed, async ({ db }, { tenantId, data: { jobId } }) => {
    await db.update(Output, { tenantId, jobId }, { status: 'FAILED' });
  }),

  // The first file completes the pending output. Any others become outputs beside it.
  onEvent(jobCompleted, async (tx, { tenantId, data: { jobId, userId, files } }) => {
    const expected = await tx.db.findOneBy(Output, { tenantId, jobId });
    if (expected && files.length === 0) throw new Error(`Job ${jobId} completed with no file.`);
    const origin = { tenantId, userId, jobId, sourceImageId: expected?.sourceImageId ?? null };
    for (const [index, file] of files.entries()) {
      const completed = { status: 'COMPLETED', file } as const;
      if (expected && index === 0) await tx.db.update(Output, expected.id, completed);
      else await insertRow(tx, Output, { ...origin, ...completed });
    }
  }),
];
