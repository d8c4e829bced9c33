import { systemContext, type Context, type Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { query, queryOne, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { isId } from '../../../platform/ids.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import { listPlans, listPrices } from '../catalog/catalog.loaders.js';
import { listLinks } from '../catalog/provider-prices.js';
import type { Wallet } from '../credits/credit.entities.js';
import { lockWallet } from '../credits/wallets.js';
import { rememberCards } from '../customers/cards.js';
import { linkCustomer } from '../customers/customers.js';
import { nameOfDiscount, redeem } from '../payments/discounts.js';
import { Order } from '../payments/payment.entities.js';
import type { Facts, Lookup } from '../providers/facts.js';
import type { PaymentProvider } from '../providers/provider.js';
import type { OrderStatus } from '../resolver-types.generated.js';
import { refreshSubscription, type Before } from '../subscriptions/refresh.js';
import { endDuplicatesTask } from '../subscriptions/repair-tasks.js';
import { PlanSubscription } from '../subscriptions/subscription.entity.js';
import { applyPayment } from './apply-payment.js';
import { applySubscription } from './apply-subscription.js';

/** One reading of a provider, as it concerns one tenant, whose wallet is locked. */
export interface Reading {
  provider: PaymentProvider;
  ticket: number;
  wallet: Wallet;
}

export function syncFrom(ctx: Context, provider: PaymentProvider, lookup: Lookup): Promise<void> {
  return recordFacts(ctx, provider, () => provider.read(systemContext(ctx, ctx), lookup));
}

/**
 * The one way in for all that providers say. The ticket is taken before the reading, so of two that
 * overlap, the one that began later wins, whichever is recorded first.
 */
export async function recordFacts(
  ctx: Context,
  provider: PaymentProvider,
  read: () => Promise<Facts>,
): Promise<void> {
  const { ticket } = await queryOne<{ ticket: number }>(
    ctx,
    sql`SELECT nextval('billing.tickets') AS ticket`,
  );
  const facts = await read();
  for (const [tenantId, own] of await byTenant(ctx, provider, facts)) {
    await transaction(ctx, async (tx) => {
      const wallet = await lockWallet(tx, { tenantId });
      if (wallet) await applyFacts(tx, { provider, ticket, wallet }, own);
    });
  }
}

/** Our own rows say whose a fact is, before its metadata does. What is nobody's is not ours. */
async function byTenant(
  ctx: Context,
  { name: provider }: PaymentProvider,
  facts: Facts,
): Promise<Map<string, Facts>> {
  const { customerId, subscriptions = [], payments = [], orders = [], cards } = facts;
  const orderIds = [
    ...[...subscriptions, ...payments].map(({ orderId }) => orderId),
    ...orders.map(({ id }) => id),
  ].filter((id) => id && isId(id));
  const externalIds = [
    customerId,
    ...subscriptions.map(({ id }) => id),
    ...payments.flatMap(({ id, subscriptionId }) => [id, subscriptionId]),
  ];
  const ofProvider = sql`provider = ${provider} AND external_id = ANY(${externalIds})`;
  const known = await query<{ id: string; tenantId: string }>(
    ctx,
    sql`SELECT id::text, tenant_id FROM billing.orders WHERE provider = ${provider} AND id = ANY(${orderIds})
        UNION ALL SELECT external_id, tenant_id FROM billing.subscriptions WHERE ${ofProvider}
        UNION ALL SELECT external_id, tenant_id FROM billing.invoices WHERE ${ofProvider}
        UNION ALL SELECT external_id, tenant_id FROM billing.customers WHERE ${ofProvider}`,
  );
  const owners = new Map<string | undefined, string | undefined>(
    known.map(({ id, tenantId }) => [id, tenantId]),
  );
  for (const { id, orderId, tenantId } of subscriptions)
    owners.set(id, owners.get(id) ?? owners.get(orderId) ?? tenantId ?? owners.get(customerId));
  for (const { id, orderId, subscriptionId, tenantId } of payments) {
    owners.set(
      id,
      owners.get(id) ??
        owners.get(subscriptionId) ??
        owners.get(orderId) ??
        tenantId ??
        owners.get(customerId),
    );
  }

  const tenantIds = new Set([...owners.values()].filter((id) => id !== undefined));
  return new Map(
    [...tenantIds].map((tenantId) => {
      const isOwn = ({ id }: { id: string }) => owners.get(id) === tenantId;
      const hasCustomer = (owners.get(customerId) ?? tenantId) === tenantId;
      return [
        tenantId,
        {
          subscriptions: subscriptions.filter(isOwn),
          payments: payments.filter(isOwn),
          orders: orders.filter(isOwn),
          ...(hasCustomer && { customerId, cards }),
        },
      ];
    }),
  );
}

async function applyFacts(
  tx: Transaction,
  reading: Reading,
  { customerId, subscriptions = [], payments = [], orders = [], cards }: Facts,
): Promise<void> {
  const { provider, wallet } = reading;
  if (customerId) await linkCustomer(tx, provider.name, customerId, wallet.tenantId);
  if (customerId && cards) await rememberCards(tx, wallet.tenantId, customerId, cards);
  for (const { id, status } of orders)
    await moveOrder(tx, await tx.db.findOneByOrFail(Order, { id }), status);

  const touched: Touched = new Map();
  for (const fact of subscriptions) await applySubscription(tx, reading, fact, touched);
  for (const fact of payments.toSorted((a, b) => a.issuedAt.getTime() - b.issuedAt.getTime()))
    await applyPayment(tx, reading, fact, { touched });
  // Last, so that a change and the invoice for it are seen together.
  for (const [id, before] of touched)
    await refreshSubscription(
      tx,
      wallet,
      await tx.db.findOneByOrFail(PlanSubscription, { id }),
      before,
    );
}

/** The subscriptions that a reading has changed, each as it was before, if that is not how its row still is. */
export type Touched = Map<string, Before | undefined>;

/** Says whether it changed. A completed order stays completed. */
export async function moveOrder(
  tx: Transaction,
  order: Order,
  status: OrderStatus,
): Promise<boolean> {
  if (order.status === status || order.status === 'COMPLETED' || status === 'OPEN') return false;
  await updateRow(tx, Order, order, { status });
  if (status === 'COMPLETED' && order.discount)
    await redeem(tx, order.tenantId, nameOfDiscount(order.discount));
  if (status === 'COMPLETED' && order.terms && !order.terms.period) {
    const { subjectId, name } = order.terms;
    await enqueue(tx, endDuplicatesTask, { tenantId: order.tenantId, subjectId, name });
  }
  return true;
}

export async function orderNamed(
  tx: Transaction,
  { provider, wallet }: Reading,
  id?: string,
): Promise<Order | null> {
  return id && isId(id)
    ? tx.db.findOneBy(Order, { id, tenantId: wallet.tenantId, provider: provider.name })
    : null;
}

/** Our id for a price that a provider names. Undefined for one that is not in the catalog. */
export async function recurringPriceId(
  ctx: Context,
  { name }: Pick<PaymentProvider, 'name'>,
  named?: string,
): Promise<string | undefined> {
  const [links, prices, plans] = await Promise.all([
    listLinks(ctx),
    listPrices(ctx),
    listPlans(ctx),
  ]);
  const id =
    links.find(({ provider, externalId }) => provider === name && externalId === named)?.priceId ??
    named;
  return prices.find(
    (price) => price.id === id && !price.meter && plans.some((plan) => plan.id === price.itemId),
  )?.id;
}
