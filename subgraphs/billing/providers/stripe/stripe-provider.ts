import { errorMessage } from '../../../../platform/errors.js';
import { daysAfter } from '../../plans/months.js';
import type { BillingDetails, TaxId } from '../../resolver-types.generated.js';
import { providerRefused, type PaymentProvider, type ProviderSource } from '../provider.js';
import {
  allOf,
  fromStripeAmount,
  idOf,
  refusing,
  secondsOf,
  stripeOf,
  toStripeAmount,
} from './stripe-client.js';
import { listStripeCards, readCustomer } from './stripe-facts.js';
import { meterEventName, stripePrices } from './stripe-prices.js';
import { createSession, createStripeInvoice } from './stripe-sales.js';
import { changeStripeSubscription, previewStripeInvoice } from './stripe-subscriptions.js';
import { verifyStripeEvent } from './stripe-webhooks.js';

const DISCOVERY_DAYS = 3;

function customerFields({ name, email, address, isTaxExempt }: BillingDetails) {
  return {
    name: name ?? '',
    email: email ?? '',
    tax_exempt: isTaxExempt ? 'exempt' : 'none',
    address: address
      ? {
          line1: address.line1,
          line2: address.line2 ?? '',
          city: address.city,
          postal_code: address.postalCode ?? '',
          state: address.state ?? '',
          country: address.country,
        }
      : '',
  } as const;
}

export function stripeProvider(source: ProviderSource): PaymentProvider {
  const stripe = stripeOf(source);
  return {
    name: 'STRIPE',
    ping: () => stripe.charges.list({ limit: 1 }),
    capabilities: [
      'CHECKOUT',
      'SUBSCRIPTIONS',
      'CARD_PAYMENTS',
      'TRIALS',
      'PLAN_CHANGES',
      'SCHEDULED_CHANGES',
      'CANCEL',
      'RESUME',
      'BILLING_ANCHOR',
      'COUPONS',
      'PROMOTION_CODES',
      'METERS',
      'REFUNDS',
      'INVOICES',
      'PORTAL',
      'PAYMENT_METHODS',
      'CUSTOMER_BALANCE',
      'CLIENT_TOKEN',
    ],
    readsWholeCustomers: true,
    prices: stripePrices(stripe),

    verify: (body, headers) => verifyStripeEvent(source, body, headers['stripe-signature']),
    read: (_, lookup) => readCustomer(stripe, lookup),

    async discover() {
      const recent = await allOf(
        stripe.subscriptions.list({
          limit: 100,
          created: { gte: secondsOf(daysAfter(source.clock.now(), -DISCOVERY_DAYS)) },
        }),
      );
      return recent
        .filter(({ metadata }) => metadata.atelier_tenant_id)
        .map(({ customer }) => ({ kind: 'customer', id: idOf(customer) ?? '' }));
    },

    async createCustomer(tenantId, details, idempotencyKey) {
      const params = {
        ...customerFields(details),
        tax_id_data: [...details.taxIds],
        metadata: { atelier_tenant_id: tenantId },
      };
      return (await refusing(stripe.customers.create(params, { idempotencyKey }))).id;
    },

    async updateCustomer(id, details) {
      const before = await allOf(stripe.customers.listTaxIds(id));
      const lacks = (others: readonly TaxId[]) => (taxId: TaxId) =>
        !others.some(({ type, value }) => type === taxId.type && value === taxId.value);
      for (const taxId of details.taxIds.filter(lacks(before)))
        await refusing(stripe.customers.createTaxId(id, { ...taxId }));
      for (const taxId of before.filter(lacks(details.taxIds)))
        await stripe.customers.deleteTaxId(id, taxId.id);
      await refusing(stripe.customers.update(id, customerFields(details)));
    },

    sell: (sale) =>
      refusing<{ id: string }>(
        (sale.flow === 'checkout' ? createSession : createStripeInvoice)(source, sale),
      ),

    async refund({ refundHandle: charge, currency }, amount, idempotencyKey) {
      if (!charge) throw providerRefused('nothing was charged for this invoice');
      await refusing(
        stripe.refunds.create(
          { charge, amount: toStripeAmount({ amount, currency }) },
          { idempotencyKey },
        ),
      );
      return undefined;
    },

    pdfUrl: async ({ externalId: id }) =>
      id.startsWith('in_') ? ((await stripe.invoices.retrieve(id)).invoice_pdf ?? null) : null,
    changeSubscription: async ({ externalId: id }, change, key) =>
      void (await refusing(changeStripeSubscription(stripe, id, change, key))),
    preview: ({ externalId: id }, change) => refusing(previewStripeInvoice(stripe, id, change)),

    async reportUsage(customerId, { id, meter, amount, createdAt }) {
      const report = {
        event_name: meterEventName(meter),
        identifier: id,
        timestamp: secondsOf(createdAt),
        payload: { stripe_customer_id: customerId, value: String(amount) },
      };
      await stripe.billing.meterEvents.create(report).catch((error: unknown) => {
        if (!/already exists/i.test(errorMessage(error))) throw error;
      });
    },

    portalUrl: async (customer, url) =>
      (await refusing(stripe.billingPortal.sessions.create({ customer, return_url: url }))).url,
    setUpPaymentMethod: async (customer) =>
      (await refusing(stripe.setupIntents.create({ customer, usage: 'off_session' })))
        .client_secret ?? '',

    cards: {
      list: (customer) => listStripeCards(stripe, customer),
      remove: async (id) => void (await refusing(stripe.paymentMethods.detach(id))),
      async makeDefault(customer, id) {
        await refusing(
          stripe.customers.update(customer, { invoice_settings: { default_payment_method: id } }),
        );
        // A subscription's own card would come before the customer's.
        for (const subscription of await allOf(stripe.subscriptions.list({ customer }))) {
          await refusing(
            stripe.subscriptions.update(subscription.id, { default_payment_method: id }),
          );
        }
      },
    },

    // Stripe's balance is what the customer owes, so a credit is negative there.
    balance: {
      async read(id) {
        const customer = await stripe.customers.retrieve(id);
        if (customer.deleted || !customer.currency) return null;
        return {
          currency: customer.currency.toUpperCase(),
          amount: fromStripeAmount(0 - customer.balance, customer.currency),
        };
      },
      async adjust(id, money, idempotencyKey) {
        await refusing(
          stripe.customers.createBalanceTransaction(
            id,
            { amount: -toStripeAmount(money), currency: money.currency.toLowerCase() },
            { idempotencyKey },
          ),
        );
      },
    },
  };
}
