// Generated from schema/ by `npm run generate`. Do not edit.
import type { Page } from '../../platform/database/paging.js';
import type { Json } from '../../platform/json.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Event as EventModel, Job as JobModel, Tenant as TenantModel, Plan as PlanModel, Price as PriceModel, Product as ProductModel, CreditEntry as CreditEntryModel, CreditBalance as CreditBalanceModel, Benefit as BenefitModel, Entitlements as EntitlementsModel, Money as MoneyModel, Invoice as InvoiceModel, Order as OrderModel, PlanSubscription as PlanSubscriptionModel, PaymentEvent as PaymentEventModel } from './models.js';
import type { Context } from '../../platform/context.js';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Amount: { input: number; output: number; }
  CalendarDate: { input: string; output: string; }
  DateTime: { input: Date; output: Date; }
  JSON: { input: Json; output: unknown; }
};

export type AccessLevel =
  | 'ADMIN'
  | 'GUEST'
  | 'MEMBER'
  | 'OPERATOR'
  | 'OWNER';

export type Address = {
  readonly city: Scalars['String']['output'];
  readonly country: Scalars['String']['output'];
  readonly line1: Scalars['String']['output'];
  readonly line2?: Maybe<Scalars['String']['output']>;
  readonly postalCode?: Maybe<Scalars['String']['output']>;
  readonly state?: Maybe<Scalars['String']['output']>;
};

export type AddressInput = {
  readonly city: Scalars['String']['input'];
  readonly country: Scalars['String']['input'];
  readonly line1: Scalars['String']['input'];
  readonly line2?: InputMaybe<Scalars['String']['input']>;
  readonly postalCode?: InputMaybe<Scalars['String']['input']>;
  readonly state?: InputMaybe<Scalars['String']['input']>;
};

export type Benefit = {
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly features: ReadonlyArray<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly limits: ReadonlyArray<Limit>;
  readonly name: Scalars['String']['output'];
  readonly resourceId?: Maybe<Scalars['ID']['output']>;
};

export type BenefitPayload = {
  readonly benefit?: Maybe<Benefit>;
};

export type BillingDetails = {
  readonly address?: Maybe<Address>;
  readonly email?: Maybe<Scalars['String']['output']>;
  readonly isTaxExempt: Scalars['Boolean']['output'];
  readonly name?: Maybe<Scalars['String']['output']>;
  readonly taxIds: ReadonlyArray<TaxId>;
};

export type BillingDetailsPayload = {
  readonly billingDetails?: Maybe<BillingDetails>;
};

export type BillingDetailsUpdateInput = {
  readonly address?: InputMaybe<AddressInput>;
  readonly email?: InputMaybe<Scalars['String']['input']>;
  readonly isTaxExempt?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly taxIds?: InputMaybe<ReadonlyArray<TaxIdInput>>;
  readonly tenantId?: InputMaybe<Scalars['ID']['input']>;
};

export type BillingInterval =
  | 'DAY'
  | 'MONTH'
  | 'WEEK'
  | 'YEAR';

export type BillingPortalCreateInput = {
  readonly provider?: InputMaybe<PaymentProviderName>;
  readonly returnUrl?: InputMaybe<Scalars['String']['input']>;
};

export type BillingPortalPayload = {
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type CancellationOffer = {
  readonly key: Scalars['String']['output'];
  readonly kind: CancellationOfferKind;
  readonly title: Scalars['String']['output'];
};

export type CancellationOfferAcceptInput = {
  readonly id: Scalars['ID']['input'];
  readonly offer: Scalars['String']['input'];
};

export type CancellationOfferKind =
  | 'COUPON'
  | 'EXTRA_DAYS'
  | 'PROMOTION_CODE';

export type CartItemInput = {
  readonly product: Scalars['String']['input'];
  readonly quantity?: Scalars['Int']['input'];
  readonly resourceId?: InputMaybe<Scalars['ID']['input']>;
};

export type CheckoutCreateInput = {
  readonly cancelUrl?: InputMaybe<Scalars['String']['input']>;
  readonly currency?: InputMaybe<Scalars['String']['input']>;
  readonly forceCheckout?: Scalars['Boolean']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly items?: InputMaybe<ReadonlyArray<CartItemInput>>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly paymentMethodNonce?: InputMaybe<Scalars['String']['input']>;
  readonly plan?: InputMaybe<Scalars['String']['input']>;
  readonly priceId?: InputMaybe<Scalars['ID']['input']>;
  readonly promotionCode?: InputMaybe<Scalars['String']['input']>;
  readonly provider?: InputMaybe<PaymentProviderName>;
  readonly quantity?: Scalars['Int']['input'];
  readonly resourceId?: InputMaybe<Scalars['ID']['input']>;
  readonly successUrl?: InputMaybe<Scalars['String']['input']>;
  readonly withTrial?: Scalars['Boolean']['input'];
};

export type CreditAmount = {
  readonly amount: Scalars['Int']['output'];
  readonly type: Scalars['String']['output'];
};

export type CreditBalance = {
  readonly available: Scalars['Int']['output'];
  readonly byType: ReadonlyArray<CreditAmount>;
  readonly held: Scalars['Int']['output'];
};

export type CreditEntry = {
  readonly amount: Scalars['Int']['output'];
  readonly balanceAfter: Scalars['Int']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly description: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly kind: CreditEntryKind;
};

export type CreditEntryConnection = {
  readonly edges: ReadonlyArray<CreditEntryEdge>;
  readonly nodes: ReadonlyArray<CreditEntry>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type CreditEntryEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: CreditEntry;
};

export type CreditEntryKind =
  | 'ADJUSTMENT'
  | 'CONSUMPTION'
  | 'EXPIRATION'
  | 'GRANT'
  | 'PURCHASE'
  | 'REFUND';

export type CreditGrantInput = {
  readonly amount: Scalars['Int']['input'];
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly tenantId: Scalars['ID']['input'];
  readonly type?: InputMaybe<Scalars['String']['input']>;
  readonly userId?: InputMaybe<Scalars['ID']['input']>;
};

export type CreditGrantPayload = {
  readonly entry?: Maybe<CreditEntry>;
  readonly tenant?: Maybe<Tenant>;
};

export type CreditUsageDay = {
  readonly credits: Scalars['Int']['output'];
  readonly startsAt: Scalars['DateTime']['output'];
};

export type CreditsSyncInput = {
  readonly cachedBalance?: InputMaybe<Scalars['Int']['input']>;
  readonly transactionId?: InputMaybe<Scalars['String']['input']>;
};

export type CreditsSyncPayload = {
  readonly creditBalance?: Maybe<CreditBalance>;
  readonly isCacheStale?: Maybe<Scalars['Boolean']['output']>;
  readonly isPurchaseGranted?: Maybe<Scalars['Boolean']['output']>;
  readonly serverTime?: Maybe<Scalars['DateTime']['output']>;
};

export type CustomerBalanceAdjustInput = {
  readonly amount: Scalars['Amount']['input'];
  readonly currency: Scalars['String']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly tenantId: Scalars['ID']['input'];
};

export type CustomerBalancePayload = {
  readonly customerBalance?: Maybe<Money>;
};

export type DeletionPayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
};

export type EntitlementGrantInput = {
  readonly expiresAt?: InputMaybe<Scalars['DateTime']['input']>;
  readonly features?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly limits?: InputMaybe<Scalars['JSON']['input']>;
  readonly name: Scalars['String']['input'];
  readonly resourceId?: InputMaybe<Scalars['ID']['input']>;
  readonly tenantId: Scalars['ID']['input'];
};

export type EntitlementRevokeInput = {
  readonly id: Scalars['ID']['input'];
};

export type Entitlements = {
  readonly features: ReadonlyArray<Scalars['String']['output']>;
  readonly limits: ReadonlyArray<Limit>;
};

export type Event = {
  readonly id: Scalars['ID']['output'];
  readonly packages?: Maybe<ReadonlyArray<Benefit>>;
};

export type Invoice = {
  readonly disputed: Money;
  readonly id: Scalars['ID']['output'];
  readonly issuedAt: Scalars['DateTime']['output'];
  readonly lines: ReadonlyArray<InvoiceLine>;
  readonly number: Scalars['String']['output'];
  readonly pdfUrl: Scalars['String']['output'];
  readonly provider: PaymentProviderName;
  readonly refundPending: Money;
  readonly refunded: Money;
  readonly status: InvoiceStatus;
  readonly tax: Money;
  readonly tenant?: Maybe<Tenant>;
  readonly total: Money;
};

