import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { findScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import type { Reference } from '../../../platform/subgraph.js';
import { submitJob, type Submission } from '../../jobs/contract.js';
import { expectOutput } from '../outputs/outputs.js';
import { Image } from './image.entity.js';

interface ImageJobRequest {
  operation: string;
  input: { imageId: string; idempotencyKey?: string | null };
}

type Work = Pick<Submission, 'workflow' | 'variables'>;

/** The key, the hold, the job, its place in the queue and its pending output are one commit. */
export async function startImageJob(
  ctx: Context,
  request: ImageJobRequest,
  chooseWork: (tx: Transaction) => Work | Promise<Work>,
): Promise<{ job: Reference }> {
  const { tenantId, userId } = requireMember(ctx);
  const id = await transaction(ctx, (tx) =>
    idempotent(tx, request, async () => {
      const image = await findScoped(tx, Image, request.input.imageId);
      if (!image) throw notFound('image', 'imageId');
      const work = await chooseWork(tx);
      const job = await submitJob(tx, {
        ...work,
        tenantId,
        userId,
        variables: { ...work.variables, image: image.id },
        files: { [image.id]: image.file },
      });
      await expectOutput(tx, { tenantId, userId, jobId: job.id, sourceImageId: image.id });
      return job.id;
    }),
  );
  return { job: { id } };
}
