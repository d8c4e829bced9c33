import { z } from 'zod';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { integerFrom, parseInput } from '../../../platform/input.js';
import { accountOf } from '../credits/wallets.js';
import { currencyCode, type Money } from '../money.js';
import type { PaymentProvider } from '../providers/provider.js';
import { atProvider, providerKey, providerThatCan } from '../providers/registry.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { changeCard, listCards } from './cards.js';
import { customerIdAt, detailsOf, knownCustomerId, returnUrl, updateDetails } from './customers.js';

async function balanceAt(
  ctx: Context,
  provider: PaymentProvider,
  tenantId: string,
): Promise<Money | null> {
  const customerId = await knownCustomerId(ctx, provider, tenantId);
  return (
    (customerId ? await atProvider(ctx, () => provider.balance?.read(customerId)) : null) ?? null
  );
}

async function forOwnCustomer<Result>(
  ctx: Context,
  provider: PaymentProvider,
  call: (customerId: string) => Promise<Result> | undefined,
) {
  const { tenantId } = requireMember(ctx);
  return atProvider(ctx, async () => call(await customerIdAt(ctx, provider, tenantId)));
}

export const customerResolvers: Resolvers = {
  Query: {
    billingDetails: (_, __, ctx) => detailsOf(ctx, requireMember(ctx).tenantId),
    paymentMethods: (_, { provider }, ctx) => listCards(ctx, provider),
    customerBalance: async (_, { provider }, ctx) =>
      balanceAt(
        ctx,
        await providerThatCan(ctx, 'CUSTOMER_BALANCE', provider),
        requireMember(ctx).tenantId,
      ),
  },
  Mutation: {
    billingDetailsUpdate: async (_, { input }, ctx) => ({
      billingDetails: await updateDetails(ctx, input),
    }),
    paymentMethodDefaultSet: async (_, { input }, ctx) => ({
      paymentMethods: await changeCard(ctx, input, 'makeDefault'),
    }),
    paymentMethodRemove: async (_, { input }, ctx) => ({
      paymentMethods: await changeCard(ctx, input, 'remove'),
    }),

    async billingPortalCreate(_, { input }, ctx) {
      const provider = await providerThatCan(ctx, 'PORTAL', input.provider);
      const { href } = returnUrl(ctx, 'returnUrl', input.returnUrl);
      return {
        url: await forOwnCustomer(ctx, provider, (customerId) =>
          provider.portalUrl?.(customerId, href),
        ),
      };
    },

    async paymentMethodSetupCreate(_, { input }, ctx) {
      const provider = await providerThatCan(ctx, 'CLIENT_TOKEN', input.provider);
      return {
        clientSecret: await forOwnCustomer(ctx, provider, (customerId) =>
          provider.setUpPaymentMethod?.(customerId),
        ),
      };
    },

    async customerBalanceAdjust(_, { input }, ctx) {
      const tenantId = await accountOf(ctx, input.tenantId);
      const money = parseInput(
        z.object({ amount: integerFrom(-1e10, 1e10), currency: currencyCode }),
        input,
      );
      const provider = await providerThatCan(ctx, 'CUSTOMER_BALANCE');
      await atProvider(ctx, async () =>
        provider.balance?.adjust(
          await customerIdAt(ctx, provider, tenantId),
          money,
          providerKey(tenantId, 'balance', input),
        ),
      );
      return { customerBalance: await balanceAt(ctx, provider, tenantId) };
    },
  },
};
