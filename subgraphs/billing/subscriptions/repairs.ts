import { In, IsNull } from 'typeorm';
import { onTask } from '../../../platform/queue/tasks.js';
import { providerNamed } from '../providers/registry.js';
import { syncFrom } from '../sync/record-facts.js';
import { schedule } from './changes.js';
import { cancelSubscription } from './commands.js';
import { endDuplicatesTask, restoreScheduleTask } from './repair-tasks.js';
import { PlanSubscription } from './subscription.entity.js';

/** Two open checkouts can both be paid. The later stands; the earlier runs out what it paid for. */
export const duplicateEnding = onTask(
  endDuplicatesTask,
  async (ctx, { tenantId, subjectId, name }) => {
    const [, ...earlier] = await ctx.db.find(PlanSubscription, {
      where: { tenantId, subjectId, name, state: In(['ACTIVE', 'TRIALING']), cancelAt: IsNull() },
      order: { id: 'DESC' },
    });
    for (const { id } of earlier) await cancelSubscription(ctx, { id, timing: 'PERIOD_END' });
  },
);

/** Puts back a scheduled change that was lifted for another, whose outcome was then unknown. */
export const scheduleRestoring = onTask(
  restoreScheduleTask,
  async (ctx, { id, priceId, scheduledPriceId }) => {
    const { provider, externalId, mandate } = await ctx.db.findOneByOrFail(PlanSubscription, {
      id,
    });
    if (!mandate)
      await syncFrom(ctx, await providerNamed(ctx, provider), {
        kind: 'subscription',
        id: externalId,
      });
    const now = await ctx.db.findOneByOrFail(PlanSubscription, { id });
    const hasMovedOn =
      now.priceId !== priceId || now.scheduledPriceId || now.cancelAt || now.state === 'ENDED';
    if (!hasMovedOn) await schedule(ctx, now, scheduledPriceId);
  },
);
