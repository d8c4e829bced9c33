import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { invalidInput } from '../../../platform/input.js';
import type { Reference } from '../../../platform/subgraph.js';
import { startImageJob, submitImageJob } from '../images/image-jobs.js';
import type { Image } from '../images/image.entity.js';
import { requireImage } from '../images/image.loaders.js';
import type { Output } from '../outputs/output.entity.js';
import type {
  ImageStyleApplyBatchInput,
  ImageStyleApplyInput,
} from '../resolver-types.generated.js';
import { styleById } from './styles.js';

const MAX_BATCH = 20;

export async function submitStyleJob(
  tx: Transaction,
  image: Image,
  styleId: string,
  output: Pick<Output, 'userId'> & Partial<Output>,
): Promise<Output> {
  const style = await styleById(tx, styleId);
  if (!style?.isEnabled) throw notFound('style', 'styleId');
  const work = {
    workflow: style.workflow,
    variables: style.parameters,
    isPublished: style.tenantId === null,
  };
  return submitImageJob(tx, image, work, { ...output, styleId });
}

export function applyStyle(ctx: Context, input: ImageStyleApplyInput) {
  const { userId } = requireMember(ctx);
  return startImageJob(ctx, { operation: 'imageStyleApply', input }, (tx, image) =>
    submitStyleJob(tx, image, input.styleId, { userId }),
  );
}

export async function applyStyles(
  ctx: Context,
  input: ImageStyleApplyBatchInput,
): Promise<{ jobs: Reference[] }> {
  const { userId } = requireMember(ctx);
  const count = input.imageIds.length * input.styleIds.length;
  if (count < 1 || count > MAX_BATCH)
    throw invalidInput([], `The images times the styles must make 1 to ${MAX_BATCH} jobs.`);
  // The field's own directive has counted the first.
  for (let counted = 1; counted < count; counted++)
    await ctx.entitlements.countRequest(ctx, 'styleRequestsPerMinute');

  const ids = await transaction(ctx, (tx) =>
    idempotent(tx, { operation: 'imageStyleApplyBatch', input }, async () => {
      const outputs: Output[] = [];
      for (const imageId of input.imageIds) {
        const image = await requireImage(tx, imageId, 'imageIds');
        for (const styleId of input.styleIds)
          outputs.push(await submitStyleJob(tx, image, styleId, { userId }));
      }
      return outputs.flatMap(({ jobId }) => jobId ?? []);
    }),
  );
  return { jobs: ids.map((id) => ({ id })) };
}
