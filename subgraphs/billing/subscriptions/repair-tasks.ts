import { defineTask } from '../../../platform/queue/tasks.js';

export const endDuplicatesTask = defineTask<{ tenantId: string; subjectId: string; name: string }>(
  'billing.end-duplicates',
  { maxAttempts: 12 },
);

export const restoreScheduleTask = defineTask<{
  id: string;
  priceId: string;
  scheduledPriceId: string;
}>('billing.restore-schedule', { maxAttempts: 12 });