export type InvoiceConnection = {
  readonly edges: ReadonlyArray<InvoiceEdge>;
  readonly nodes: ReadonlyArray<Invoice>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type InvoiceCreateInput = {
  readonly amount: Scalars['Amount']['input'];
  readonly currency: Scalars['String']['input'];
  readonly description: Scalars['String']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly provider?: InputMaybe<PaymentProviderName>;
  readonly tenantId: Scalars['ID']['input'];
};

export type InvoiceEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Invoice;
};

export type InvoiceLine = {
  readonly description: Scalars['String']['output'];
  readonly total: Money;
};

export type InvoicePayload = {
  readonly invoice?: Maybe<Invoice>;
};

export type InvoiceStatus =
  | 'FAILED'
  | 'MISMATCHED'
  | 'PAID'
  | 'PENDING';

export type Job = {
  readonly creditsCharged?: Maybe<Scalars['Int']['output']>;
  readonly creditsHeld?: Maybe<Scalars['Int']['output']>;
  readonly id: Scalars['ID']['output'];
};

export type Limit = {
  readonly key: Scalars['String']['output'];
  readonly maximum?: Maybe<Scalars['Float']['output']>;
  readonly minimum?: Maybe<Scalars['Float']['output']>;
};

export type Money = {
  readonly amount: Scalars['Amount']['output'];
  readonly currency: Scalars['String']['output'];
  readonly decimal: Scalars['String']['output'];
};

export type Mutation = {
  readonly billingDetailsUpdate?: Maybe<BillingDetailsPayload>;
  readonly billingPortalCreate?: Maybe<BillingPortalPayload>;
  readonly cancellationOfferAccept?: Maybe<PlanSubscriptionPayload>;
  readonly checkoutCreate?: Maybe<OrderPayload>;
  readonly creditGrant?: Maybe<CreditGrantPayload>;
  readonly creditsSync?: Maybe<CreditsSyncPayload>;
  readonly customerBalanceAdjust?: Maybe<CustomerBalancePayload>;
  readonly entitlementGrant?: Maybe<BenefitPayload>;
  readonly entitlementRevoke?: Maybe<BenefitPayload>;
  readonly invoiceCreate?: Maybe<OrderPayload>;
  readonly orderConfirm?: Maybe<OrderPayload>;
  readonly paymentCreate?: Maybe<PaymentCreatePayload>;
  readonly paymentEventReplay?: Maybe<PaymentEventPayload>;
  readonly paymentMethodDefaultSet?: Maybe<PaymentMethodsPayload>;
  readonly paymentMethodRemove?: Maybe<PaymentMethodsPayload>;
  readonly paymentMethodSetupCreate?: Maybe<PaymentMethodSetupPayload>;
  readonly planAssign?: Maybe<PlanAssignPayload>;
  readonly planCreate?: Maybe<PlanPayload>;
  readonly planDelete?: Maybe<DeletionPayload>;
  readonly planSubscriptionAnchorReset?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionCancel?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionChange?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionChangeCancel?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionDiscountApply?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionQuantityUpdate?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionResume?: Maybe<PlanSubscriptionPayload>;
  readonly planSubscriptionTrialExtend?: Maybe<PlanSubscriptionPayload>;
  readonly planUpdate?: Maybe<PlanPayload>;
  readonly refundCreate?: Maybe<InvoicePayload>;
  readonly usageRecord?: Maybe<UsagePayload>;
  readonly usdcPaymentCreate?: Maybe<InvoicePayload>;
};


export type MutationBillingDetailsUpdateArgs = {
  input: BillingDetailsUpdateInput;
};


export type MutationBillingPortalCreateArgs = {
  input?: BillingPortalCreateInput;
};


export type MutationCancellationOfferAcceptArgs = {
  input: CancellationOfferAcceptInput;
};


export type MutationCheckoutCreateArgs = {
  input: CheckoutCreateInput;
};


export type MutationCreditGrantArgs = {
  input: CreditGrantInput;
};


export type MutationCreditsSyncArgs = {
  input?: CreditsSyncInput;
};


export type MutationCustomerBalanceAdjustArgs = {
  input: CustomerBalanceAdjustInput;
};


export type MutationEntitlementGrantArgs = {
  input: EntitlementGrantInput;
};


export type MutationEntitlementRevokeArgs = {
  input: EntitlementRevokeInput;
};


export type MutationInvoiceCreateArgs = {
  input: InvoiceCreateInput;
};


export type MutationOrderConfirmArgs = {
  input: OrderConfirmInput;
};


export type MutationPaymentCreateArgs = {
  input: PaymentCreateInput;
};


export type MutationPaymentEventReplayArgs = {
  input: PaymentEventReplayInput;
};


export type MutationPaymentMethodDefaultSetArgs = {
  input: PaymentMethodInput;
};


export type MutationPaymentMethodRemoveArgs = {
  input: PaymentMethodInput;
};


export type MutationPaymentMethodSetupCreateArgs = {
  input?: PaymentMethodSetupCreateInput;
};


export type MutationPlanAssignArgs = {
  input: PlanAssignInput;
};


export type MutationPlanCreateArgs = {
  input: PlanCreateInput;
};


export type MutationPlanDeleteArgs = {
  input: PlanDeleteInput;
};


export type MutationPlanSubscriptionAnchorResetArgs = {
  input: PlanSubscriptionAnchorResetInput;
};


export type MutationPlanSubscriptionCancelArgs = {
  input: PlanSubscriptionCancelInput;
};


export type MutationPlanSubscriptionChangeArgs = {
  input: PlanSubscriptionChangeInput;
};


export type MutationPlanSubscriptionChangeCancelArgs = {
  input: PlanSubscriptionInput;
};


export type MutationPlanSubscriptionDiscountApplyArgs = {
  input: PlanSubscriptionDiscountApplyInput;
};


export type MutationPlanSubscriptionQuantityUpdateArgs = {
  input: PlanSubscriptionQuantityUpdateInput;
};


export type MutationPlanSubscriptionResumeArgs = {
  input: PlanSubscriptionInput;
};


export type MutationPlanSubscriptionTrialExtendArgs = {
  input: PlanSubscriptionTrialExtendInput;
};


export type MutationPlanUpdateArgs = {
  input: PlanUpdateInput;
};


export type MutationRefundCreateArgs = {
  input: RefundCreateInput;
};


export type MutationUsageRecordArgs = {
  input: UsageRecordInput;
};


export type MutationUsdcPaymentCreateArgs = {
  input: UsdcPaymentInput;
};

export type Order = {
  readonly clientSecret?: Maybe<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly provider: PaymentProviderName;
  readonly status: OrderStatus;
  readonly total: Money;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type OrderConfirmInput = {
  readonly id: Scalars['ID']['input'];
};

export type OrderPayload = {
  readonly order?: Maybe<Order>;
};

export type OrderStatus =
  | 'COMPLETED'
  | 'FAILED'
  | 'OPEN'
  | 'PENDING';

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

export type PaymentCapability =
  | 'BILLING_ANCHOR'
  | 'CANCEL'
  | 'CARD_PAYMENTS'
  | 'CHECKOUT'
  | 'CLIENT_TOKEN'
  | 'COUPONS'
  | 'CUSTOMER_BALANCE'
  | 'INVOICES'
  | 'IN_APP_PURCHASES'
  | 'METERS'
  | 'PAYMENT_METHODS'
  | 'PLAN_CHANGES'
  | 'PORTAL'
  | 'PROMOTION_CODES'
  | 'REFUNDS'
  | 'RESUME'
  | 'SCHEDULED_CHANGES'
  | 'SUBSCRIPTIONS'
  | 'TRANSFERS'
  | 'TRIALS';

export type PaymentCreateInput = {
  readonly currency?: InputMaybe<Scalars['String']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly method: PaymentKind;
  readonly paymentMethodId?: InputMaybe<Scalars['ID']['input']>;
  readonly paymentMethodNonce?: InputMaybe<Scalars['String']['input']>;
  readonly product: Scalars['String']['input'];
  readonly provider?: InputMaybe<PaymentProviderName>;
  readonly quantity?: Scalars['Int']['input'];
  readonly resourceId?: InputMaybe<Scalars['ID']['input']>;
};

export type PaymentCreatePayload = {
  readonly creditBalance?: Maybe<CreditBalance>;
  readonly order?: Maybe<Order>;
};

export type PaymentEvent = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly error?: Maybe<Scalars['String']['output']>;
  readonly externalId: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly provider: PaymentProviderName;
  readonly status: PaymentEventStatus;
  readonly type: Scalars['String']['output'];
};

