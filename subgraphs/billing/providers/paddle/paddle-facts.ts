import { z } from 'zod';
import { sum } from '../../money.js';
import type { PaymentFact, SubscriptionFact, SubscriptionState } from '../facts.js';
import { instant } from '../rest.js';

const minorUnits = z
  .string()
  .regex(/^-?\d+$/)
  .transform(Number);
const customData = z.object({ atelier_order_id: z.string().optional() }).nullish().catch(null);
const period = z.object({ starts_at: instant, ends_at: instant });

export const paddlePrice = z.object({
  id: z.string(),
  status: z.string().optional(),
  billing_cycle: z.unknown().optional(),
  unit_price: z.object({ amount: minorUnits, currency_code: z.string() }),
});

export const paddleTotals = z.object({ subtotal: minorUnits, tax: minorUnits, total: minorUnits });

export const paddleTransaction = z.object({
  id: z.string(),
  status: z.string(),
  customer_id: z.string().nullish(),
  subscription_id: z.string().nullish(),
  invoice_number: z.string().nullish(),
  custom_data: customData,
  currency_code: z.string(),
  created_at: instant,
  billed_at: instant.nullish(),
  billing_period: period.nullish(),
  checkout: z.object({ url: z.string().nullish() }).nullish(),
  items: z.array(
    z.object({
      price: paddlePrice,
      quantity: z.int(),
      proration: z.object({ billing_period: period }).nullish(),
    }),
  ),
  details: z.object({
    totals: paddleTotals,
    line_items: z.array(
      z.object({ id: z.string(), totals: paddleTotals, product: z.object({ name: z.string() }) }),
    ),
  }),
  payments: z.array(z.object({ status: z.string() })).default([]),
  adjustments: z
    .array(
      z.object({
        action: z.string(),
        status: z.string(),
        reason: z.string(),
        totals: paddleTotals,
        items: z.array(z.object({ item_id: z.string(), totals: paddleTotals })),
      }),
    )
    .nullish()
    .transform((all) => all ?? []),
});

export type PaddleTransaction = z.output<typeof paddleTransaction>;

export const paddleSubscription = z.object({
  id: z.string(),
  status: z.string(),
  custom_data: customData,
  created_at: instant,
  started_at: instant.nullish(),
  canceled_at: instant.nullish(),
  paused_at: instant.nullish(),
  current_billing_period: period.nullish(),
  scheduled_change: z.object({ action: z.string(), effective_at: instant }).nullish(),
  items: z.tuple([z.object({ price: paddlePrice, quantity: z.int() })], z.unknown()),
});

const STATES: Partial<Record<string, SubscriptionState>> = {
  active: 'ACTIVE',
  trialing: 'TRIALING',
  past_due: 'PAST_DUE',
};

export function paddleSubscriptionFact(
  subscription: z.output<typeof paddleSubscription>,
): SubscriptionFact {
  const {
    id,
    items: [{ price, quantity }],
    current_billing_period: current,
    scheduled_change: scheduled,
  } = subscription;
  const startedAt = subscription.started_at ?? subscription.created_at;
  const endedAt = subscription.canceled_at ?? subscription.paused_at;
  return {
    id,
    quantity,
    startedAt,
    endedAt,
    orderId: subscription.custom_data?.atelier_order_id,
    price: price.id,
    state: STATES[subscription.status] ?? 'ENDED',
    periodStartsAt: current?.starts_at ?? startedAt,
    periodEndsAt: current?.ends_at ?? endedAt ?? startedAt,
    cancelAt: scheduled?.action === 'cancel' ? scheduled.effective_at : null,
  };
}

/** Undefined until someone has tried to pay it. */
export function paddlePaymentFact(transaction: PaddleTransaction): PaymentFact | undefined {
  const { id, status, items, details, adjustments, subscription_id: subscriptionId } = transaction;
  const hasFailed =
    status === 'past_due' || transaction.payments.some((attempt) => attempt.status === 'error');
  if (!['paid', 'completed', 'billed'].includes(status) && !hasFailed) return undefined;
  // Its subscription is made a moment after it is paid.
  const isPaid =
    status === 'completed' ||
    (status === 'paid' && !items.some(({ price }) => price.billing_cycle));
  const adjusted = (action: string, state: string) =>
    sum(
      adjustments
        .filter((it) => it.action === action && it.status === state)
        .map(({ totals }) => totals.total),
    );
  return {
    id,
    orderId: transaction.custom_data?.atelier_order_id,
    subscriptionId: subscriptionId ?? undefined,
    status: isPaid ? 'PAID' : hasFailed && status !== 'paid' ? 'FAILED' : 'PENDING',
    isUnderWay: status === 'paid',
    canBeRetried: status !== 'canceled',
    currency: transaction.currency_code,
    amount: details.totals.total,
    tax: details.totals.tax,
    // Paddle's own subtotal has had the tax taken out of prices that include it.
    subtotal: sum(items.map(({ price, quantity }) => price.unit_price.amount * quantity)),
    refunded: adjusted('refund', 'approved'),
    refundPending: adjusted('refund', 'pending_approval'),
    // A chargeback that is won becomes "reversed".
    disputed: adjusted('chargeback', 'approved'),
    number: transaction.invoice_number,
    issuedAt: transaction.created_at,
    paidAt: transaction.billed_at,
    lines: details.line_items.map(({ product, totals }) => ({
      description: product.name,
      amount: totals.subtotal,
    })),
    periods: items.flatMap(({ price, quantity, proration }) => {
      const covered = proration?.billing_period ?? transaction.billing_period;
      return covered && quantity > 0
        ? {
            price: price.id,
            quantity,
            startsAt: covered.starts_at,
            endsAt: covered.ends_at,
            isProrated: Boolean(proration),
          }
        : [];
    }),
  };
}
