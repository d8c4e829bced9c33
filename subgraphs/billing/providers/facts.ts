import type { JsonObject } from '../../../platform/json.js';
import type { Money } from '../money.js';
import type { OrderStatus } from '../resolver-types.generated.js';

// What a provider says is true now, in words that are the same for all of them. Adapters produce
// these and decide nothing: what they mean for credits and entitlements is in sync/.

/** Something at a provider that can be read. */
export interface Lookup {
  kind: 'customer' | 'order' | 'subscription' | 'payment' | 'refund';
  id: string;
  /** What an event says that no later reading would. */
  detail?: JsonObject;
}

/** A stretch of a subscription that a payment covers. */
export interface PeriodFact {
  /** The provider's id for the price, or ours if it keeps none. */
  price: string;
  quantity: number;
  startsAt: Date;
  endsAt: Date;
  /** Whether it is only the rest of a billing period. */
  isProrated: boolean;
}

export type SubscriptionState = 'TRIALING' | 'ACTIVE' | 'PAST_DUE' | 'INCOMPLETE' | 'ENDED';

export interface SubscriptionFact {
  id: string;
  orderId?: string;
  /** For one that was not begun here. */
  tenantId?: string;
  name?: string;
  price: string;
  quantity: number;
  state: SubscriptionState;
  startedAt: Date;
  periodStartsAt: Date;
  periodEndsAt: Date;
  trial?: { startsAt: Date; endsAt: Date };
  cancelAt?: Date | null;
  endedAt?: Date | null;
  scheduledPrice?: string;
}

export interface PaymentFact extends Money {
  id: string;
  orderId?: string;
  subscriptionId?: string;
  /** For a purchase that had no order: whose it is, and the key of what was bought. */
  tenantId?: string;
  product?: string;
  quantity?: number;
  status: 'PENDING' | 'PAID' | 'FAILED';
  /** For a pending one: whether the buyer has done their part. */
  isUnderWay?: boolean;
  /** For a failed one: whether the buyer can still pay the same order. */
  canBeRetried?: boolean;
  /** Before the tax and the discounts that the provider applied. It must equal its order's amount. */
  subtotal: number;
  tax?: number;
  /** Totals, not changes. Left out, they stay as they were. */
  refunded?: number;
  refundPending?: number;
  disputed?: number;
  number?: string | null;
  issuedAt: Date;
  paidAt?: Date | null;
  lines?: { description: string; amount: number }[];
  periods?: PeriodFact[];
  /** What the provider wants named in a refund, if that is not `id`. */
  refundHandle?: string;
  /** What later charges can be made against, without the buyer. */
  mandateId?: string | null;
}

export interface Card {
  id: string;
  brand: string;
  last4: string;
  expiresAt: Date;
  isDefault: boolean;
}

export interface Facts {
  customerId?: string;
  subscriptions?: SubscriptionFact[];
  payments?: PaymentFact[];
  /** Orders that have come to something other than a payment. */
  orders?: { id: string; status: OrderStatus }[];
  cards?: Card[];
}
