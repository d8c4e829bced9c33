import { z } from 'zod';
import { secondsAfter } from '../../../../platform/clock.js';
import type { Context } from '../../../../platform/context.js';
import { planPriceById } from '../../catalog/catalog.loaders.js';
import { sum } from '../../money.js';
import { Invoice, Order } from '../../payments/payment.entities.js';
import { DAY_SECONDS, daysAfter, intervalsAfter } from '../../plans/months.js';
import { PlanSubscription } from '../../subscriptions/subscription.entity.js';
import { recurringPriceId } from '../../sync/record-facts.js';
import type { Facts, PaymentFact } from '../facts.js';
import { instant, type RestApi } from '../rest.js';
import { paypalLinks, paypalMoney, withKey } from './paypal-api.js';

const movement = z.object({
  id: z.string(),
  status: z.string(),
  amount: paypalMoney,
  create_time: instant,
});

const paypalOrder = z.object({
  status: z.string(),
  purchase_units: z.tuple([
    z.object({
      custom_id: z.string().optional(),
      payments: z
        .object({
          captures: z.array(movement.extend({ custom_id: z.string().optional() })).default([]),
          refunds: z.array(movement).default([]),
        })
        .optional(),
    }),
  ]),
});

/** An order that the buyer has approved is captured here, whether their return or a webhook comes first. */
export async function readPaypalOrder(ctx: Context, api: RestApi, id: string): Promise<Facts> {
  const path = `/v2/checkout/orders/${id}`;
  let order = await api.find(path, paypalOrder);
  if (
    order?.status === 'APPROVED' &&
    (await ctx.db.existsBy(Order, { provider: 'PAYPAL', externalId: id }))
  ) {
    await api.call(`${path}/capture`, z.unknown(), withKey(`capture ${id}`, {}));
    order = await api.call(path, paypalOrder);
  }
  const { custom_id: orderId, payments } = order?.purchase_units[0] ?? {};
  const [capture] = payments?.captures ?? [];
  if (!capture || !payments) return {};

  const refunded = (status: string) =>
    sum(payments.refunds.filter((it) => it.status === status).map(({ amount }) => amount.amount));
  return {
    payments: [
      {
        id,
        ...capture.amount,
        orderId: orderId ?? capture.custom_id,
        subtotal: capture.amount.amount,
        refundHandle: capture.id,
        issuedAt: capture.create_time,
        isUnderWay: true,
        status:
          capture.status === 'PENDING'
            ? 'PENDING'
            : /COMPLETED|REFUNDED/.test(capture.status)
              ? 'PAID'
              : 'FAILED',
        refunded: capture.status === 'REFUNDED' ? capture.amount.amount : refunded('COMPLETED'),
        refundPending: refunded('PENDING'),
      },
    ],
  };
}

const paypalSubscription = z.object({
  status: z.string(),
  plan_id: z.string(),
  custom_id: z.string().optional(),
  start_time: instant,
  status_update_time: instant.optional(),
  billing_info: z.object({ failed_payments_count: z.number().default(0) }).optional(),
});

const paypalTransactions = z.object({
  transactions: z
    .array(
      z.object({
        id: z.string(),
        status: z.string(),
        time: instant,
        amount_with_breakdown: z.object({ gross_amount: paypalMoney }),
      }),
    )
    .default([]),
});

