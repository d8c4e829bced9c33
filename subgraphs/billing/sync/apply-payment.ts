import type { Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { publish } from '../../../platform/events/events.js';
import { canonicalJson, valueAt } from '../../../platform/json.js';
import { listProducts } from '../catalog/catalog.loaders.js';
import { invoicePaid, paymentFailed } from '../events.js';
import { deliverGoods, goodsOf } from '../payments/goods.js';
import {
  Invoice,
  paidBackOf,
  type Line,
  type Order,
  type Period,
} from '../payments/payment.entities.js';
import type { PaymentFact } from '../providers/facts.js';
import type { PaymentProvider } from '../providers/provider.js';
import type { InvoiceStatus, OrderStatus } from '../resolver-types.generated.js';
import { followOrder, periodOfOrder } from '../subscriptions/own-billing/own-payments.js';
import { PlanSubscription } from '../subscriptions/subscription.entity.js';
import {
  moveOrder,
  orderNamed,
  recurringPriceId,
  type Reading,
  type Touched,
} from './record-facts.js';

const ORDER_STATUS: Record<InvoiceStatus, OrderStatus> = {
  PENDING: 'OPEN',
  PAID: 'COMPLETED',
  FAILED: 'FAILED',
  MISMATCHED: 'FAILED',
};

async function linesOf(tx: Transaction, fact: PaymentFact, order: Order | null): Promise<Line[]> {
  if (order) return order.lines;
  const product = (await listProducts(tx)).find(({ key }) => key === fact.product);
  return product
    ? [
        {
          description: product.name,
          amount: fact.amount,
          quantity: fact.quantity,
          goods: goodsOf(product),
        },
      ]
    : (fact.lines ?? []);
}

async function periodsOf(
  tx: Transaction,
  provider: PaymentProvider,
  { periods = [] }: PaymentFact,
): Promise<Period[]> {
  const found: Period[] = [];
  for (const { price, quantity, startsAt, endsAt, isProrated } of periods) {
    const priceId = await recurringPriceId(tx, provider, price);
    if (priceId && startsAt < endsAt)
      found.push({
        priceId,
        quantity,
        startsAt: startsAt.getTime(),
        endsAt: endsAt.getTime(),
        isProrated,
      });
  }
  return found;
}

/** Records a payment as it now stands, and brings what it bought in line with that. */
export async function applyPayment(
  tx: Transaction,
  reading: Reading,
  fact: PaymentFact,
  { touched, lines }: { touched?: Touched; lines?: Line[] },
): Promise<Invoice> {
  const { provider, ticket, wallet } = reading;
  const { tenantId } = wallet;
  const known = await tx.db.findOneBy(Invoice, { provider: provider.name, externalId: fact.id });
  if (known && known.ticket > ticket) return known;

  // A subscription that its provider bills has that provider's prices, and no order for each payment.
  const order = fact.subscriptionId ? null : await orderNamed(tx, reading, fact.orderId);
  const isWrong = order && (order.currency !== fact.currency || order.amount !== fact.subtotal);
  const status: InvoiceStatus =
    known?.status === 'PAID'
      ? 'PAID'
      : fact.status === 'PAID' && isWrong
        ? 'MISMATCHED'
        : fact.status;
  const values = {
    ticket,
    status,
    currency: fact.currency,
    amount: fact.amount,
    tax: fact.tax ?? order?.tax ?? 0,
    number: fact.number ?? null,
    refundHandle: fact.refundHandle ?? known?.refundHandle ?? null,
    refunded: fact.refunded ?? known?.refunded ?? 0,
    refundPending: fact.refundPending ?? known?.refundPending ?? 0,
    disputed: fact.disputed ?? known?.disputed ?? 0,
    paidAt: known?.paidAt ?? (fact.status === 'PAID' ? (fact.paidAt ?? tx.clock.now()) : null),
    ...(await subscriptionPart(tx, reading, fact, order, status, touched)),
  };
  if (known) {
    const isSame = Object.entries(values).every(
      ([name, value]) =>
        name === 'ticket' || canonicalJson(valueAt(known, [name])) === canonicalJson(value),
    );
    if (isSame) return updateRow(tx, Invoice, known, { ticket });
  }

  const before = known?.status;
  const invoice = await (known
    ? updateRow(tx, Invoice, known, values)
    : insertRow(tx, Invoice, {
        subscriptionId: null,
        periods: [],
        ...values,
        tenantId,
        provider: provider.name,
        externalId: fact.id,
        orderId: order?.id ?? null,
        issuedAt: fact.issuedAt,
        lines: lines ?? (await linesOf(tx, fact, order)),
      }));
  const about = { invoiceId: invoice.id, amount: invoice.amount, currency: invoice.currency };
  if (status !== before && status !== 'PENDING')
    await publish(tx, status === 'PAID' ? invoicePaid : paymentFailed, tenantId, about);
  if (invoice.subscriptionId && touched && !touched.has(invoice.subscriptionId))
    touched.set(invoice.subscriptionId, undefined);
  if (status === 'PAID')
    await deliverGoods(tx, wallet, {
      key: invoice.id,
      lines: invoice.lines,
      boughtAt: invoice.paidAt ?? invoice.issuedAt,
      paidBack: paidBackOf(invoice),
    });
  return invoice;
}

/** Moves the payment's order on, and says which subscription and periods it pays for, if that is news. */
async function subscriptionPart(
  tx: Transaction,
  { provider, wallet }: Reading,
  fact: PaymentFact,
  order: Order | null,
  status: InvoiceStatus,
  touched?: Touched,
): Promise<Partial<Pick<Invoice, 'subscriptionId' | 'periods'>>> {
  if (fact.subscriptionId) {
    const subscription = await tx.db.findOneBy(PlanSubscription, {
      tenantId: wallet.tenantId,
      provider: provider.name,
      externalId: fact.subscriptionId,
    });
    return subscription && fact.periods
      ? { subscriptionId: subscription.id, periods: await periodsOf(tx, provider, fact) }
      : {};
  }
  if (!order) return {};
  const isOnItsWay = status === 'PENDING' && fact.isUnderWay;
  // A buyer whose card was declined on the provider's own page can still try another there.
  const mayBeTriedAgain = status === 'FAILED' && fact.canBeRetried;
  const hasMoved = await moveOrder(
    tx,
    order,
    isOnItsWay ? 'PENDING' : mayBeTriedAgain ? 'OPEN' : ORDER_STATUS[status],
  );
  if (!hasMoved || !order.terms || !provider.onlyCharges) return {};

  const period = await periodOfOrder(tx, order, order.terms, fact);
  const before = await followOrder(tx, wallet, order, order.terms, period, fact);
  if (before && order.subscriptionId && !touched?.has(order.subscriptionId))
    touched?.set(order.subscriptionId, before);
  return { subscriptionId: order.subscriptionId, periods: [period] };
}
