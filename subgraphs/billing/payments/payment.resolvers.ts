import { requireMember } from '../../../platform/access/principal.js';
import { paginate } from '../../../platform/database/paging.js';
import { findScoped, requireScoped, scoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { walletOf } from '../credits/credit.loaders.js';
import { configuredProviders } from '../providers/registry.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { replayEvent } from '../sync/inbox.js';
import { PaymentEvent } from '../sync/payment-event.entity.js';
import { createCheckout } from './checkout.js';
import { confirmOrder } from './orders.js';
import { Invoice, numberOf, Order, type Line } from './payment.entities.js';
import { createInvoice, payByCard, payWithCredits, syncInAppPurchases } from './payments.js';
import { createRefund } from './refunds.js';
import { recordUsdcPayment, verifyUsdcPayment } from './usdc-payments.js';

const whileOpen = (order: Order, value: string | null) => (order.status === 'OPEN' ? value : null);

export function linesIn(currency: string, lines: Line[]) {
  return lines.map(({ description, amount }) => ({ description, total: { amount, currency } }));
}

export const paymentResolvers: Resolvers = {
  Query: {
    paymentProviders: (_, __, ctx) => configuredProviders(ctx),
    order: (_, { id }, ctx) => findScoped(ctx, Order, id),
    invoices: (_, page, ctx) => paginate(scoped(ctx, Invoice), page, { by: 'issuedAt' }),
    paymentEvents: (_, { status, ...page }, { db }) => {
      const rows = db.createQueryBuilder(PaymentEvent, 'row');
      return paginate(status ? rows.where('row.status = :status', { status }) : rows, page);
    },
  },
  Mutation: {
    checkoutCreate: async (_, { input }, ctx) => ({ order: await createCheckout(ctx, input) }),
    async paymentCreate(_, { input }, ctx) {
      const order =
        input.method === 'CARD'
          ? await payByCard(ctx, input)
          : await payWithCredits(ctx, input).then(() => null);
      return {
        order,
        creditBalance: await walletOf(ctx, { tenantId: requireMember(ctx).tenantId }),
      };
    },
    orderConfirm: async (_, { input }, ctx) => ({
      order: await confirmOrder(ctx, await requireScoped(ctx, Order, input.id)),
    }),
    invoiceCreate: async (_, { input }, ctx) => ({ order: await createInvoice(ctx, input) }),
    refundCreate: async (_, { input }, ctx) => ({ invoice: await createRefund(ctx, input) }),
    paymentEventReplay: async (_, { input }, ctx) => ({
      paymentEvent: await replayEvent(ctx, input.id),
    }),
    creditsSync: (_, { input }, ctx) => syncInAppPurchases(ctx, input),
    async usdcPaymentCreate(_, { input }, ctx) {
      const payment = await verifyUsdcPayment(ctx, input);
      const { id } = await transaction(ctx, (tx) => recordUsdcPayment(tx, payment));
      return { invoice: await findScoped(ctx, Invoice, id) };
    },
  },
  Order: {
    total: (order) => order,
    url: (order) => whileOpen(order, order.url),
    clientSecret: (order) => whileOpen(order, order.clientSecret),
  },
  Invoice: {
    number: numberOf,
    tenant: ({ tenantId }) => ({ id: tenantId }),
    total: (invoice) => invoice,
    tax: ({ tax, currency }) => ({ amount: tax, currency }),
    refunded: ({ refunded, currency }) => ({ amount: refunded, currency }),
    refundPending: ({ refundPending, currency }) => ({ amount: refundPending, currency }),
    disputed: ({ disputed, currency }) => ({ amount: disputed, currency }),
    lines: ({ currency, lines }) => linesIn(currency, lines),
    pdfUrl: ({ id }, _, { publicUrl }) => `${publicUrl}/api/invoices/${id}/pdf`,
  },
};