export type PaymentEventConnection = {
  readonly edges: ReadonlyArray<PaymentEventEdge>;
  readonly nodes: ReadonlyArray<PaymentEvent>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type PaymentEventEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: PaymentEvent;
};

export type PaymentEventPayload = {
  readonly paymentEvent?: Maybe<PaymentEvent>;
};

export type PaymentEventReplayInput = {
  readonly id: Scalars['ID']['input'];
};

export type PaymentEventStatus =
  | 'FAILED'
  | 'IGNORED'
  | 'PENDING'
  | 'PROCESSED';

export type PaymentKind =
  | 'CARD'
  | 'CREDITS';

export type PaymentMethod = {
  readonly brand: Scalars['String']['output'];
  readonly expiresAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isDefault: Scalars['Boolean']['output'];
  readonly last4: Scalars['String']['output'];
};

export type PaymentMethodInput = {
  readonly id: Scalars['ID']['input'];
  readonly provider?: InputMaybe<PaymentProviderName>;
};

export type PaymentMethodSetupCreateInput = {
  readonly provider?: InputMaybe<PaymentProviderName>;
};

export type PaymentMethodSetupPayload = {
  readonly clientSecret?: Maybe<Scalars['String']['output']>;
};

export type PaymentMethodsPayload = {
  readonly paymentMethods?: Maybe<ReadonlyArray<PaymentMethod>>;
};

export type PaymentProvider = {
  readonly capabilities: ReadonlyArray<PaymentCapability>;
  readonly name: PaymentProviderName;
};

export type PaymentProviderName =
  | 'BRAINTREE'
  | 'MOLLIE'
  | 'PADDLE'
  | 'PAYPAL'
  | 'REVENUECAT'
  | 'STRIPE'
  | 'USDC';

export type Plan = {
  readonly description: Scalars['String']['output'];
  readonly features: ReadonlyArray<Scalars['String']['output']>;
  readonly graceDays: Scalars['Int']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isAddOn: Scalars['Boolean']['output'];
  readonly isArchived: Scalars['Boolean']['output'];
  readonly isDefault: Scalars['Boolean']['output'];
  readonly isPerSeat: Scalars['Boolean']['output'];
  readonly key: Scalars['String']['output'];
  readonly limits: ReadonlyArray<Limit>;
  readonly monthlyCredits: Scalars['Int']['output'];
  readonly monthlyCreditsByType: ReadonlyArray<CreditAmount>;
  readonly name: Scalars['String']['output'];
  readonly prices: ReadonlyArray<Price>;
  readonly requires: ReadonlyArray<Scalars['String']['output']>;
  readonly subscriberCount?: Maybe<Scalars['Int']['output']>;
  readonly trialDays: Scalars['Int']['output'];
  readonly waitDays: Scalars['Int']['output'];
};

export type PlanAssignInput = {
  readonly plan: Scalars['String']['input'];
  readonly resourceId?: InputMaybe<Scalars['ID']['input']>;
  readonly tenantId: Scalars['ID']['input'];
};

export type PlanAssignPayload = {
  readonly plan?: Maybe<Plan>;
  readonly tenant?: Maybe<Tenant>;
};

export type PlanChangePreview = {
  readonly dueNow: Money;
  readonly effectiveAt: Scalars['DateTime']['output'];
  readonly recurring: Money;
  readonly timing: PlanChangeTiming;
};

export type PlanChangeTiming =
  | 'NOW'
  | 'PERIOD_END';

export type PlanCreateInput = {
  readonly definition: Scalars['JSON']['input'];
  readonly isAddOn?: Scalars['Boolean']['input'];
  readonly key: Scalars['String']['input'];
};

export type PlanDeleteInput = {
  readonly key: Scalars['String']['input'];
};

export type PlanPayload = {
  readonly plan?: Maybe<Plan>;
};

export type PlanSubscription = {
  readonly cancellationOffers?: Maybe<ReadonlyArray<CancellationOffer>>;
  readonly endsAt?: Maybe<Scalars['DateTime']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly periodEndsAt: Scalars['DateTime']['output'];
  readonly periodStartsAt: Scalars['DateTime']['output'];
  readonly plan?: Maybe<Plan>;
  readonly price?: Maybe<Price>;
  readonly provider: PaymentProviderName;
  readonly quantity: Scalars['Int']['output'];
  readonly resourceId?: Maybe<Scalars['ID']['output']>;
  readonly scheduledPlan?: Maybe<Plan>;
  readonly scheduledPrice?: Maybe<Price>;
  readonly status: PlanSubscriptionStatus;
  readonly tenant?: Maybe<Tenant>;
  readonly trialEndsAt?: Maybe<Scalars['DateTime']['output']>;
  readonly upcomingInvoice?: Maybe<UpcomingInvoice>;
};

export type PlanSubscriptionAnchorResetInput = {
  readonly id: Scalars['ID']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

export type PlanSubscriptionCancelInput = {
  readonly id: Scalars['ID']['input'];
  readonly timing?: PlanChangeTiming;
};

export type PlanSubscriptionChangeInput = {
  readonly id: Scalars['ID']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly plan: Scalars['String']['input'];
  readonly priceId: Scalars['ID']['input'];
  readonly prorate?: Scalars['Boolean']['input'];
  readonly timing?: InputMaybe<PlanChangeTiming>;
};

export type PlanSubscriptionConnection = {
  readonly edges: ReadonlyArray<PlanSubscriptionEdge>;
  readonly nodes: ReadonlyArray<PlanSubscription>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type PlanSubscriptionDiscountApplyInput = {
  readonly id: Scalars['ID']['input'];
  readonly promotionCode: Scalars['String']['input'];
};

export type PlanSubscriptionEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: PlanSubscription;
};

export type PlanSubscriptionInput = {
  readonly id: Scalars['ID']['input'];
};

export type PlanSubscriptionPayload = {
  readonly planSubscription?: Maybe<PlanSubscription>;
};

export type PlanSubscriptionQuantityUpdateInput = {
  readonly id: Scalars['ID']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly quantity: Scalars['Int']['input'];
};

export type PlanSubscriptionStatus =
  | 'ACTIVE'
  | 'CANCELLED'
  | 'ENDED'
  | 'INCOMPLETE'
  | 'PAST_DUE'
  | 'TRIALING';

export type PlanSubscriptionTrialExtendInput = {
  readonly id: Scalars['ID']['input'];
  readonly trialEndsAt: Scalars['DateTime']['input'];
};

export type PlanUpdateInput = {
  readonly definition: Scalars['JSON']['input'];
  readonly key: Scalars['String']['input'];
};

export type Price = {
  readonly id: Scalars['ID']['output'];
  readonly interval?: Maybe<BillingInterval>;
  readonly meter?: Maybe<Scalars['String']['output']>;
  readonly money: Money;
};

export type Product = {
  readonly creditPrice?: Maybe<Scalars['Int']['output']>;
  readonly credits: ReadonlyArray<CreditAmount>;
  readonly description: Scalars['String']['output'];
  readonly features: ReadonlyArray<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly key: Scalars['String']['output'];
  readonly limits: ReadonlyArray<Limit>;
  readonly name: Scalars['String']['output'];
  readonly prices: ReadonlyArray<Price>;
  readonly resource?: Maybe<Scalars['String']['output']>;
  readonly validDays?: Maybe<Scalars['Int']['output']>;
};

export type Query = {
  readonly billingDetails?: Maybe<BillingDetails>;
  readonly creditBalance?: Maybe<CreditBalance>;
  readonly creditLedger?: Maybe<CreditEntryConnection>;
  readonly customerBalance?: Maybe<Money>;
  readonly entitlements?: Maybe<Entitlements>;
  readonly invoices?: Maybe<InvoiceConnection>;
  readonly order?: Maybe<Order>;
  readonly paymentEvents?: Maybe<PaymentEventConnection>;
  readonly paymentMethods?: Maybe<ReadonlyArray<PaymentMethod>>;
  readonly paymentProviders?: Maybe<ReadonlyArray<PaymentProvider>>;
  readonly planSubscriptionChangePreview?: Maybe<PlanChangePreview>;
  readonly planSubscriptions?: Maybe<PlanSubscriptionConnection>;
  readonly plans?: Maybe<ReadonlyArray<Plan>>;
  readonly products?: Maybe<ReadonlyArray<Product>>;
};


export type QueryCreditBalanceArgs = {
  wallet?: InputMaybe<WalletOwner>;
};


export type QueryCreditLedgerArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  wallet?: InputMaybe<WalletOwner>;
};


