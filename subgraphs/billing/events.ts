import { defineEvent } from '../../platform/events/events.js';

export const creditsGranted = defineEvent<{ amount: number; userId: string | null }>(
  'credits.granted',
);
export const planAssigned = defineEvent<{ plan: string; resourceId: string | null }>(
  'plan.assigned',
);