export async function readPaypalSubscription(
  ctx: Context,
  api: RestApi,
  id: string,
): Promise<Facts> {
  const path = `/v1/billing/subscriptions/${id}`;
  const subscription = await api.find(path, paypalSubscription);
  const priceId = await recurringPriceId(ctx, { name: 'PAYPAL' }, subscription?.plan_id);
  if (!subscription || !priceId || /^APPROV/.test(subscription.status)) return {};
  const {
    plan,
    price: { interval },
  } = await planPriceById(ctx, priceId);
  const { status, plan_id: price, start_time: startedAt, custom_id: orderId } = subscription;

  // PayPal states no periods, and bills some hours either side of their boundaries.
  function periodAround(time: Date) {
    let count = 0;
    while (
      intervalsAfter(startedAt, interval, count + 1) <=
      secondsAfter(time, interval === 'DAY' ? 0 : DAY_SECONDS)
    )
      count++;
    return {
      price,
      quantity: 1,
      isProrated: false,
      startsAt: intervalsAfter(startedAt, interval, count),
      endsAt: intervalsAfter(startedAt, interval, count + 1),
    };
  }

  const range = `start_time=${daysAfter(startedAt, -1).toISOString()}&end_time=${daysAfter(ctx.clock.now(), 1).toISOString()}`;
  const { transactions } = await api.call(`${path}/transactions?${range}`, paypalTransactions);
  const payments = transactions.map(
    ({
      id: paymentId,
      status: state,
      time,
      amount_with_breakdown: { gross_amount: gross },
    }): PaymentFact => ({
      id: paymentId,
      subscriptionId: id,
      refundHandle: paymentId,
      ...gross,
      subtotal: gross.amount,
      issuedAt: time,
      paidAt: time,
      status:
        state === 'PENDING' ? 'PENDING' : /COMPLETED|REFUNDED/.test(state) ? 'PAID' : 'FAILED',
      refunded: state === 'REFUNDED' ? gross.amount : undefined,
      lines: [{ description: plan.name, amount: gross.amount }],
      periods: [periodAround(time)],
    }),
  );

  const paidUntil = new Date(
    Math.max(
      startedAt.getTime(),
      ...payments.flatMap(
        (it) => (it.status === 'PAID' && it.periods?.[0]?.endsAt.getTime()) || [],
      ),
    ),
  );
  const isOwing =
    status === 'SUSPENDED' ||
    (status === 'ACTIVE' && (subscription.billing_info?.failed_payments_count ?? 0) > 0);
  const isStopped = status === 'CANCELLED' || status === 'EXPIRED';
  // PayPal cancels at once, but what has been paid for runs to its end.
  const state = isOwing
    ? 'PAST_DUE'
    : isStopped && paidUntil <= ctx.clock.now()
      ? 'ENDED'
      : 'ACTIVE';
  const period = periodAround(isOwing ? paidUntil : daysAfter(paidUntil, -1.5));
  return {
    payments,
    subscriptions: [
      {
        id,
        orderId,
        price,
        quantity: 1,
        state,
        startedAt,
        periodStartsAt: period.startsAt,
        periodEndsAt: period.endsAt,
        cancelAt: isStopped ? paidUntil : null,
        endedAt: paidUntil,
      },
    ],
  };
}

async function readInvoice(
  ctx: Context,
  api: RestApi,
  { externalId: id, subscriptionId }: Invoice,
): Promise<Facts> {
  if (!subscriptionId) return readPaypalOrder(ctx, api, id);
  return readPaypalSubscription(
    ctx,
    api,
    (await ctx.db.findOneByOrFail(PlanSubscription, { id: subscriptionId })).externalId,
  );
}

export async function readPaypalPayment(ctx: Context, api: RestApi, id: string): Promise<Facts> {
  const invoice = await ctx.db.findOneBy(Invoice, { provider: 'PAYPAL', externalId: id });
  return invoice ? readInvoice(ctx, api, invoice) : {};
}

const paypalRefund = z.object({
  links: paypalLinks,
  seller_payable_breakdown: z.object({ total_refunded_amount: paypalMoney }).optional(),
});

/** Only a refund itself says how much of a subscription's payment has been paid back. */
export async function readPaypalRefund(ctx: Context, api: RestApi, id: string): Promise<Facts> {
  const refund = await api.call(`/v2/payments/refunds/${id}`, paypalRefund);
  const captureId =
    refund.links
      .find(({ rel }) => rel === 'up')
      ?.href.split('/')
      .at(-1) ?? '';
  const invoice = await ctx.db.findOneBy(Invoice, { provider: 'PAYPAL', refundHandle: captureId });
  // It will be tried again, by when the payment's own webhook has come.
  if (!invoice) throw new Error(`The payment of refund ${id} is not known yet.`);

  const facts = await readInvoice(ctx, api, invoice);
  const payment = facts.payments?.find((it) => it.refundHandle === captureId);
  if (payment)
    payment.refunded ??= Math.max(
      invoice.refunded,
      refund.seller_payable_breakdown?.total_refunded_amount.amount ?? 0,
    );
  return facts;
}