export type QueryCustomerBalanceArgs = {
  provider?: InputMaybe<PaymentProviderName>;
};


export type QueryInvoicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryOrderArgs = {
  id: Scalars['ID']['input'];
};


export type QueryPaymentEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<PaymentEventStatus>;
};


export type QueryPaymentMethodsArgs = {
  provider?: InputMaybe<PaymentProviderName>;
};


export type QueryPlanSubscriptionChangePreviewArgs = {
  input: PlanSubscriptionChangeInput;
};


export type QueryPlanSubscriptionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  plan?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<ReadonlyArray<PlanSubscriptionStatus>>;
};

export type RefundCreateInput = {
  readonly amount?: InputMaybe<Scalars['Amount']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly invoiceId: Scalars['ID']['input'];
};

export type TaxId = {
  readonly type: Scalars['String']['output'];
  readonly value: Scalars['String']['output'];
};

export type TaxIdInput = {
  readonly type: Scalars['String']['input'];
  readonly value: Scalars['String']['input'];
};

export type Tenant = {
  readonly benefits?: Maybe<ReadonlyArray<Benefit>>;
  readonly creditBalance?: Maybe<CreditBalance>;
  readonly creditLedger?: Maybe<CreditEntryConnection>;
  readonly creditUsage?: Maybe<ReadonlyArray<CreditUsageDay>>;
  readonly entitlements?: Maybe<Entitlements>;
  readonly id: Scalars['ID']['output'];
  readonly plan?: Maybe<Plan>;
  readonly usage?: Maybe<ReadonlyArray<Usage>>;
};


export type TenantCreditLedgerArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type TenantCreditUsageArgs = {
  days?: InputMaybe<Scalars['Int']['input']>;
};

export type UpcomingInvoice = {
  readonly issuesAt: Scalars['DateTime']['output'];
  readonly lines: ReadonlyArray<InvoiceLine>;
  readonly total: Money;
};

export type Usage = {
  readonly key: Scalars['String']['output'];
  readonly maximum?: Maybe<Scalars['Float']['output']>;
  readonly percent?: Maybe<Scalars['Float']['output']>;
  readonly remaining?: Maybe<Scalars['Float']['output']>;
  readonly used: Scalars['Float']['output'];
};

export type UsageOperation =
  | 'ADD'
  | 'RESET'
  | 'SET'
  | 'SUBTRACT';

export type UsagePayload = {
  readonly usage?: Maybe<Usage>;
};

export type UsageRecordInput = {
  readonly amount?: Scalars['Int']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly key: Scalars['String']['input'];
  readonly operation?: UsageOperation;
  readonly tenantId?: InputMaybe<Scalars['ID']['input']>;
};

export type UsdcPaymentInput = {
  readonly chainId: Scalars['Int']['input'];
  readonly signature: Scalars['String']['input'];
  readonly transactionHash: Scalars['String']['input'];
};

export type UserError = {
  readonly code: Scalars['String']['output'];
  readonly field?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly message: Scalars['String']['output'];
};

export type WalletOwner =
  | 'TENANT'
  | 'USER';



export type ResolverTypeWrapper<T> = Promise<T> | T;


export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;





