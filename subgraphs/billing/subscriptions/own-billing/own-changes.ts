import { In } from 'typeorm';
import type { Context, Transaction } from '../../../../platform/context.js';
import { updateRow } from '../../../../platform/database/rows.js';
import { transaction } from '../../../../platform/database/transaction.js';
import { UserError } from '../../../../platform/errors.js';
import type { Wallet } from '../../credits/credit.entities.js';
import { lockAccount } from '../../credits/wallets.js';
import { insertOrder, sendOrder } from '../../payments/orders.js';
import { Order, type Terms } from '../../payments/payment.entities.js';
import {
  notSupported,
  paymentDeclined,
  type PaymentProvider,
  type SubscriptionChange,
} from '../../providers/provider.js';
import { refreshSubscription } from '../refresh.js';
import { PlanSubscription } from '../subscription.entity.js';
import { swapOrder, type OwnSubscription } from './charges.js';

export function unsettledOrderOf(
  { db }: Context,
  { tenantId, id }: PlanSubscription,
): Promise<Order | null> {
  return db.findOneBy(Order, { tenantId, subscriptionId: id, status: In(['OPEN', 'PENDING']) });
}

export function withLocked<Result>(
  ctx: Context,
  { id, tenantId }: PlanSubscription,
  work: (tx: Transaction, subscription: OwnSubscription, wallet: Wallet) => Promise<Result>,
): Promise<Result> {
  return transaction(ctx, async (tx) => {
    const wallet = await lockAccount(tx, tenantId);
    return work(
      tx,
      (await tx.db.findOneByOrFail(PlanSubscription, { id })) as OwnSubscription,
      wallet,
    );
  });
}

export async function updateOwn(
  tx: Transaction,
  wallet: Wallet,
  subscription: PlanSubscription,
  change: Partial<PlanSubscription>,
): Promise<void> {
  const before = { ...subscription };
  await refreshSubscription(
    tx,
    wallet,
    await updateRow(tx, PlanSubscription, subscription, change),
    before,
  );
}

export async function changeOwnSubscription(
  ctx: Context,
  provider: PaymentProvider,
  given: PlanSubscription,
  change: SubscriptionChange,
): Promise<void> {
  if (change.type === 'price') return swapNow(ctx, provider, given, change);
  await withLocked(ctx, given, (tx, subscription, wallet) => {
    const update = (values: Partial<PlanSubscription>) =>
      updateOwn(tx, wallet, subscription, values);
    switch (change.type) {
      case 'schedule':
        return update({ scheduledPriceId: change.price.id });
      case 'unschedule':
        return update({ scheduledPriceId: null });
      case 'resume':
        return update({ cancelAt: null });
      case 'cancel':
        return update(
          change.isNow
            ? { state: 'ENDED', endedAt: tx.clock.now() }
            : { cancelAt: subscription.periodEndsAt },
        );
      case 'discount':
        return update({ mandate: { ...subscription.mandate, discount: change.discount } });
      default:
        throw notSupported(provider, change.type);
    }
  });
}

/** The subscription changes when the order is paid, so a declined one leaves it as it was. */
async function swapNow(
  ctx: Context,
  provider: PaymentProvider,
  given: PlanSubscription,
  change: SubscriptionChange & { type: 'price' },
): Promise<void> {
  if (!change.prorate) throw notSupported(provider, 'a change now without proration');
  const order = await withLocked(ctx, given, async (tx, subscription) => {
    const open = await unsettledOrderOf(tx, subscription);
    // A repeat of the same change takes up its order, instead of paying again.
    const isSame = ({ priceId, quantity }: Pick<Terms, 'priceId' | 'quantity'>) =>
      priceId === change.price.id && quantity === change.quantity;
    if (open?.terms && isSame(open.terms)) return open;
    if (isSame(subscription)) return null;
    if (open || subscription.mandate.paidUntil <= tx.clock.now().getTime())
      throw new UserError(
        'PAYMENT_PENDING',
        'A payment for this subscription is under way. Try again once it has settled.',
      );
    return insertOrder(tx, provider, await swapOrder(tx, subscription, change));
  });
  if (
    order &&
    (await sendOrder(ctx, order, { paymentMethodId: given.mandate?.id })).status === 'FAILED'
  )
    throw paymentDeclined();
}
