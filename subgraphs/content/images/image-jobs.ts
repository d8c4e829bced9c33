import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { transaction } from '../../../platform/database/transaction.js';
import type { JsonObject } from '../../../platform/json.js';
import type { Reference } from '../../../platform/subgraph.js';
import type { Submission } from '../../jobs/contract.js';
import type { Output } from '../outputs/output.entity.js';
import { insertOutput, submitForOutput } from '../outputs/outputs.js';
import type { Image } from './image.entity.js';
import { requireImage } from './image.loaders.js';

type Work = Pick<Submission, 'workflow' | 'variables' | 'isPublished'>;

/** Starts a job on an image, with its pending output. */
export async function submitImageJob(
  tx: Transaction,
  image: Image,
  work: Work,
  output: Pick<Output, 'userId'> & Partial<Output>,
): Promise<Output> {
  const { id, tenantId, file } = image;
  const job = await submitForOutput(tx, {
    ...work,
    tenantId,
    userId: output.userId,
    variables: { ...work.variables, image: id },
    files: { [id]: file },
  });
  return insertOutput(tx, { ...output, ...job, tenantId, sourceImageId: id });
}

interface ImageJobRequest {
  operation: string;
  input: { imageId: string; idempotencyKey?: string | null };
}

/** The key, the hold, the job, its place in the queue and its pending output are one commit. */
export async function startImageJob(
  ctx: Context,
  request: ImageJobRequest,
  start: (tx: Transaction, image: Image) => Promise<Output>,
): Promise<{ job: Reference | null }> {
  requireMember(ctx);
  const id = await transaction(ctx, (tx) =>
    idempotent(
      tx,
      request,
      async () => (await start(tx, await requireImage(tx, request.input.imageId, 'imageId'))).jobId,
    ),
  );
  return { job: id === null ? null : { id } };
}

export function runOnImage(
  ctx: Context,
  request: ImageJobRequest,
  workflow: string,
  variables: JsonObject,
) {
  const { userId } = requireMember(ctx);
  return startImageJob(ctx, request, (tx, image) =>
    submitImageJob(tx, image, { workflow, variables, isPublished: true }, { userId }),
  );
}