/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AccessLevel: AccessLevel;
  Address: ResolverTypeWrapper<Address>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  AddressInput: AddressInput;
  Amount: ResolverTypeWrapper<Scalars['Amount']['output']>;
  Benefit: ResolverTypeWrapper<BenefitModel>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  BenefitPayload: ResolverTypeWrapper<Omit<BenefitPayload, 'benefit'> & { benefit?: Maybe<ResolversTypes['Benefit']> }>;
  BillingDetails: ResolverTypeWrapper<BillingDetails>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  BillingDetailsPayload: ResolverTypeWrapper<BillingDetailsPayload>;
  BillingDetailsUpdateInput: BillingDetailsUpdateInput;
  BillingInterval: BillingInterval;
  BillingPortalCreateInput: BillingPortalCreateInput;
  BillingPortalPayload: ResolverTypeWrapper<BillingPortalPayload>;
  CalendarDate: ResolverTypeWrapper<Scalars['CalendarDate']['output']>;
  CancellationOffer: ResolverTypeWrapper<CancellationOffer>;
  CancellationOfferAcceptInput: CancellationOfferAcceptInput;
  CancellationOfferKind: CancellationOfferKind;
  CartItemInput: CartItemInput;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  CheckoutCreateInput: CheckoutCreateInput;
  CreditAmount: ResolverTypeWrapper<CreditAmount>;
  CreditBalance: ResolverTypeWrapper<CreditBalanceModel>;
  CreditEntry: ResolverTypeWrapper<CreditEntryModel>;
  CreditEntryConnection: ResolverTypeWrapper<Page<ResolversParentTypes['CreditEntry']>>;
  CreditEntryEdge: ResolverTypeWrapper<Omit<CreditEntryEdge, 'node'> & { node: ResolversTypes['CreditEntry'] }>;
  CreditEntryKind: CreditEntryKind;
  CreditGrantInput: CreditGrantInput;
  CreditGrantPayload: ResolverTypeWrapper<Omit<CreditGrantPayload, 'entry' | 'tenant'> & { entry?: Maybe<ResolversTypes['CreditEntry']>, tenant?: Maybe<ResolversTypes['Tenant']> }>;
  CreditUsageDay: ResolverTypeWrapper<CreditUsageDay>;
  CreditsSyncInput: CreditsSyncInput;
  CreditsSyncPayload: ResolverTypeWrapper<Omit<CreditsSyncPayload, 'creditBalance'> & { creditBalance?: Maybe<ResolversTypes['CreditBalance']> }>;
  CustomerBalanceAdjustInput: CustomerBalanceAdjustInput;
  CustomerBalancePayload: ResolverTypeWrapper<Omit<CustomerBalancePayload, 'customerBalance'> & { customerBalance?: Maybe<ResolversTypes['Money']> }>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeletionPayload: ResolverTypeWrapper<DeletionPayload>;
  EntitlementGrantInput: EntitlementGrantInput;
  EntitlementRevokeInput: EntitlementRevokeInput;
  Entitlements: ResolverTypeWrapper<EntitlementsModel>;
  Event: ResolverTypeWrapper<EventModel>;
  Invoice: ResolverTypeWrapper<InvoiceModel>;
  InvoiceConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Invoice']>>;
  InvoiceCreateInput: InvoiceCreateInput;
  InvoiceEdge: ResolverTypeWrapper<Omit<InvoiceEdge, 'node'> & { node: ResolversTypes['Invoice'] }>;
  InvoiceLine: ResolverTypeWrapper<Omit<InvoiceLine, 'total'> & { total: ResolversTypes['Money'] }>;
  InvoicePayload: ResolverTypeWrapper<Omit<InvoicePayload, 'invoice'> & { invoice?: Maybe<ResolversTypes['Invoice']> }>;
  InvoiceStatus: InvoiceStatus;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Job: ResolverTypeWrapper<JobModel>;
  Limit: ResolverTypeWrapper<Limit>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Money: ResolverTypeWrapper<MoneyModel>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Order: ResolverTypeWrapper<OrderModel>;
  OrderConfirmInput: OrderConfirmInput;
  OrderPayload: ResolverTypeWrapper<Omit<OrderPayload, 'order'> & { order?: Maybe<ResolversTypes['Order']> }>;
  OrderStatus: OrderStatus;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PaymentCapability: PaymentCapability;
  PaymentCreateInput: PaymentCreateInput;
  PaymentCreatePayload: ResolverTypeWrapper<Omit<PaymentCreatePayload, 'creditBalance' | 'order'> & { creditBalance?: Maybe<ResolversTypes['CreditBalance']>, order?: Maybe<ResolversTypes['Order']> }>;
  PaymentEvent: ResolverTypeWrapper<PaymentEventModel>;
  PaymentEventConnection: ResolverTypeWrapper<Page<ResolversParentTypes['PaymentEvent']>>;
  PaymentEventEdge: ResolverTypeWrapper<Omit<PaymentEventEdge, 'node'> & { node: ResolversTypes['PaymentEvent'] }>;
  PaymentEventPayload: ResolverTypeWrapper<Omit<PaymentEventPayload, 'paymentEvent'> & { paymentEvent?: Maybe<ResolversTypes['PaymentEvent']> }>;
  PaymentEventReplayInput: PaymentEventReplayInput;
  PaymentEventStatus: PaymentEventStatus;
  PaymentKind: PaymentKind;
  PaymentMethod: ResolverTypeWrapper<PaymentMethod>;
  PaymentMethodInput: PaymentMethodInput;
  PaymentMethodSetupCreateInput: PaymentMethodSetupCreateInput;
  PaymentMethodSetupPayload: ResolverTypeWrapper<PaymentMethodSetupPayload>;
  PaymentMethodsPayload: ResolverTypeWrapper<PaymentMethodsPayload>;
  PaymentProvider: ResolverTypeWrapper<PaymentProvider>;
  PaymentProviderName: PaymentProviderName;
  Plan: ResolverTypeWrapper<PlanModel>;
  PlanAssignInput: PlanAssignInput;
  PlanAssignPayload: ResolverTypeWrapper<Omit<PlanAssignPayload, 'plan' | 'tenant'> & { plan?: Maybe<ResolversTypes['Plan']>, tenant?: Maybe<ResolversTypes['Tenant']> }>;
  PlanChangePreview: ResolverTypeWrapper<Omit<PlanChangePreview, 'dueNow' | 'recurring'> & { dueNow: ResolversTypes['Money'], recurring: ResolversTypes['Money'] }>;
  PlanChangeTiming: PlanChangeTiming;
  PlanCreateInput: PlanCreateInput;
  PlanDeleteInput: PlanDeleteInput;
  PlanPayload: ResolverTypeWrapper<Omit<PlanPayload, 'plan'> & { plan?: Maybe<ResolversTypes['Plan']> }>;
  PlanSubscription: ResolverTypeWrapper<PlanSubscriptionModel>;
  PlanSubscriptionAnchorResetInput: PlanSubscriptionAnchorResetInput;
  PlanSubscriptionCancelInput: PlanSubscriptionCancelInput;
  PlanSubscriptionChangeInput: PlanSubscriptionChangeInput;
  PlanSubscriptionConnection: ResolverTypeWrapper<Page<ResolversParentTypes['PlanSubscription']>>;
  PlanSubscriptionDiscountApplyInput: PlanSubscriptionDiscountApplyInput;
  PlanSubscriptionEdge: ResolverTypeWrapper<Omit<PlanSubscriptionEdge, 'node'> & { node: ResolversTypes['PlanSubscription'] }>;
  PlanSubscriptionInput: PlanSubscriptionInput;
  PlanSubscriptionPayload: ResolverTypeWrapper<Omit<PlanSubscriptionPayload, 'planSubscription'> & { planSubscription?: Maybe<ResolversTypes['PlanSubscription']> }>;
  PlanSubscriptionQuantityUpdateInput: PlanSubscriptionQuantityUpdateInput;
  PlanSubscriptionStatus: PlanSubscriptionStatus;
  PlanSubscriptionTrialExtendInput: PlanSubscriptionTrialExtendInput;
  PlanUpdateInput: PlanUpdateInput;
  Price: ResolverTypeWrapper<PriceModel>;
  Product: ResolverTypeWrapper<ProductModel>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  RefundCreateInput: RefundCreateInput;
  TaxId: ResolverTypeWrapper<TaxId>;
  TaxIdInput: TaxIdInput;
  Tenant: ResolverTypeWrapper<TenantModel>;
  UpcomingInvoice: ResolverTypeWrapper<Omit<UpcomingInvoice, 'lines' | 'total'> & { lines: ReadonlyArray<ResolversTypes['InvoiceLine']>, total: ResolversTypes['Money'] }>;
  Usage: ResolverTypeWrapper<Usage>;
  UsageOperation: UsageOperation;
  UsagePayload: ResolverTypeWrapper<UsagePayload>;
  UsageRecordInput: UsageRecordInput;
  UsdcPaymentInput: UsdcPaymentInput;
  UserError: ResolverTypeWrapper<UserError>;
  WalletOwner: WalletOwner;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Address: Address;
  String: Scalars['String']['output'];
  AddressInput: AddressInput;
  Amount: Scalars['Amount']['output'];
  Benefit: BenefitModel;
  ID: Scalars['ID']['output'];
  BenefitPayload: Omit<BenefitPayload, 'benefit'> & { benefit?: Maybe<ResolversParentTypes['Benefit']> };
  BillingDetails: BillingDetails;
  Boolean: Scalars['Boolean']['output'];
  BillingDetailsPayload: BillingDetailsPayload;
  BillingDetailsUpdateInput: BillingDetailsUpdateInput;
  BillingPortalCreateInput: BillingPortalCreateInput;
  BillingPortalPayload: BillingPortalPayload;
  CalendarDate: Scalars['CalendarDate']['output'];
  CancellationOffer: CancellationOffer;
  CancellationOfferAcceptInput: CancellationOfferAcceptInput;
  CartItemInput: CartItemInput;
  Int: Scalars['Int']['output'];
  CheckoutCreateInput: CheckoutCreateInput;
  CreditAmount: CreditAmount;
  CreditBalance: CreditBalanceModel;
  CreditEntry: CreditEntryModel;
  CreditEntryConnection: Page<ResolversParentTypes['CreditEntry']>;
  CreditEntryEdge: Omit<CreditEntryEdge, 'node'> & { node: ResolversParentTypes['CreditEntry'] };
  CreditGrantInput: CreditGrantInput;
  CreditGrantPayload: Omit<CreditGrantPayload, 'entry' | 'tenant'> & { entry?: Maybe<ResolversParentTypes['CreditEntry']>, tenant?: Maybe<ResolversParentTypes['Tenant']> };
  CreditUsageDay: CreditUsageDay;
  CreditsSyncInput: CreditsSyncInput;
  CreditsSyncPayload: Omit<CreditsSyncPayload, 'creditBalance'> & { creditBalance?: Maybe<ResolversParentTypes['CreditBalance']> };
  CustomerBalanceAdjustInput: CustomerBalanceAdjustInput;
  CustomerBalancePayload: Omit<CustomerBalancePayload, 'customerBalance'> & { customerBalance?: Maybe<ResolversParentTypes['Money']> };
  DateTime: Scalars['DateTime']['output'];
  DeletionPayload: DeletionPayload;
  EntitlementGrantInput: EntitlementGrantInput;
  EntitlementRevokeInput: EntitlementRevokeInput;
  Entitlements: EntitlementsModel;
  Event: EventModel;
  Invoice: InvoiceModel;
  InvoiceConnection: Page<ResolversParentTypes['Invoice']>;
  InvoiceCreateInput: InvoiceCreateInput;
  InvoiceEdge: Omit<InvoiceEdge, 'node'> & { node: ResolversParentTypes['Invoice'] };
  InvoiceLine: Omit<InvoiceLine, 'total'> & { total: ResolversParentTypes['Money'] };
  InvoicePayload: Omit<InvoicePayload, 'invoice'> & { invoice?: Maybe<ResolversParentTypes['Invoice']> };
  JSON: Scalars['JSON']['output'];
  Job: JobModel;
  Limit: Limit;
  Float: Scalars['Float']['output'];
  Money: MoneyModel;
  Mutation: Record<PropertyKey, never>;
  Order: OrderModel;
  OrderConfirmInput: OrderConfirmInput;
  OrderPayload: Omit<OrderPayload, 'order'> & { order?: Maybe<ResolversParentTypes['Order']> };
  PageInfo: PageInfo;
  PaymentCreateInput: PaymentCreateInput;
  PaymentCreatePayload: Omit<PaymentCreatePayload, 'creditBalance' | 'order'> & { creditBalance?: Maybe<ResolversParentTypes['CreditBalance']>, order?: Maybe<ResolversParentTypes['Order']> };
  PaymentEvent: PaymentEventModel;
  PaymentEventConnection: Page<ResolversParentTypes['PaymentEvent']>;
  PaymentEventEdge: Omit<PaymentEventEdge, 'node'> & { node: ResolversParentTypes['PaymentEvent'] };
  PaymentEventPayload: Omit<PaymentEventPayload, 'paymentEvent'> & { paymentEvent?: Maybe<ResolversParentTypes['PaymentEvent']> };
  PaymentEventReplayInput: PaymentEventReplayInput;
  PaymentMethod: PaymentMethod;
  PaymentMethodInput: PaymentMethodInput;
  PaymentMethodSetupCreateInput: PaymentMethodSetupCreateInput;
  PaymentMethodSetupPayload: PaymentMethodSetupPayload;
  PaymentMethodsPayload: PaymentMethodsPayload;
  PaymentProvider: PaymentProvider;
  Plan: PlanModel;
  PlanAssignInput: PlanAssignInput;
  PlanAssignPayload: Omit<PlanAssignPayload, 'plan' | 'tenant'> & { plan?: Maybe<ResolversParentTypes['Plan']>, tenant?: Maybe<ResolversParentTypes['Tenant']> };
  PlanChangePreview: Omit<PlanChangePreview, 'dueNow' | 'recurring'> & { dueNow: ResolversParentTypes['Money'], recurring: ResolversParentTypes['Money'] };
  PlanCreateInput: PlanCreateInput;
  PlanDeleteInput: PlanDeleteInput;
  PlanPayload: Omit<PlanPayload, 'plan'> & { plan?: Maybe<ResolversParentTypes['Plan']> };
  PlanSubscription: PlanSubscriptionModel;
  PlanSubscriptionAnchorResetInput: PlanSubscriptionAnchorResetInput;
  PlanSubscriptionCancelInput: PlanSubscriptionCancelInput;
  PlanSubscriptionChangeInput: PlanSubscriptionChangeInput;
  PlanSubscriptionConnection: Page<ResolversParentTypes['PlanSubscription']>;
  PlanSubscriptionDiscountApplyInput: PlanSubscriptionDiscountApplyInput;
  PlanSubscriptionEdge: Omit<PlanSubscriptionEdge, 'node'> & { node: ResolversParentTypes['PlanSubscription'] };
  PlanSubscriptionInput: PlanSubscriptionInput;
  PlanSubscriptionPayload: Omit<PlanSubscriptionPayload, 'planSubscription'> & { planSubscription?: Maybe<ResolversParentTypes['PlanSubscription']> };
  PlanSubscriptionQuantityUpdateInput: PlanSubscriptionQuantityUpdateInput;
  PlanSubscriptionTrialExtendInput: PlanSubscriptionTrialExtendInput;
  PlanUpdateInput: PlanUpdateInput;
  Price: PriceModel;
  Product: ProductModel;
  Query: Record<PropertyKey, never>;
  RefundCreateInput: RefundCreateInput;
  TaxId: TaxId;
  TaxIdInput: TaxIdInput;
  Tenant: TenantModel;
  UpcomingInvoice: Omit<UpcomingInvoice, 'lines' | 'total'> & { lines: ReadonlyArray<ResolversParentTypes['InvoiceLine']>, total: ResolversParentTypes['Money'] };
  Usage: Usage;
  UsagePayload: UsagePayload;
  UsageRecordInput: UsageRecordInput;
  UsdcPaymentInput: UsdcPaymentInput;
  UserError: UserError;
};

