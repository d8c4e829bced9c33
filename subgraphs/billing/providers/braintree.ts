import braintree from 'braintree';
import { z } from 'zod';
import { invalidInput } from '../../../platform/input.js';
import { valueAt } from '../../../platform/json.js';
import { sha256 } from '../../../platform/secrets.js';
import { fromDecimal, sum, toDecimal } from '../money.js';
import {
  paymentDeclined,
  providerRefused,
  type PaymentProvider,
  type ProviderSource,
} from './provider.js';
import { externalId, instant } from './rest.js';
import { providerSettings } from './settings.js';

const CHARGED = ['submitted_for_settlement', 'settling', 'settled', 'settlement_confirmed'];
const WAITING = ['authorizing', 'authorized', 'settlement_pending'];
/** A charge that had gone through, and whose money is not coming after all. */
const UNDONE = ['voided', 'settlement_declined'];

// The SDK's published types lack several of its fields, so its answers are read through these.
const braintreeTransaction = z.object({
  id: z.string(),
  status: z.string(),
  amount: z.string(),
  currencyIsoCode: z.string(),
  orderId: z.string().nullish(),
  createdAt: instant,
  refundedTransactionId: z.string().nullish(),
  refundIds: z.array(z.string()).default([]),
  disputes: z.array(z.object({ status: z.string(), amountDisputed: z.string() })).default([]),
  creditCard: z.object({ token: z.string().nullish() }).optional(),
  paypalAccount: z.object({ token: z.string().nullish() }).optional(),
});

const identified = z.object({ id: externalId });
const notification = z.object({
  kind: z.string(),
  transaction: identified.optional(),
  dispute: z.object({ transaction: identified }).optional(),
});

function openGateway(source: ProviderSource): braintree.BraintreeGateway {
  const settings = providerSettings(source);
  let environment =
    settings.BRAINTREE_ENVIRONMENT === 'sandbox'
      ? braintree.Environment.Sandbox
      : braintree.Environment.Production;
  if (settings.BRAINTREE_BASE_URL) {
    const { hostname: host, port, protocol } = new URL(settings.BRAINTREE_BASE_URL);
    environment = new braintree.Environment(
      host,
      port,
      settings.BRAINTREE_BASE_URL,
      protocol === 'https:',
      host,
      port,
    );
  }
  const gateway = new braintree.BraintreeGateway({
    environment,
    merchantId: settings.BRAINTREE_MERCHANT_ID ?? '',
    publicKey: settings.BRAINTREE_PUBLIC_KEY,
    privateKey: settings.BRAINTREE_PRIVATE_KEY,
  });
  Object.assign(gateway.config, { timeout: settings.ATELIER_PAYMENT_TIMEOUT_SECONDS * 1000 });
  return gateway;
}

function accepted<Result extends { success: boolean; message: string }>(result: Result): Result {
  if (result.success) return result;
  // A refusal that has a transaction got as far as the bank.
  throw valueAt(result, ['transaction']) ? paymentDeclined() : providerRefused(result.message);
}

export function braintreeProvider(source: ProviderSource): PaymentProvider {
  const gateway = openGateway(source);
  const find = async (id: string) => braintreeTransaction.parse(await gateway.transaction.find(id));

  return {
    name: 'BRAINTREE',
    ping: async () => accepted(await gateway.clientToken.generate({})),
    capabilities: [
      'CHECKOUT',
      'SUBSCRIPTIONS',
      'CARD_PAYMENTS',
      'PLAN_CHANGES',
      'SCHEDULED_CHANGES',
      'CANCEL',
      'RESUME',
      'COUPONS',
      'REFUNDS',
      'CLIENT_TOKEN',
    ],
    onlyCharges: true,

    async verify(body) {
      const form = new URLSearchParams(body.toString());
      const payload = form.get('bt_payload') ?? '';
      try {
        const { kind, transaction, dispute } = notification.parse(
          await gateway.webhookNotification.parse(form.get('bt_signature') ?? '', payload),
        );
        const id = (dispute?.transaction ?? transaction)?.id;
        // A notification has no id of its own.
        return { id: sha256(payload), type: kind, subject: id ? { kind: 'payment', id } : null };
      } catch {
        return null;
      }
    },

    async read(_, { id }) {
      const named = await find(id);
      const sale = named.refundedTransactionId ? await find(named.refundedTransactionId) : named;
      const { status, currencyIsoCode: currency, createdAt } = sale;
      const amount = fromDecimal(sale.amount, currency);
      const refunds = (await Promise.all(sale.refundIds.map(find))).filter((refund) =>
        [...CHARGED, ...WAITING].includes(refund.status),
      );
      const disputes = sale.disputes.filter((dispute) => dispute.status !== 'won');
      return {
        payments: [
          {
            id: sale.id,
            orderId: sale.orderId ?? undefined,
            currency,
            amount,
            subtotal: amount,
            issuedAt: createdAt,
            paidAt: createdAt,
            isUnderWay: true,
            status: CHARGED.includes(status)
              ? 'PAID'
              : WAITING.includes(status)
                ? 'PENDING'
                : 'FAILED',
            refunded: UNDONE.includes(status)
              ? amount
              : sum(refunds.map((refund) => fromDecimal(refund.amount, currency))),
            disputed: sum(disputes.map((dispute) => fromDecimal(dispute.amountDisputed, currency))),
            mandateId: sale.creditCard?.token ?? sale.paypalAccount?.token,
          },
        ],
      };
    },

    createCustomer: async () => accepted(await gateway.customer.create({})).customer.id,
    setUpPaymentMethod: async (customerId) =>
      accepted(await gateway.clientToken.generate({ customerId })).clientToken,

    async findMandate(customerId) {
      const { paymentMethods = [] } = await gateway.customer.find(customerId);
      return paymentMethods.find((method) => valueAt(method, ['default']))?.token;
    },

    async sell({ order, customerId, paymentMethodId, paymentMethodNonce }) {
      // A sale names no currency, so the wrong account would charge 900 dollars for 900 yen.
      const merchantAccountId = providerSettings(source).BRAINTREE_MERCHANT_ACCOUNTS?.get(
        order.currency,
      );
      if (!merchantAccountId)
        throw providerRefused(`the operator has no merchant account for ${order.currency}`);
      if (!paymentMethodNonce && !paymentMethodId)
        throw invalidInput(['paymentMethodNonce'], 'is required by Braintree');
      const sale = {
        customerId,
        merchantAccountId,
        amount: toDecimal(order),
        orderId: order.id,
        apiRequestKey: order.id,
        ...(paymentMethodNonce
          ? { paymentMethodNonce }
          : { paymentMethodToken: paymentMethodId ?? '', transactionSource: 'recurring' as const }),
        options: { submitForSettlement: true, storeInVaultOnSuccess: order.terms !== null },
      };
      return { id: accepted(await gateway.transaction.sale(sale)).transaction.id };
    },

    async refund({ externalId: id, currency }, amount, apiRequestKey) {
      const options = { amount: toDecimal({ amount, currency }), apiRequestKey };
      accepted(await gateway.transaction.refund(id, options as unknown as string));
      return undefined;
    },
  };
}
