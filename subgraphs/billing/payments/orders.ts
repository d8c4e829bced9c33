import type { Context, Transaction } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import type { Price } from '../catalog/catalog.entities.js';
import { listPrices, metersOf, planPriceById } from '../catalog/catalog.loaders.js';
import { externalPriceId } from '../catalog/provider-prices.js';
import { customerIdAt } from '../customers/customers.js';
import { sum } from '../money.js';
import type { ExternalPrice, PaymentProvider, Sale } from '../providers/provider.js';
import { atProvider, isRefusal, providerNamed, requireCapability } from '../providers/registry.js';
import { recordFacts, syncFrom } from '../sync/record-facts.js';
import { ifStillUnsent } from './order-turns.js';
import { ownTotals } from './own-totals.js';
import { Order } from './payment.entities.js';

export type NewOrder = Pick<Order, 'tenantId' | 'currency' | 'lines'> & Partial<Order>;

export async function insertOrder(
  tx: Transaction,
  provider: PaymentProvider,
  values: NewOrder,
): Promise<Order> {
  const { amount, tax, lines } =
    provider.onlyCharges && values.amount === undefined
      ? await ownTotals(tx, values.tenantId, values.lines, values.discount)
      : { tax: 0, amount: sum(values.lines.map((line) => line.amount)), ...values };
  return insertRow(tx, Order, {
    terms: null,
    discount: null,
    subscriptionId: null,
    externalId: null,
    url: null,
    clientSecret: null,
    ...values,
    provider: provider.name,
    status: 'OPEN',
    amount,
    tax,
    lines,
  });
}

export async function externalPriceOf(
  ctx: Context,
  provider: PaymentProvider,
  price: Price,
): Promise<ExternalPrice> {
  const meters = await metersOf(ctx, price);
  if (meters.length > 0) requireCapability(provider, 'METERS');
  return {
    id: await externalPriceId(ctx, provider, price),
    meters: await Promise.all(meters.map((meter) => externalPriceId(ctx, provider, meter))),
  };
}

type Delivery = Partial<
  Pick<Sale, 'flow' | 'successUrl' | 'cancelUrl' | 'paymentMethodId' | 'paymentMethodNonce'>
>;

/**
 * Takes a committed order to its provider, unless it is there already, and reads back what came of it.
 * The order's id is the provider's idempotency key, so sending it twice charges once.
 */
export async function sendOrder(ctx: Context, order: Order, delivery: Delivery): Promise<Order> {
  const provider = await providerNamed(ctx, order.provider);
  if (
    order.status === 'OPEN' &&
    order.amount === 0 &&
    provider.onlyCharges &&
    (!order.terms || order.subscriptionId || delivery.paymentMethodId)
  ) {
    await settleWithoutCharge(ctx, provider, order, delivery.paymentMethodId);
  } else if (order.status === 'OPEN' && !order.externalId) {
    await ifStillUnsent(ctx, order, () => sell(ctx, provider, order, delivery));
  }
  // Its webhook will come, so a reading that fails here loses nothing.
  return confirmOrder(ctx, order).catch(() => order);
}

async function sell(
  ctx: Context,
  provider: PaymentProvider,
  order: Order,
  delivery: Delivery,
): Promise<void> {
  try {
    const sold = await atProvider(ctx, async () =>
      provider.sell?.(await saleOf(ctx, provider, order, delivery)),
    );
    await updateRow(ctx, Order, order, {
      externalId: sold?.id,
      url: sold?.url,
      clientSecret: sold?.clientSecret,
    });
  } catch (error) {
    if (isRefusal(error))
      await ctx.db.update(Order, { id: order.id, status: 'OPEN' }, { status: 'FAILED' });
    throw error;
  }
}

async function saleOf(
  ctx: Context,
  provider: PaymentProvider,
  order: Order,
  delivery: Delivery,
): Promise<Sale> {
  const prices = await listPrices(ctx);
  const linePrices = order.lines.map(async ({ priceId }) => {
    const price = prices.find(({ id }) => id === priceId);
    return price && provider.prices?.holds(price)
      ? externalPriceId(ctx, provider, price)
      : undefined;
  });
  return {
    flow: 'checkout',
    successUrl: ctx.publicUrl,
    cancelUrl: ctx.publicUrl,
    ...delivery,
    order,
    linePrices: await Promise.all(linePrices),
    customerId: await customerIdAt(ctx, provider, order.tenantId),
    price: order.terms
      ? await externalPriceOf(ctx, provider, (await planPriceById(ctx, order.terms.priceId)).price)
      : undefined,
  };
}

/** A coupon or carried money covers it all, and no provider takes a charge of nothing. */
function settleWithoutCharge(
  ctx: Context,
  provider: PaymentProvider,
  { id, currency }: Order,
  mandateId?: string | null,
): Promise<void> {
  const payment = {
    id,
    orderId: id,
    currency,
    amount: 0,
    subtotal: 0,
    status: 'PAID',
    issuedAt: ctx.clock.now(),
    mandateId,
  } as const;
  return recordFacts(ctx, provider, () => Promise.resolve({ payments: [payment] }));
}

export async function confirmOrder(ctx: Context, { id }: Order): Promise<Order> {
  const { provider, externalId } = await ctx.db.findOneByOrFail(Order, { id });
  if (externalId)
    await atProvider(ctx, async () =>
      syncFrom(ctx, await providerNamed(ctx, provider), { kind: 'order', id: externalId }),
    );
  return ctx.db.findOneByOrFail(Order, { id });
}

/** Commits an order once for each idempotency key. */
export async function placeOrder(
  ctx: Context,
  request: { operation: string; input: { idempotencyKey?: string | null }; tenantId: string },
  make: (tx: Transaction) => Promise<Order>,
): Promise<Order> {
  const id = await transaction(ctx, (tx) =>
    idempotent(tx, request, async () => (await make(tx)).id),
  );
  const order = await ctx.db.findOneByOrFail(Order, { id });
  if (order.status === 'FAILED')
    throw new UserError(
      'ORDER_FAILED',
      'The order of this idempotency key has failed. Use a new key.',
    );
  return order;
}
