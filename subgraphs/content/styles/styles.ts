import type { Context } from '../../../platform/context.js';
import { notFound } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import type { Reference } from '../../../platform/subgraph.js';
import { startImageJob } from '../images/image-jobs.js';
import type { ImageStyleApplyInput } from '../resolver-types.generated.js';
import { Style } from './style.entity.js';

export function applyStyle(ctx: Context, input: ImageStyleApplyInput): Promise<{ job: Reference }> {
  return startImageJob(ctx, { operation: 'imageStyleApply', input }, async ({ db }) => {
    const style = isId(input.styleId) && (await db.findOneBy(Style, { id: input.styleId }));
    if (!style) throw notFound('style', 'styleId');
    return { workflow: style.workflow, variables: style.variables };
  });
}