export type AddressResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Address'] = ResolversParentTypes['Address']> = {
  city?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  country?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  line1?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  line2?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  postalCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface AmountScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['Amount'], any> {
  name: 'Amount';
}

export type BenefitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Benefit'] = ResolversParentTypes['Benefit']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  features?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  limits?: Resolver<ReadonlyArray<ResolversTypes['Limit']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  resourceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type BenefitPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BenefitPayload'] = ResolversParentTypes['BenefitPayload']> = {
  benefit?: Resolver<Maybe<ResolversTypes['Benefit']>, ParentType, ContextType>;
};

export type BillingDetailsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BillingDetails'] = ResolversParentTypes['BillingDetails']> = {
  address?: Resolver<Maybe<ResolversTypes['Address']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isTaxExempt?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  taxIds?: Resolver<ReadonlyArray<ResolversTypes['TaxId']>, ParentType, ContextType>;
};

export type BillingDetailsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BillingDetailsPayload'] = ResolversParentTypes['BillingDetailsPayload']> = {
  billingDetails?: Resolver<Maybe<ResolversTypes['BillingDetails']>, ParentType, ContextType>;
};

export type BillingPortalPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['BillingPortalPayload'] = ResolversParentTypes['BillingPortalPayload']> = {
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface CalendarDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CalendarDate'], any> {
  name: 'CalendarDate';
}

export type CancellationOfferResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CancellationOffer'] = ResolversParentTypes['CancellationOffer']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['CancellationOfferKind'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreditAmountResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditAmount'] = ResolversParentTypes['CreditAmount']> = {
  amount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CreditBalanceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditBalance'] = ResolversParentTypes['CreditBalance']> = {
  available?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  byType?: Resolver<ReadonlyArray<ResolversTypes['CreditAmount']>, ParentType, ContextType>;
  held?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CreditEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditEntry'] = ResolversParentTypes['CreditEntry']> = {
  amount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  balanceAfter?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['CreditEntryKind'], ParentType, ContextType>;
};

export type CreditEntryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditEntryConnection'] = ResolversParentTypes['CreditEntryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CreditEntryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['CreditEntry']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CreditEntryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditEntryEdge'] = ResolversParentTypes['CreditEntryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['CreditEntry'], ParentType, ContextType>;
};

export type CreditGrantPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditGrantPayload'] = ResolversParentTypes['CreditGrantPayload']> = {
  entry?: Resolver<Maybe<ResolversTypes['CreditEntry']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type CreditUsageDayResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditUsageDay'] = ResolversParentTypes['CreditUsageDay']> = {
  credits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  startsAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type CreditsSyncPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditsSyncPayload'] = ResolversParentTypes['CreditsSyncPayload']> = {
  creditBalance?: Resolver<Maybe<ResolversTypes['CreditBalance']>, ParentType, ContextType>;
  isCacheStale?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isPurchaseGranted?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  serverTime?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type CustomerBalancePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustomerBalancePayload'] = ResolversParentTypes['CustomerBalancePayload']> = {
  customerBalance?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeletionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeletionPayload'] = ResolversParentTypes['DeletionPayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type EntitlementsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Entitlements'] = ResolversParentTypes['Entitlements']> = {
  features?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  limits?: Resolver<ReadonlyArray<ResolversTypes['Limit']>, ParentType, ContextType>;
};

export type EventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  packages?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Benefit']>>, ParentType, ContextType>;
};

export type InvoiceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Invoice'] = ResolversParentTypes['Invoice']> = {
  disputed?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  issuedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lines?: Resolver<ReadonlyArray<ResolversTypes['InvoiceLine']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pdfUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['PaymentProviderName'], ParentType, ContextType>;
  refundPending?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  refunded?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['InvoiceStatus'], ParentType, ContextType>;
  tax?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type InvoiceConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvoiceConnection'] = ResolversParentTypes['InvoiceConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['InvoiceEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Invoice']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type InvoiceEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvoiceEdge'] = ResolversParentTypes['InvoiceEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Invoice'], ParentType, ContextType>;
};

