import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import { onEvent, type DomainEvent } from '../../../platform/events/events.js';
import { newId } from '../../../platform/ids.js';
import { tryTakeQuota } from '../../billing/contract.js';
import {
  jobCancelled,
  jobCompleted,
  jobFailed,
  jobRetried,
  jobStarted,
} from '../../jobs/contract.js';
import { Collection } from '../collections/collection.entity.js';
import { requireWithinEditions } from '../collections/generate.js';
import { placeIfOpen, requireUnlocked } from '../decks/places.js';
import type { Output } from './output.entity.js';
import { afterCompletion, insertOutput } from './outputs.js';

type JobEvent = DomainEvent<{ jobId: string }>;

async function follow(
  tx: Transaction,
  { tenantId, data }: JobEvent,
  status: Output['status'],
  failureMessage: string | null = null,
): Promise<Output[]> {
  const outputs = await query<Output>(
    tx,
    sql`UPDATE content.outputs SET status = ${status}, failure_message = ${failureMessage}
        WHERE tenant_id = ${tenantId} AND job_id = ${data.jobId} RETURNING *`,
  );
  for (const output of outputs) announceToKiosk(tx, output);
  return outputs;
}

function announceToKiosk(tx: Transaction, { id, purpose }: Output): void {
  if (purpose === 'KIOSK') tx.pubsub.announce(tx, `output:${id}`);
}

/** A retry must pass the checks that the first attempt did. */
async function admitRetry(tx: Transaction, output: Output): Promise<void> {
  if (output.deletedAt) throw new UserError('OUTPUT_DELETED', "The job's output has been deleted.");
  if (output.purpose === 'FREE_SAMPLE')
    throw new UserError(
      'JOB_NOT_RETRYABLE',
      'A free sample that failed did not count. Generate another.',
    );
  await requireUnlocked(tx, output.deckId);
  if (output.purpose === 'EDITION' && output.collectionId) {
    await requireWithinEditions(
      tx,
      output.tenantId,
      await tx.db.findOneByOrFail(Collection, { id: output.collectionId }),
    );
  }
}

/** An output follows its job, in the job's own commit. */
export const jobHandlers = [
  onEvent(jobStarted, async (tx, event) => void (await follow(tx, event, 'PROCESSING'))),
  onEvent(
    jobFailed,
    async (tx, event) => void (await follow(tx, event, 'FAILED', event.data.message)),
  ),
  onEvent(
    jobCancelled,
    async (tx, event) => void (await follow(tx, event, 'FAILED', 'Its job was cancelled.')),
  ),

  onEvent(jobRetried, async (tx, event) => {
    for (const output of await follow(tx, event, 'PENDING')) await admitRetry(tx, output);
  }),

  // The first file completes the pending output. Any others become outputs beside it.
  onEvent(jobCompleted, async (tx, { tenantId, data: { jobId, userId, files } }) => {
    const [expected] = await query<Output>(
      tx,
      sql`UPDATE content.outputs SET status = 'COMPLETED', file = ${files[0]}
          WHERE tenant_id = ${tenantId} AND job_id = ${jobId} RETURNING *`,
    );
    if (expected) announceToKiosk(tx, expected);
    for (const [index, file] of files.entries()) {
      const output =
        expected && index === 0
          ? expected
          : await insertOutput(tx, {
              tenantId,
              userId,
              jobId,
              ...expected,
              id: newId(),
              status: 'COMPLETED',
              file,
              purpose: 'ORDINARY',
              price: 0,
              ...(await placeIfOpen(tx, expected?.deckId)),
            });
      await afterCompletion(tx, output, file);
    }
    // Work that has been paid for is kept, even past the quota.
    await tryTakeQuota(tx, { tenantId }, 'storageBytes', {
      amount: files.reduce((sum, { bytes }) => sum + bytes, 0),
    });
  }),
];
