import { In } from 'typeorm';
import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { UserError } from '../../../platform/errors.js';
import { integerFrom, invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import type { Plan } from '../catalog/catalog.entities.js';
import { offeredPlanPrice } from '../catalog/catalog.loaders.js';
import { lockAccount } from '../credits/wallets.js';
import { customerIdAt, returnUrl } from '../customers/customers.js';
import { plansOfTenant } from '../entitlements/entitlements.js';
import { daysAfter } from '../plans/months.js';
import type { Discount, PaymentProvider } from '../providers/provider.js';
import { atProvider, providerThatCan } from '../providers/registry.js';
import type { CheckoutCreateInput } from '../resolver-types.generated.js';
import { billedSeats } from '../subscriptions/seats.js';
import { isOver } from '../subscriptions/status.js';
import { PlanSubscription } from '../subscriptions/subscription.entity.js';
import { priceCart, requireResource } from './cart.js';
import { alreadyRedeemed, discountForCode, nameOfDiscount, redeemedBy } from './discounts.js';
import { insertOrder, placeOrder, sendOrder, type NewOrder } from './orders.js';
import { Order } from './payment.entities.js';

const planInput = z.object({
  quantity: integerFrom(1, 1000).default(1),
  name: requiredText(50).nullish(),
});

export async function requireEligible(
  ctx: Context,
  tenantId: string,
  { id, key, requires, waitDays }: Plan,
): Promise<void> {
  if (
    requires.length > 0 &&
    !(await plansOfTenant(ctx, tenantId)).some((plan) => requires.includes(plan.key))
  ) {
    throw new UserError(
      'PLAN_REQUIRED',
      `${key} needs one of these plans: ${requires.join(', ')}.`,
    );
  }
  for (const { endedAt, status, entitledUntil, startedAt } of await ctx.db.findBy(
    PlanSubscription,
    { tenantId, planId: id },
  )) {
    const hasRun = status === 'ENDED' && entitledUntil && entitledUntil > startedAt;
    const opensAt = hasRun && daysAfter(endedAt ?? entitledUntil, waitDays);
    if (opensAt && opensAt > ctx.clock.now())
      throw new UserError(
        'PLAN_WAIT',
        `${key} can be taken again from ${opensAt.toISOString().slice(0, 10)}.`,
      );
  }
}

async function planOrder(
  tx: Transaction,
  provider: PaymentProvider,
  input: CheckoutCreateInput,
): Promise<NewOrder> {
  const { tenantId } = requireMember(tx);
  const given = parseInput(planInput, input);
  const { plan, price } = await offeredPlanPrice(tx, input.plan ?? '', input.priceId);
  const subjectId =
    input.resourceId == null ? tenantId : await requireResource(tx, 'Event', input.resourceId);
  const name = given.name ?? (plan.isAddOn ? plan.key : 'default');

  const earlier = await tx.db.findBy(PlanSubscription, { tenantId });
  // One that is past due has no entitlements left, but its provider still bills it.
  if (
    earlier.some(
      (it) =>
        it.subjectId === subjectId &&
        it.name === name &&
        it.state !== 'INCOMPLETE' &&
        !isOver(it, tx.clock.now()),
    )
  ) {
    throw new UserError(
      'ALREADY_SUBSCRIBED',
      `There is a subscription named ${name} already. Change or cancel that.`,
    );
  }
  await requireEligible(tx, tenantId, plan);

  const hasTrial =
    input.withTrial !== false &&
    plan.trialDays > 0 &&
    provider.capabilities.includes('TRIALS') &&
    !earlier.some((it) => it.beganAsTrial);
  const quantity = plan.isPerSeat ? await billedSeats(tx, tenantId, plan) : given.quantity;
  return {
    tenantId,
    currency: price.currency,
    lines: [{ description: plan.name, amount: price.amount * quantity, quantity }],
    terms: {
      priceId: price.id,
      quantity,
      name,
      subjectId,
      trial: hasTrial ? { days: plan.trialDays, needsCard: plan.trialNeedsCard } : undefined,
    },
  };
}

export async function createCheckout(ctx: Context, input: CheckoutCreateInput): Promise<Order> {
  const { tenantId } = requireMember(ctx);
  const { items, promotionCode, paymentMethodNonce } = input;
  if ((input.plan == null) === (items == null)) throw invalidInput([], 'Give a plan or items.');
  const provider = await providerThatCan(ctx, items ? 'CHECKOUT' : 'SUBSCRIPTIONS', input.provider);
  const [success, cancel] = [
    returnUrl(ctx, 'successUrl', input.successUrl),
    returnUrl(ctx, 'cancelUrl', input.cancelUrl ?? input.successUrl),
  ];

  const order = await placeOrder(
    ctx,
    { operation: 'checkoutCreate', input, tenantId },
    async (tx) => {
      await lockAccount(tx, tenantId);
      const values = items
        ? { tenantId, ...(await priceCart(tx, items, input.currency)) }
        : await planOrder(tx, provider, input);
      const discount =
        promotionCode == null
          ? null
          : await discountForCode(tx, provider, promotionCode, values.currency);
      if (discount) await requireUnused(tx, tenantId, discount);
      return insertOrder(tx, provider, { ...values, discount });
    },
  );

  success.searchParams.set('order', order.id);
  const mayUseMandate =
    order.terms && !input.forceCheckout && !paymentMethodNonce && 'findMandate' in provider;
  const paymentMethodId = mayUseMandate
    ? await atProvider(ctx, async () =>
        provider.findMandate?.(await customerIdAt(ctx, provider, tenantId)),
      )
    : undefined;
  return sendOrder(ctx, order, {
    successUrl: success.href,
    cancelUrl: cancel.href,
    paymentMethodId,
    paymentMethodNonce,
  });
}

/** An open order counts too, or a tenant could open many with one code and then pay them all. */
async function requireUnused(tx: Transaction, tenantId: string, discount: Discount): Promise<void> {
  const name = nameOfDiscount(discount);
  if ((await redeemedBy(tx, tenantId)).includes(name)) throw alreadyRedeemed();
  const open = await tx.db.findBy(Order, { tenantId, status: In(['OPEN', 'PENDING']) });
  const other = open.find((order) => order.discount && nameOfDiscount(order.discount) === name);
  if (other)
    throw new UserError(
      'CODE_IN_USE',
      'An order that is still open has this code. Finish that one.',
      { payload: { order: other } },
    );
}