export type InvoiceLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvoiceLine'] = ResolversParentTypes['InvoiceLine']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type InvoicePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvoicePayload'] = ResolversParentTypes['InvoicePayload']> = {
  invoice?: Resolver<Maybe<ResolversTypes['Invoice']>, ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type JobResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Job'] = ResolversParentTypes['Job']> = {
  creditsCharged?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  creditsHeld?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type LimitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Limit'] = ResolversParentTypes['Limit']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  maximum?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  minimum?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type MoneyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Money'] = ResolversParentTypes['Money']> = {
  amount?: Resolver<ResolversTypes['Amount'], ParentType, ContextType>;
  currency?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  decimal?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  billingDetailsUpdate?: Resolver<Maybe<ResolversTypes['BillingDetailsPayload']>, ParentType, ContextType, RequireFields<MutationBillingDetailsUpdateArgs, 'input'>>;
  billingPortalCreate?: Resolver<Maybe<ResolversTypes['BillingPortalPayload']>, ParentType, ContextType, RequireFields<MutationBillingPortalCreateArgs, 'input'>>;
  cancellationOfferAccept?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationCancellationOfferAcceptArgs, 'input'>>;
  checkoutCreate?: Resolver<Maybe<ResolversTypes['OrderPayload']>, ParentType, ContextType, RequireFields<MutationCheckoutCreateArgs, 'input'>>;
  creditGrant?: Resolver<Maybe<ResolversTypes['CreditGrantPayload']>, ParentType, ContextType, RequireFields<MutationCreditGrantArgs, 'input'>>;
  creditsSync?: Resolver<Maybe<ResolversTypes['CreditsSyncPayload']>, ParentType, ContextType, RequireFields<MutationCreditsSyncArgs, 'input'>>;
  customerBalanceAdjust?: Resolver<Maybe<ResolversTypes['CustomerBalancePayload']>, ParentType, ContextType, RequireFields<MutationCustomerBalanceAdjustArgs, 'input'>>;
  entitlementGrant?: Resolver<Maybe<ResolversTypes['BenefitPayload']>, ParentType, ContextType, RequireFields<MutationEntitlementGrantArgs, 'input'>>;
  entitlementRevoke?: Resolver<Maybe<ResolversTypes['BenefitPayload']>, ParentType, ContextType, RequireFields<MutationEntitlementRevokeArgs, 'input'>>;
  invoiceCreate?: Resolver<Maybe<ResolversTypes['OrderPayload']>, ParentType, ContextType, RequireFields<MutationInvoiceCreateArgs, 'input'>>;
  orderConfirm?: Resolver<Maybe<ResolversTypes['OrderPayload']>, ParentType, ContextType, RequireFields<MutationOrderConfirmArgs, 'input'>>;
  paymentCreate?: Resolver<Maybe<ResolversTypes['PaymentCreatePayload']>, ParentType, ContextType, RequireFields<MutationPaymentCreateArgs, 'input'>>;
  paymentEventReplay?: Resolver<Maybe<ResolversTypes['PaymentEventPayload']>, ParentType, ContextType, RequireFields<MutationPaymentEventReplayArgs, 'input'>>;
  paymentMethodDefaultSet?: Resolver<Maybe<ResolversTypes['PaymentMethodsPayload']>, ParentType, ContextType, RequireFields<MutationPaymentMethodDefaultSetArgs, 'input'>>;
  paymentMethodRemove?: Resolver<Maybe<ResolversTypes['PaymentMethodsPayload']>, ParentType, ContextType, RequireFields<MutationPaymentMethodRemoveArgs, 'input'>>;
  paymentMethodSetupCreate?: Resolver<Maybe<ResolversTypes['PaymentMethodSetupPayload']>, ParentType, ContextType, RequireFields<MutationPaymentMethodSetupCreateArgs, 'input'>>;
  planAssign?: Resolver<Maybe<ResolversTypes['PlanAssignPayload']>, ParentType, ContextType, RequireFields<MutationPlanAssignArgs, 'input'>>;
  planCreate?: Resolver<Maybe<ResolversTypes['PlanPayload']>, ParentType, ContextType, RequireFields<MutationPlanCreateArgs, 'input'>>;
  planDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationPlanDeleteArgs, 'input'>>;
  planSubscriptionAnchorReset?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionAnchorResetArgs, 'input'>>;
  planSubscriptionCancel?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionCancelArgs, 'input'>>;
  planSubscriptionChange?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionChangeArgs, 'input'>>;
  planSubscriptionChangeCancel?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionChangeCancelArgs, 'input'>>;
  planSubscriptionDiscountApply?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionDiscountApplyArgs, 'input'>>;
  planSubscriptionQuantityUpdate?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionQuantityUpdateArgs, 'input'>>;
  planSubscriptionResume?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionResumeArgs, 'input'>>;
  planSubscriptionTrialExtend?: Resolver<Maybe<ResolversTypes['PlanSubscriptionPayload']>, ParentType, ContextType, RequireFields<MutationPlanSubscriptionTrialExtendArgs, 'input'>>;
  planUpdate?: Resolver<Maybe<ResolversTypes['PlanPayload']>, ParentType, ContextType, RequireFields<MutationPlanUpdateArgs, 'input'>>;
  refundCreate?: Resolver<Maybe<ResolversTypes['InvoicePayload']>, ParentType, ContextType, RequireFields<MutationRefundCreateArgs, 'input'>>;
  usageRecord?: Resolver<Maybe<ResolversTypes['UsagePayload']>, ParentType, ContextType, RequireFields<MutationUsageRecordArgs, 'input'>>;
  usdcPaymentCreate?: Resolver<Maybe<ResolversTypes['InvoicePayload']>, ParentType, ContextType, RequireFields<MutationUsdcPaymentCreateArgs, 'input'>>;
};

export type OrderResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Order'] = ResolversParentTypes['Order']> = {
  clientSecret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['PaymentProviderName'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['OrderStatus'], ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type OrderPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OrderPayload'] = ResolversParentTypes['OrderPayload']> = {
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PaymentCreatePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentCreatePayload'] = ResolversParentTypes['PaymentCreatePayload']> = {
  creditBalance?: Resolver<Maybe<ResolversTypes['CreditBalance']>, ParentType, ContextType>;
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType>;
};

export type PaymentEventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentEvent'] = ResolversParentTypes['PaymentEvent']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  externalId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['PaymentProviderName'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PaymentEventStatus'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PaymentEventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentEventConnection'] = ResolversParentTypes['PaymentEventConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PaymentEventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['PaymentEvent']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PaymentEventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentEventEdge'] = ResolversParentTypes['PaymentEventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['PaymentEvent'], ParentType, ContextType>;
};

export type PaymentEventPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentEventPayload'] = ResolversParentTypes['PaymentEventPayload']> = {
  paymentEvent?: Resolver<Maybe<ResolversTypes['PaymentEvent']>, ParentType, ContextType>;
};

export type PaymentMethodResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentMethod'] = ResolversParentTypes['PaymentMethod']> = {
  brand?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDefault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  last4?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PaymentMethodSetupPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentMethodSetupPayload'] = ResolversParentTypes['PaymentMethodSetupPayload']> = {
  clientSecret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PaymentMethodsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentMethodsPayload'] = ResolversParentTypes['PaymentMethodsPayload']> = {
  paymentMethods?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PaymentMethod']>>, ParentType, ContextType>;
};

export type PaymentProviderResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PaymentProvider'] = ResolversParentTypes['PaymentProvider']> = {
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['PaymentCapability']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['PaymentProviderName'], ParentType, ContextType>;
};

export type PlanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Plan'] = ResolversParentTypes['Plan']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  features?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  graceDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isAddOn?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isArchived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isDefault?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPerSeat?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  limits?: Resolver<ReadonlyArray<ResolversTypes['Limit']>, ParentType, ContextType>;
  monthlyCredits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  monthlyCreditsByType?: Resolver<ReadonlyArray<ResolversTypes['CreditAmount']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  prices?: Resolver<ReadonlyArray<ResolversTypes['Price']>, ParentType, ContextType>;
  requires?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  subscriberCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  trialDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  waitDays?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanAssignPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanAssignPayload'] = ResolversParentTypes['PlanAssignPayload']> = {
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type PlanChangePreviewResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanChangePreview'] = ResolversParentTypes['PlanChangePreview']> = {
  dueNow?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  effectiveAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  recurring?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
  timing?: Resolver<ResolversTypes['PlanChangeTiming'], ParentType, ContextType>;
};

export type PlanPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanPayload'] = ResolversParentTypes['PlanPayload']> = {
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
};

export type PlanSubscriptionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanSubscription'] = ResolversParentTypes['PlanSubscription']> = {
  cancellationOffers?: Resolver<Maybe<ReadonlyArray<ResolversTypes['CancellationOffer']>>, ParentType, ContextType>;
  endsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  periodEndsAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  periodStartsAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Price']>, ParentType, ContextType>;
  provider?: Resolver<ResolversTypes['PaymentProviderName'], ParentType, ContextType>;
  quantity?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  resourceId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  scheduledPlan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
  scheduledPrice?: Resolver<Maybe<ResolversTypes['Price']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PlanSubscriptionStatus'], ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  trialEndsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  upcomingInvoice?: Resolver<Maybe<ResolversTypes['UpcomingInvoice']>, ParentType, ContextType>;
};

export type PlanSubscriptionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanSubscriptionConnection'] = ResolversParentTypes['PlanSubscriptionConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PlanSubscriptionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['PlanSubscription']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PlanSubscriptionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanSubscriptionEdge'] = ResolversParentTypes['PlanSubscriptionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['PlanSubscription'], ParentType, ContextType>;
};

