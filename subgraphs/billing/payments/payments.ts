import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { transaction } from '../../../platform/database/transaction.js';
import { newId } from '../../../platform/ids.js';
import { integerFrom, invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import { walletOf } from '../credits/credit.loaders.js';
import { availableIn, spendCredits } from '../credits/holds.js';
import { accountOf, lockAccount } from '../credits/wallets.js';
import { requireOwnCard } from '../customers/cards.js';
import { currencyCode } from '../money.js';
import { atProvider, providerThatCan } from '../providers/registry.js';
import type {
  CreditsSyncInput,
  InvoiceCreateInput,
  PaymentCreateInput,
} from '../resolver-types.generated.js';
import { syncFrom } from '../sync/record-facts.js';
import { itemInCart, priceCart } from './cart.js';
import { deliverGoods } from './goods.js';
import { insertOrder, placeOrder, sendOrder } from './orders.js';
import { Invoice, type Order } from './payment.entities.js';

export async function payWithCredits(ctx: Context, input: PaymentCreateInput): Promise<void> {
  const { tenantId } = requireMember(ctx);
  await transaction(ctx, (tx) =>
    idempotent(tx, { operation: 'paymentCreate', input }, async () => {
      const { product, quantity, goods } = await itemInCart(tx, input);
      if (!product.creditPrice)
        throw invalidInput(['method'], `${product.key} cannot be paid from credits`);
      const id = newId();
      await spendCredits(tx, {
        tenantId,
        amount: product.creditPrice * quantity,
        purposeId: id,
        description: product.name,
      });
      await deliverGoods(tx, await lockAccount(tx, tenantId), {
        key: id,
        lines: [{ description: product.name, amount: 0, quantity, goods }],
        boughtAt: tx.clock.now(),
      });
      return id;
    }),
  );
}

export async function payByCard(ctx: Context, input: PaymentCreateInput): Promise<Order> {
  const { tenantId } = requireMember(ctx);
  const { paymentMethodId, paymentMethodNonce } = input;
  const provider = await providerThatCan(ctx, 'CARD_PAYMENTS', input.provider);
  if (paymentMethodId != null)
    await requireOwnCard(ctx, provider.name, paymentMethodId, 'paymentMethodId');
  const order = await placeOrder(ctx, { operation: 'paymentCreate', input, tenantId }, async (tx) =>
    insertOrder(tx, provider, { tenantId, ...(await priceCart(tx, [input], input.currency)) }),
  );
  return sendOrder(ctx, order, { flow: 'card', paymentMethodId, paymentMethodNonce });
}

export async function createInvoice(ctx: Context, input: InvoiceCreateInput): Promise<Order> {
  const tenantId = await accountOf(ctx, input.tenantId);
  const { currency, ...line } = parseInput(
    z.object({ description: requiredText(), amount: integerFrom(1, 1e10), currency: currencyCode }),
    input,
  );
  const provider = await providerThatCan(ctx, 'INVOICES', input.provider);
  const order = await placeOrder(ctx, { operation: 'invoiceCreate', input, tenantId }, (tx) =>
    insertOrder(tx, provider, { tenantId, currency, lines: [line] }),
  );
  return sendOrder(ctx, order, { flow: 'invoice' });
}

/** Nothing that the phone says is used, but to tell it how it compares with what RevenueCat and the ledger say. */
export async function syncInAppPurchases(
  ctx: Context,
  { transactionId, cachedBalance }: CreditsSyncInput,
) {
  const { tenantId } = requireMember(ctx);
  const provider = await providerThatCan(ctx, 'IN_APP_PURCHASES', 'REVENUECAT');
  await atProvider(ctx, () => syncFrom(ctx, provider, { kind: 'customer', id: tenantId }));
  const creditBalance = await walletOf(ctx, { tenantId });
  return {
    creditBalance,
    serverTime: ctx.clock.now(),
    isPurchaseGranted:
      transactionId == null
        ? null
        : await ctx.db.existsBy(Invoice, {
            tenantId,
            provider: provider.name,
            externalId: transactionId,
            status: 'PAID',
          }),
    isCacheStale: cachedBalance == null ? null : cachedBalance !== availableIn(creditBalance),
  };
}
