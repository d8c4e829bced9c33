import type { IncomingHttpHeaders } from 'node:http';
import type { Context, Platform } from '../../../platform/context.js';
import { UserError } from '../../../platform/errors.js';
import { toStorableText } from '../../../platform/input.js';
import type { Coupon } from '../catalog/catalog-schema.js';
import type { Plan, Price, Product } from '../catalog/catalog.entities.js';
import type { Money } from '../money.js';
import type { Invoice, Order } from '../payments/payment.entities.js';
import type {
  BillingDetails,
  PaymentCapability,
  PaymentProviderName,
} from '../resolver-types.generated.js';
import type { PlanSubscription } from '../subscriptions/subscription.entity.js';
import type { Card, Facts, Lookup } from './facts.js';

export interface Notice {
  /** Null if the provider sends the same thing again for each new fact, so that no repeat may be dropped. */
  id: string | null;
  type: string;
  /** What to read. Null for an event of no concern. */
  subject: Lookup | null;
}

export type Discount = { coupon: Coupon } | { promotionCode: string };

/** A price as a provider needs it, with its metered companions. */
export interface ExternalPrice {
  id: string;
  meters: string[];
}

export interface Sale {
  order: Order;
  customerId: string;
  /** Set for a subscription that the provider bills. */
  price?: ExternalPrice;
  /** The provider's ids for the lines' prices, where it has them. */
  linePrices: (string | undefined)[];
  flow: 'checkout' | 'card' | 'invoice';
  successUrl: string;
  cancelUrl: string;
  /** A stored card or a mandate to charge, without the buyer. */
  paymentMethodId?: string | null;
  paymentMethodNonce?: string | null;
}

export type SubscriptionChange =
  | { type: 'price'; price: ExternalPrice; quantity: number; prorate: boolean }
  | { type: 'schedule'; price: ExternalPrice; quantity: number }
  | { type: 'unschedule' | 'resume' | 'anchor' }
  | { type: 'cancel'; isNow: boolean }
  | { type: 'trialEnd'; at: Date }
  | { type: 'discount'; discount: Discount };

export interface Preview {
  amount: number;
  lines: { description: string; amount: number }[];
}

export interface MeterReport {
  id: string;
  meter: string;
  amount: number;
  createdAt: Date;
}

/**
 * A way to pay. A method throws a `UserError` when the provider has refused, and so has done nothing.
 * After any other error it may have acted, so a repeat with the same `key` or order must not act again.
 */
export interface PaymentProvider {
  readonly name: PaymentProviderName;
  readonly capabilities: readonly PaymentCapability[];
  /** Whether reading a customer tells of all that is theirs. */
  readonly readsWholeCustomers?: boolean;
  /** Whether it only charges amounts, leaving tax, coupons and subscriptions to us. */
  readonly onlyCharges?: boolean;

  /** A harmless call that fails unless its settings are right. */
  ping(): Promise<unknown>;
  /** Null if the webhook is not the provider's. */
  verify(body: Buffer, headers: IncomingHttpHeaders): Notice | null | Promise<Notice | null>;
  read(ctx: Context, lookup: Lookup): Promise<Facts>;
  /** What may have begun without an order of ours. */
  discover?(): Promise<Lookup[]>;

  /** Without it, the tenant's own id stands for the customer. */
  createCustomer?(tenantId: string, details: BillingDetails, key: string): Promise<string>;
  updateCustomer?(customerId: string, details: BillingDetails): Promise<void>;
  /** Whether the customer can be charged without going through checkout. */
  findMandate?(customerId: string): Promise<string | undefined>;

  /** Gives the id under which the order can be read, and what the buyer needs next. */
  sell?(sale: Sale): Promise<{ id: string; url?: string | null; clientSecret?: string | null }>;
  /** Gives the refund's id if that, and not the payment, is what must be read to see it. */
  refund?(invoice: Invoice, amount: number, key: string): Promise<string | undefined>;
  /** Null if the provider has no PDF of it. */
  pdfUrl?(invoice: Invoice): Promise<string | null>;
  changeSubscription?(
    subscription: PlanSubscription,
    change: SubscriptionChange,
    key: string,
  ): Promise<void>;
  /** What a change of price would charge now or, with none, the next invoice. */
  preview?(
    subscription: PlanSubscription,
    change?: SubscriptionChange & { type: 'price' },
  ): Promise<Preview>;
  reportUsage?(customerId: string, report: MeterReport): Promise<void>;
  portalUrl?(customerId: string, returnUrl: string): Promise<string>;
  setUpPaymentMethod?(customerId: string): Promise<string>;

  readonly prices?: {
    holds(price: Price): boolean;
    create(price: Price, item: Plan | Product, key: string): Promise<string>;
    read(id: string): Promise<(Money & { isActive: boolean; name?: string }) | null>;
    archive(id: string): Promise<void>;
    rename?(id: string, item: Plan | Product): Promise<void>;
  };
  readonly cards?: {
    list(customerId: string): Promise<Card[]>;
    makeDefault(customerId: string, id: string): Promise<void>;
    remove(id: string): Promise<void>;
  };
  readonly balance?: {
    read(customerId: string): Promise<Money | null>;
    adjust(customerId: string, money: Money, key: string): Promise<void>;
  };
}

export type ProviderSource = Pick<Platform, 'environment' | 'publicUrl' | 'clock'>;

export function paymentDeclined(): UserError {
  return new UserError('PAYMENT_DECLINED', 'The payment was declined. Try another way to pay.', {
    status: 402,
  });
}

export function providerRefused(cause: string): UserError {
  return new UserError(
    'PROVIDER_REFUSED',
    `The payment provider refused this: ${toStorableText(cause).slice(0, 300)}`,
  );
}

export function notSupported({ name }: Pick<PaymentProvider, 'name'>, what: string): UserError {
  return new UserError('NOT_SUPPORTED_BY_PROVIDER', `${name} cannot do this: ${what}.`);
}