export type PlanSubscriptionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanSubscriptionPayload'] = ResolversParentTypes['PlanSubscriptionPayload']> = {
  planSubscription?: Resolver<Maybe<ResolversTypes['PlanSubscription']>, ParentType, ContextType>;
};

export type PriceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Price'] = ResolversParentTypes['Price']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  interval?: Resolver<Maybe<ResolversTypes['BillingInterval']>, ParentType, ContextType>;
  meter?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  money?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type ProductResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Product'] = ResolversParentTypes['Product']> = {
  creditPrice?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  credits?: Resolver<ReadonlyArray<ResolversTypes['CreditAmount']>, ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  features?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  limits?: Resolver<ReadonlyArray<ResolversTypes['Limit']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  prices?: Resolver<ReadonlyArray<ResolversTypes['Price']>, ParentType, ContextType>;
  resource?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  validDays?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  billingDetails?: Resolver<Maybe<ResolversTypes['BillingDetails']>, ParentType, ContextType>;
  creditBalance?: Resolver<Maybe<ResolversTypes['CreditBalance']>, ParentType, ContextType, RequireFields<QueryCreditBalanceArgs, 'wallet'>>;
  creditLedger?: Resolver<Maybe<ResolversTypes['CreditEntryConnection']>, ParentType, ContextType, RequireFields<QueryCreditLedgerArgs, 'first' | 'wallet'>>;
  customerBalance?: Resolver<Maybe<ResolversTypes['Money']>, ParentType, ContextType, Partial<QueryCustomerBalanceArgs>>;
  entitlements?: Resolver<Maybe<ResolversTypes['Entitlements']>, ParentType, ContextType>;
  invoices?: Resolver<Maybe<ResolversTypes['InvoiceConnection']>, ParentType, ContextType, RequireFields<QueryInvoicesArgs, 'first'>>;
  order?: Resolver<Maybe<ResolversTypes['Order']>, ParentType, ContextType, RequireFields<QueryOrderArgs, 'id'>>;
  paymentEvents?: Resolver<Maybe<ResolversTypes['PaymentEventConnection']>, ParentType, ContextType, RequireFields<QueryPaymentEventsArgs, 'first'>>;
  paymentMethods?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PaymentMethod']>>, ParentType, ContextType, Partial<QueryPaymentMethodsArgs>>;
  paymentProviders?: Resolver<Maybe<ReadonlyArray<ResolversTypes['PaymentProvider']>>, ParentType, ContextType>;
  planSubscriptionChangePreview?: Resolver<Maybe<ResolversTypes['PlanChangePreview']>, ParentType, ContextType, RequireFields<QueryPlanSubscriptionChangePreviewArgs, 'input'>>;
  planSubscriptions?: Resolver<Maybe<ResolversTypes['PlanSubscriptionConnection']>, ParentType, ContextType, RequireFields<QueryPlanSubscriptionsArgs, 'first'>>;
  plans?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Plan']>>, ParentType, ContextType>;
  products?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Product']>>, ParentType, ContextType>;
};

export type TaxIdResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaxId'] = ResolversParentTypes['TaxId']> = {
  type?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TenantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tenant'] = ResolversParentTypes['Tenant']> = {
  benefits?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Benefit']>>, ParentType, ContextType>;
  creditBalance?: Resolver<Maybe<ResolversTypes['CreditBalance']>, ParentType, ContextType>;
  creditLedger?: Resolver<Maybe<ResolversTypes['CreditEntryConnection']>, ParentType, ContextType, RequireFields<TenantCreditLedgerArgs, 'first'>>;
  creditUsage?: Resolver<Maybe<ReadonlyArray<ResolversTypes['CreditUsageDay']>>, ParentType, ContextType, RequireFields<TenantCreditUsageArgs, 'days'>>;
  entitlements?: Resolver<Maybe<ResolversTypes['Entitlements']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
  usage?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Usage']>>, ParentType, ContextType>;
};

export type UpcomingInvoiceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UpcomingInvoice'] = ResolversParentTypes['UpcomingInvoice']> = {
  issuesAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  lines?: Resolver<ReadonlyArray<ResolversTypes['InvoiceLine']>, ParentType, ContextType>;
  total?: Resolver<ResolversTypes['Money'], ParentType, ContextType>;
};

export type UsageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Usage'] = ResolversParentTypes['Usage']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  maximum?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  percent?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  remaining?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  used?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type UsagePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UsagePayload'] = ResolversParentTypes['UsagePayload']> = {
  usage?: Resolver<Maybe<ResolversTypes['Usage']>, ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  Address?: AddressResolvers<ContextType>;
  Amount?: GraphQLScalarType;
  Benefit?: BenefitResolvers<ContextType>;
  BenefitPayload?: BenefitPayloadResolvers<ContextType>;
  BillingDetails?: BillingDetailsResolvers<ContextType>;
  BillingDetailsPayload?: BillingDetailsPayloadResolvers<ContextType>;
  BillingPortalPayload?: BillingPortalPayloadResolvers<ContextType>;
  CalendarDate?: GraphQLScalarType;
  CancellationOffer?: CancellationOfferResolvers<ContextType>;
  CreditAmount?: CreditAmountResolvers<ContextType>;
  CreditBalance?: CreditBalanceResolvers<ContextType>;
  CreditEntry?: CreditEntryResolvers<ContextType>;
  CreditEntryConnection?: CreditEntryConnectionResolvers<ContextType>;
  CreditEntryEdge?: CreditEntryEdgeResolvers<ContextType>;
  CreditGrantPayload?: CreditGrantPayloadResolvers<ContextType>;
  CreditUsageDay?: CreditUsageDayResolvers<ContextType>;
  CreditsSyncPayload?: CreditsSyncPayloadResolvers<ContextType>;
  CustomerBalancePayload?: CustomerBalancePayloadResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  DeletionPayload?: DeletionPayloadResolvers<ContextType>;
  Entitlements?: EntitlementsResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  Invoice?: InvoiceResolvers<ContextType>;
  InvoiceConnection?: InvoiceConnectionResolvers<ContextType>;
  InvoiceEdge?: InvoiceEdgeResolvers<ContextType>;
  InvoiceLine?: InvoiceLineResolvers<ContextType>;
  InvoicePayload?: InvoicePayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Job?: JobResolvers<ContextType>;
  Limit?: LimitResolvers<ContextType>;
  Money?: MoneyResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Order?: OrderResolvers<ContextType>;
  OrderPayload?: OrderPayloadResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PaymentCreatePayload?: PaymentCreatePayloadResolvers<ContextType>;
  PaymentEvent?: PaymentEventResolvers<ContextType>;
  PaymentEventConnection?: PaymentEventConnectionResolvers<ContextType>;
  PaymentEventEdge?: PaymentEventEdgeResolvers<ContextType>;
  PaymentEventPayload?: PaymentEventPayloadResolvers<ContextType>;
  PaymentMethod?: PaymentMethodResolvers<ContextType>;
  PaymentMethodSetupPayload?: PaymentMethodSetupPayloadResolvers<ContextType>;
  PaymentMethodsPayload?: PaymentMethodsPayloadResolvers<ContextType>;
  PaymentProvider?: PaymentProviderResolvers<ContextType>;
  Plan?: PlanResolvers<ContextType>;
  PlanAssignPayload?: PlanAssignPayloadResolvers<ContextType>;
  PlanChangePreview?: PlanChangePreviewResolvers<ContextType>;
  PlanPayload?: PlanPayloadResolvers<ContextType>;
  PlanSubscription?: PlanSubscriptionResolvers<ContextType>;
  PlanSubscriptionConnection?: PlanSubscriptionConnectionResolvers<ContextType>;
  PlanSubscriptionEdge?: PlanSubscriptionEdgeResolvers<ContextType>;
  PlanSubscriptionPayload?: PlanSubscriptionPayloadResolvers<ContextType>;
  Price?: PriceResolvers<ContextType>;
  Product?: ProductResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  TaxId?: TaxIdResolvers<ContextType>;
  Tenant?: TenantResolvers<ContextType>;
  UpcomingInvoice?: UpcomingInvoiceResolvers<ContextType>;
  Usage?: UsageResolvers<ContextType>;
  UsagePayload?: UsagePayloadResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
};

