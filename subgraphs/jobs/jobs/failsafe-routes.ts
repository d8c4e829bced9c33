import { z } from 'zod';
import type { Context, Transaction } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { readJson } from '../../../platform/http/request-body.js';
import { pathParameter, type Route } from '../../../platform/http/route.js';
import { requiredText } from '../../../platform/input.js';
import { classify } from '../connectors/failures.js';
import type { JobStatus } from '../resolver-types.generated.js';
import { Results } from '../steps/results.js';
import { stopSteps } from '../steps/step-queue.js';
import { jobEnded } from './cancel.js';
import { hasEnded } from './job-status.js';
import { Job } from './job.entity.js';
import { completeJob, failJob } from './lifecycle.js';

// For when a provider has finished and Atelier did not hear of it. They settle credits, so they
// are the operator's alone.

const completion = z
  .object({ outputUrl: z.string().optional(), text: z.string().min(1).optional() })
  .refine(({ outputUrl, text }) => outputUrl ?? text, 'Give outputUrl or text.');

const failure = z.object({
  reason: z
    .string()
    .regex(/^[A-Z_]{1,64}$/, 'must be capitals and underscores')
    .default('REPORTED_FAILED'),
  message: requiredText(500).default('The provider reported a failure.'),
});

/** A repeat finds the job as it wants it, and changes nothing. */
function settle(
  ctx: Context,
  id: string,
  status: JobStatus,
  end: (tx: Transaction, job: Job) => Promise<void>,
) {
  return transaction(ctx, async (tx) => {
    const job = await requireScoped(tx, Job, id, { lock: true });
    if (!hasEnded(job)) await end(tx, job);
    if (job.status !== status) throw jobEnded(job);
    return { id, status };
  });
}

async function storeResult(
  ctx: Context,
  job: Job,
  { outputUrl, text }: z.output<typeof completion>,
) {
  const results = new Results(ctx, job.tenantId);
  try {
    if (outputUrl) await results.download(outputUrl);
    return await results.finish({ text });
  } catch (error) {
    throw new UserError('DOWNLOAD_FAILED', `outputUrl: ${classify(error).message}`, {
      status: 422,
    });
  }
}

export const failsafeRoutes: Route[] = [
  {
    method: 'POST',
    path: '/api/jobs/:id/complete',
    access: { role: 'OPERATOR' },
    async handle(ctx, request) {
      const found = await requireScoped(ctx, Job, pathParameter(request, 'id'));
      const given = await readJson(request, completion);
      const result = hasEnded(found) ? null : await storeResult(ctx, found, given);
      return settle(ctx, found.id, 'COMPLETED', async (tx, job) => {
        if (!result) throw jobEnded(found);
        await stopSteps(tx, job);
        await completeJob(tx, job, result, 'The operator completed it.');
      });
    },
  },
  {
    method: 'POST',
    path: '/api/jobs/:id/failed',
    access: { role: 'OPERATOR' },
    async handle(ctx, request) {
      const given = await readJson(request, failure);
      return settle(ctx, pathParameter(request, 'id'), 'FAILED', (tx, job) =>
        failJob(tx, job, { class: 'SERVICE', ...given }),
      );
    },
  },
];
