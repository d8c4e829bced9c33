import { defineEvent } from '../../platform/events/events.js';
import type { Money } from './money.js';

export const creditsGranted = defineEvent<{ amount: number; userId: string | null }>(
  'credits.granted',
);
export const planAssigned = defineEvent<{ plan: string; resourceId: string | null }>(
  'plan.assigned',
);

interface SubscriptionEvent {
  subscriptionId: string;
  plan: string;
}

export const subscriptionActivated = defineEvent<SubscriptionEvent>('plan_subscription.activated');
export const subscriptionDeactivated = defineEvent<SubscriptionEvent>(
  'plan_subscription.deactivated',
);
export const subscriptionCancelled = defineEvent<SubscriptionEvent>('plan_subscription.cancelled');
export const subscriptionResumed = defineEvent<SubscriptionEvent>('plan_subscription.resumed');
export const subscriptionChanged = defineEvent<SubscriptionEvent & { quantity: number }>(
  'plan_subscription.changed',
);
export const entitlementsChanged = defineEvent<{ features: string[] }>('entitlements.changed');
export const creditsAdjusted = defineEvent<{ amount: number; kind: 'REFUND' | 'ADJUSTMENT' }>(
  'credits.adjusted',
);
export const invoicePaid = defineEvent<{ invoiceId: string } & Money>('invoice.paid');
export const paymentFailed = defineEvent<{ invoiceId: string } & Money>('invoice.payment_failed');
export const refundRequested = defineEvent<{ invoiceId: string } & Money>('refund.requested');
export const cardExpiring = defineEvent<{ paymentMethodId: string; expiresAt: Date }>(
  'card.expiring',
);
export const quotaWarning = defineEvent<{
  key: string;
  percent: number;
  used: number;
  maximum: number;
}>('quota.warning');
export const quotaExceeded = defineEvent<{ key: string; used: number; maximum: number }>(
  'quota.exceeded',
);
