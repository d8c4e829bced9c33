// Generated from schema/ and the operations by `npm run generate`. Do not edit.
import type { Operation } from './operation.js';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
export type MakeOptional<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]?: Maybe<T[SubKey]> };
export type MakeMaybe<T, K extends keyof T> = Omit<T, K> & { [SubKey in K]: Maybe<T[SubKey]> };
export type MakeEmpty<T extends { [key: string]: unknown }, K extends keyof T> = { [_ in K]?: never };
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  Amount: { input: number; output: number; }
  CalendarDate: { input: string; output: string; }
  DateTime: { input: string; output: string; }
  JSON: { input: unknown; output: unknown; }
};

export type AccessLevel =
  | 'ADMIN'
  | 'GUEST'
  | 'MEMBER'
  | 'OPERATOR'
  | 'OWNER';

export type AddressInput = {
  readonly city: Scalars['String']['input'];
  readonly country: Scalars['String']['input'];
  readonly line1: Scalars['String']['input'];
  readonly line2?: InputMaybe<Scalars['String']['input']>;
  readonly postalCode?: InputMaybe<Scalars['String']['input']>;
  readonly state?: InputMaybe<Scalars['String']['input']>;
};

export type ApiKeyCreateInput = {
  readonly isServiceKey?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name: Scalars['String']['input'];
  readonly role?: InputMaybe<Role>;
  readonly scopes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ApiKeyRevokeInput = {
  readonly id: Scalars['ID']['input'];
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

export type Chain =
  | 'BASE'
  | 'TEZOS';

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

export type CollectionCreateInput = {
  readonly chain?: InputMaybe<Chain>;
  readonly coverImageId?: InputMaybe<Scalars['ID']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly editions?: InputMaybe<Scalars['Int']['input']>;
  readonly inputType?: InputMaybe<MediaKind>;
  readonly parameters?: InputMaybe<Scalars['JSON']['input']>;
  readonly price?: InputMaybe<Scalars['Int']['input']>;
  readonly projectId?: InputMaybe<Scalars['String']['input']>;
  readonly socialIdentity?: InputMaybe<SocialIdentityInput>;
  readonly title: Scalars['String']['input'];
  readonly variables?: InputMaybe<ReadonlyArray<CollectionVariableInput>>;
  readonly workflow: Scalars['String']['input'];
};

export type CollectionCreateSimpleInput = {
  readonly jobType: CollectionJobType;
  readonly socialIdentity: SocialIdentityInput;
  readonly template: Scalars['JSON']['input'];
  readonly title?: Scalars['String']['input'];
  readonly variables: ReadonlyArray<CollectionVariableInput>;
};

export type CollectionGenerateInput = {
  readonly collectionId: Scalars['ID']['input'];
  readonly deckId?: InputMaybe<Scalars['ID']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly socialIdentity?: InputMaybe<SocialIdentityInput>;
  readonly source?: InputMaybe<OutputSource>;
  readonly useDefaultDeck?: InputMaybe<Scalars['Boolean']['input']>;
  readonly variables?: InputMaybe<Scalars['JSON']['input']>;
};

export type CollectionJobType =
  | 'COMFY_WORKFLOW'
  | 'DIRECT_JOB'
  | 'DYNAMIC_JSON'
  | 'FETCH_API';

export type CollectionSamplesGenerateInput = {
  readonly collectionId: Scalars['ID']['input'];
  readonly count?: Scalars['Int']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly overrides?: InputMaybe<Scalars['JSON']['input']>;
  readonly usdcPayment?: InputMaybe<UsdcPaymentInput>;
};

export type CollectionUpdateInput = {
  readonly chain?: InputMaybe<Chain>;
  readonly coverImageId?: InputMaybe<Scalars['ID']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly editions?: InputMaybe<Scalars['Int']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly parameters?: InputMaybe<Scalars['JSON']['input']>;
  readonly price?: InputMaybe<Scalars['Int']['input']>;
  readonly projectId?: InputMaybe<Scalars['String']['input']>;
  readonly title?: InputMaybe<Scalars['String']['input']>;
  readonly variables?: InputMaybe<ReadonlyArray<CollectionVariableInput>>;
  readonly workflow?: InputMaybe<Scalars['String']['input']>;
};

export type CollectionVariableInput = {
  readonly defaultValue?: InputMaybe<Scalars['JSON']['input']>;
  readonly kind?: InputMaybe<CollectionVariableKind>;
  readonly mapping?: InputMaybe<Scalars['String']['input']>;
  readonly name: Scalars['String']['input'];
  readonly options?: InputMaybe<ReadonlyArray<Scalars['JSON']['input']>>;
};

export type CollectionVariableKind =
  | 'CUSTOMIZABLE'
  | 'SELECTABLE';

export type ConnectorUpdateInput = {
  readonly isOpenToTenants?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name: Scalars['String']['input'];
  readonly price?: InputMaybe<Scalars['Int']['input']>;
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

export type CreditsSyncInput = {
  readonly cachedBalance?: InputMaybe<Scalars['Int']['input']>;
  readonly transactionId?: InputMaybe<Scalars['String']['input']>;
};

export type CustodyClaimInput = {
  readonly token: Scalars['String']['input'];
};

export type CustodyTokenCreateInput = {
  readonly socialIdentity: SocialIdentityInput;
};

export type CustomerBalanceAdjustInput = {
  readonly amount: Scalars['Amount']['input'];
  readonly currency: Scalars['String']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly tenantId: Scalars['ID']['input'];
};

export type DeckArchiveInput = {
  readonly id: Scalars['ID']['input'];
  readonly isArchived?: Scalars['Boolean']['input'];
};

export type DeckCreateInput = {
  readonly collectionId?: InputMaybe<Scalars['ID']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly name: Scalars['String']['input'];
  readonly socialIdentity?: InputMaybe<SocialIdentityInput>;
};

export type DeckLockInput = {
  readonly id: Scalars['ID']['input'];
};

export type DeckPublishInput = {
  readonly id: Scalars['ID']['input'];
  readonly isPublished?: Scalars['Boolean']['input'];
};

export type DeckUpdateInput = {
  readonly coverOutputId?: InputMaybe<Scalars['ID']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly name?: InputMaybe<Scalars['String']['input']>;
};

export type EmailVerificationRequestInput = {
  readonly email?: InputMaybe<Scalars['String']['input']>;
};

export type EmailVerifyInput = {
  readonly token: Scalars['String']['input'];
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

export type EventArchiveInput = {
  readonly id: Scalars['ID']['input'];
  readonly ifMatch: Scalars['String']['input'];
};

export type EventCreateInput = {
  readonly date: Scalars['CalendarDate']['input'];
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly location?: InputMaybe<Scalars['String']['input']>;
  readonly slug?: InputMaybe<Scalars['String']['input']>;
  readonly status?: InputMaybe<EventStatus>;
  readonly title: Scalars['String']['input'];
};

export type EventMemberInviteInput = {
  readonly email: Scalars['String']['input'];
  readonly eventId: Scalars['ID']['input'];
  readonly role?: EventRole;
};

export type EventMemberRemoveInput = {
  readonly id: Scalars['ID']['input'];
};

export type EventMemberStatus =
  | 'ACTIVE'
  | 'INVITED'
  | 'PENDING';

export type EventRole =
  | 'GUEST'
  | 'MEMBER';

export type EventStatus =
  | 'ACTIVE'
  | 'ARCHIVED'
  | 'DRAFT';

export type EventTaskInput = {
  readonly assigneeId?: InputMaybe<Scalars['ID']['input']>;
  readonly taskId: Scalars['ID']['input'];
};

export type EventTaskUpdateInput = {
  readonly id: Scalars['ID']['input'];
  readonly progress: Scalars['Int']['input'];
};

export type EventTasksAssignInput = {
  readonly eventId: Scalars['ID']['input'];
  readonly tasks: ReadonlyArray<EventTaskInput>;
};

export type EventUpdateInput = {
  readonly date?: InputMaybe<Scalars['CalendarDate']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly ifMatch: Scalars['String']['input'];
  readonly location?: InputMaybe<Scalars['String']['input']>;
  readonly slug?: InputMaybe<Scalars['String']['input']>;
  readonly status?: InputMaybe<EventStatus>;
  readonly title?: InputMaybe<Scalars['String']['input']>;
};

export type FailureClass =
  | 'AUTHENTICATION'
  | 'CONFIGURATION'
  | 'NETWORK'
  | 'RATE_LIMITED'
  | 'RESOURCE_EXHAUSTED'
  | 'SERVICE'
  | 'TIMEOUT';

export type FileDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type FileUploadCompleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type FileUploadCreateInput = {
  readonly bytes: Scalars['Int']['input'];
  readonly relationType?: InputMaybe<Scalars['String']['input']>;
};

export type ImageDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type ImageKeepInput = {
  readonly id: Scalars['ID']['input'];
};

export type ImageResizeInput = {
  readonly height?: InputMaybe<Scalars['Int']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly imageId: Scalars['ID']['input'];
  readonly width?: InputMaybe<Scalars['Int']['input']>;
};

export type ImageStyleApplyBatchInput = {
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly imageIds: ReadonlyArray<Scalars['ID']['input']>;
  readonly styleIds: ReadonlyArray<Scalars['ID']['input']>;
};

export type ImageStyleApplyInput = {
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly imageId: Scalars['ID']['input'];
  readonly styleId: Scalars['ID']['input'];
};

export type ImageUpdateInput = {
  readonly id: Scalars['ID']['input'];
  readonly isPublic: Scalars['Boolean']['input'];
};

export type ImageUpscaleInput = {
  readonly factor?: InputMaybe<Scalars['Int']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly imageId: Scalars['ID']['input'];
};

export type InvitationAcceptInput = {
  readonly password?: InputMaybe<Scalars['String']['input']>;
  readonly token: Scalars['String']['input'];
};

export type InvitationRevokeInput = {
  readonly id: Scalars['ID']['input'];
};

export type InvoiceCreateInput = {
  readonly amount: Scalars['Amount']['input'];
  readonly currency: Scalars['String']['input'];
  readonly description: Scalars['String']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly provider?: InputMaybe<PaymentProviderName>;
  readonly tenantId: Scalars['ID']['input'];
};

export type InvoiceStatus =
  | 'FAILED'
  | 'MISMATCHED'
  | 'PAID'
  | 'PENDING';

export type JobCancelInput = {
  readonly id: Scalars['ID']['input'];
};

export type JobRetryInput = {
  readonly id: Scalars['ID']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

export type JobStatus =
  | 'CANCELLED'
  | 'COMPLETED'
  | 'FAILED'
  | 'PENDING'
  | 'PROCESSING';

export type JobSubmitInput = {
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly priority?: InputMaybe<Scalars['Int']['input']>;
  readonly variables?: InputMaybe<Scalars['JSON']['input']>;
  readonly workflow: Scalars['String']['input'];
};

export type KioskSettingsUpdateInput = {
  readonly allowedOrigins?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly dailyCreditCap?: InputMaybe<Scalars['Int']['input']>;
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly requestsPerMinute?: InputMaybe<Scalars['Int']['input']>;
};

export type KioskStyleApplyInput = {
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly imageId: Scalars['ID']['input'];
  readonly kioskId: Scalars['ID']['input'];
  readonly styleId: Scalars['ID']['input'];
};

export type KioskStylingKeepInput = {
  readonly id: Scalars['ID']['input'];
  readonly kioskId: Scalars['ID']['input'];
};

export type MediaKind =
  | 'IMAGE'
  | 'TEXT'
  | 'VIDEO';

export type MemberInviteInput = {
  readonly email: Scalars['String']['input'];
  readonly role?: Role;
};

export type MemberRemoveInput = {
  readonly userId: Scalars['ID']['input'];
};

export type MemberRoleUpdateInput = {
  readonly role: Role;
  readonly userId: Scalars['ID']['input'];
};

export type OauthClientCreateInput = {
  readonly isConfidential?: Scalars['Boolean']['input'];
  readonly isNative?: Scalars['Boolean']['input'];
  readonly name: Scalars['String']['input'];
  readonly redirectUris: ReadonlyArray<Scalars['String']['input']>;
};

export type OauthClientDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type OrderConfirmInput = {
  readonly id: Scalars['ID']['input'];
};

export type OrderStatus =
  | 'COMPLETED'
  | 'FAILED'
  | 'OPEN'
  | 'PENDING';

export type OutputCompleteInput = {
  readonly fileId?: InputMaybe<Scalars['ID']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly outputMetadata?: InputMaybe<Scalars['JSON']['input']>;
  readonly text?: InputMaybe<Scalars['String']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
};

export type OutputCreateInput = {
  readonly collectionId?: InputMaybe<Scalars['ID']['input']>;
  readonly deckId?: InputMaybe<Scalars['ID']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly inputMetadata?: InputMaybe<Scalars['JSON']['input']>;
  readonly socialIdentity?: InputMaybe<SocialIdentityInput>;
  readonly source?: InputMaybe<OutputSource>;
  readonly useDefaultDeck?: InputMaybe<Scalars['Boolean']['input']>;
};

export type OutputDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type OutputDevelopInput = {
  readonly collectionId: Scalars['ID']['input'];
  readonly id: Scalars['ID']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly source?: InputMaybe<OutputSource>;
  readonly variables?: InputMaybe<Scalars['JSON']['input']>;
};

export type OutputFailInput = {
  readonly id: Scalars['ID']['input'];
  readonly message: Scalars['String']['input'];
};

export type OutputHideInput = {
  readonly id: Scalars['ID']['input'];
  readonly isHidden?: Scalars['Boolean']['input'];
};

export type OutputMoveInput = {
  readonly deckId?: InputMaybe<Scalars['ID']['input']>;
  readonly id: Scalars['ID']['input'];
};

export type OutputSource =
  | 'AI_TERMINAL'
  | 'DIRECT_API'
  | 'LOAD_TEST'
  | 'MINIAPP'
  | 'STUDIO_COMPONENT'
  | 'STUDIO_WORKFLOW'
  | 'UNKNOWN';

export type OutputStatus =
  | 'COMPLETED'
  | 'FAILED'
  | 'HIDDEN'
  | 'PENDING'
  | 'PROCESSING';

export type PasswordResetInput = {
  readonly password: Scalars['String']['input'];
  readonly token: Scalars['String']['input'];
};

export type PasswordResetRequestInput = {
  readonly email: Scalars['String']['input'];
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

export type PaymentMethodInput = {
  readonly id: Scalars['ID']['input'];
  readonly provider?: InputMaybe<PaymentProviderName>;
};

export type PaymentMethodSetupCreateInput = {
  readonly provider?: InputMaybe<PaymentProviderName>;
};

export type PaymentProviderName =
  | 'BRAINTREE'
  | 'MOLLIE'
  | 'PADDLE'
  | 'PAYPAL'
  | 'REVENUECAT'
  | 'STRIPE'
  | 'USDC';

export type PhotoDeleteInput = {
  readonly id: Scalars['ID']['input'];
  readonly ifMatch: Scalars['String']['input'];
};

export type PhotoLikeInput = {
  readonly id: Scalars['ID']['input'];
  readonly isLiked?: Scalars['Boolean']['input'];
};

export type PhotoModerateInput = {
  readonly id: Scalars['ID']['input'];
  readonly ifMatch: Scalars['String']['input'];
  readonly reason?: InputMaybe<Scalars['String']['input']>;
  readonly status: PhotoStatus;
};

export type PhotoSort =
  | 'MOST_LIKED'
  | 'NEWEST'
  | 'OLDEST';

export type PhotoStatus =
  | 'APPROVED'
  | 'FEATURED'
  | 'PENDING'
  | 'REJECTED';

export type PhotoUploadCreateInput = {
  readonly caption?: InputMaybe<Scalars['String']['input']>;
  readonly eventId: Scalars['ID']['input'];
};

export type PhotoViewInput = {
  readonly id: Scalars['ID']['input'];
};

export type PlanAssignInput = {
  readonly plan: Scalars['String']['input'];
  readonly resourceId?: InputMaybe<Scalars['ID']['input']>;
  readonly tenantId: Scalars['ID']['input'];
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

export type PlanSubscriptionDiscountApplyInput = {
  readonly id: Scalars['ID']['input'];
  readonly promotionCode: Scalars['String']['input'];
};

export type PlanSubscriptionInput = {
  readonly id: Scalars['ID']['input'];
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

export type ProviderKeyDeleteInput = {
  readonly name: Scalars['String']['input'];
};

export type ProviderKeySetInput = {
  readonly name: Scalars['String']['input'];
  readonly secret: Scalars['String']['input'];
};

export type RefundCreateInput = {
  readonly amount?: InputMaybe<Scalars['Amount']['input']>;
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly invoiceId: Scalars['ID']['input'];
};

export type Role =
  | 'ADMIN'
  | 'GUEST'
  | 'MEMBER'
  | 'OWNER';

export type SessionCreateInput = {
  readonly email: Scalars['String']['input'];
  readonly password: Scalars['String']['input'];
  readonly tenantId?: InputMaybe<Scalars['ID']['input']>;
};

export type SessionRefreshInput = {
  readonly refreshToken: Scalars['String']['input'];
};

export type SessionRevokeInput = {
  readonly refreshToken?: InputMaybe<Scalars['String']['input']>;
};

export type SocialIdentityInput = {
  readonly accountId: Scalars['String']['input'];
  readonly platform: SocialPlatform;
};

export type SocialPlatform =
  | 'FARCASTER'
  | 'TWITTER';

export type StyleCreateInput = {
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly parameters?: InputMaybe<Scalars['JSON']['input']>;
  readonly position?: InputMaybe<Scalars['Int']['input']>;
  readonly previewImageId?: InputMaybe<Scalars['ID']['input']>;
  readonly title: Scalars['String']['input'];
  readonly workflow: Scalars['String']['input'];
};

export type StyleUpdateInput = {
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly parameters?: InputMaybe<Scalars['JSON']['input']>;
  readonly position?: InputMaybe<Scalars['Int']['input']>;
  readonly previewImageId?: InputMaybe<Scalars['ID']['input']>;
  readonly title?: InputMaybe<Scalars['String']['input']>;
  readonly workflow?: InputMaybe<Scalars['String']['input']>;
};

export type TaskCategory =
  | 'CLEANUP'
  | 'EVENT'
  | 'PHOTO'
  | 'SETUP';

export type TaskCreateInput = {
  readonly category: TaskCategory;
  readonly color?: InputMaybe<Scalars['String']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly title: Scalars['String']['input'];
};

export type TaskDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type TaskUpdateInput = {
  readonly category?: InputMaybe<TaskCategory>;
  readonly color?: InputMaybe<Scalars['String']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly title?: InputMaybe<Scalars['String']['input']>;
};

export type TaxIdInput = {
  readonly type: Scalars['String']['input'];
  readonly value: Scalars['String']['input'];
};

export type TenantCreateInput = {
  readonly name: Scalars['String']['input'];
};

export type TenantDeleteInput = {
  readonly id: Scalars['ID']['input'];
  readonly name: Scalars['String']['input'];
};

export type TenantExportInput = {
  readonly tenantId?: InputMaybe<Scalars['ID']['input']>;
};

export type TenantRegisterInput = {
  readonly email: Scalars['String']['input'];
  readonly name: Scalars['String']['input'];
  readonly password: Scalars['String']['input'];
};

export type TenantSettingsUpdateInput = {
  readonly emotionsEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly eventsPerMonth?: InputMaybe<Scalars['Int']['input']>;
  readonly ifMatch: Scalars['String']['input'];
  readonly imprintUrl?: InputMaybe<Scalars['String']['input']>;
  readonly name?: InputMaybe<Scalars['String']['input']>;
  readonly primaryColor?: InputMaybe<Scalars['String']['input']>;
  readonly privacyUrl?: InputMaybe<Scalars['String']['input']>;
  readonly tasksEnabled?: InputMaybe<Scalars['Boolean']['input']>;
};

export type TenantSwitchInput = {
  readonly tenantId: Scalars['ID']['input'];
};

export type Theme =
  | 'DARK'
  | 'LIGHT'
  | 'SYSTEM';

export type UsageOperation =
  | 'ADD'
  | 'RESET'
  | 'SET'
  | 'SUBTRACT';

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

export type UserPreferencesUpdateInput = {
  readonly locale?: InputMaybe<Scalars['String']['input']>;
  readonly navigationState?: InputMaybe<Scalars['JSON']['input']>;
  readonly theme?: InputMaybe<Theme>;
};

export type VariableType =
  | 'BOOLEAN'
  | 'FILE'
  | 'INTEGER'
  | 'JSON'
  | 'NUMBER'
  | 'TEXT';

export type WalletOwner =
  | 'TENANT'
  | 'USER';

export type WebhookDeliveryReplayInput = {
  readonly id: Scalars['ID']['input'];
};

export type WebhookDeliveryStatus =
  | 'DELIVERED'
  | 'FAILED'
  | 'PENDING';

export type WebhookEndpointCreateInput = {
  readonly eventTypes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly url: Scalars['String']['input'];
};

export type WebhookEndpointDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type WebhookEndpointUpdateInput = {
  readonly eventTypes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly id: Scalars['ID']['input'];
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
};

export type WorkflowArchiveInput = {
  readonly id: Scalars['ID']['input'];
};

export type WorkflowCreateInput = {
  readonly customNodes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly displayOrder?: InputMaybe<Scalars['Int']['input']>;
  readonly isDisplayed?: InputMaybe<Scalars['Boolean']['input']>;
  readonly label?: InputMaybe<Scalars['String']['input']>;
  readonly models?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly name: Scalars['String']['input'];
  readonly outputMimeType?: InputMaybe<Scalars['String']['input']>;
  readonly price?: InputMaybe<Scalars['Int']['input']>;
  readonly steps?: InputMaybe<ReadonlyArray<WorkflowStepInput>>;
  readonly template?: InputMaybe<Scalars['JSON']['input']>;
  readonly type?: InputMaybe<WorkflowType>;
  readonly variables?: InputMaybe<ReadonlyArray<WorkflowVariableInput>>;
};

export type WorkflowStepInput = {
  readonly connector: Scalars['String']['input'];
  readonly input: Scalars['JSON']['input'];
  readonly isOutput?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name: Scalars['String']['input'];
  readonly needs?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly timeoutSeconds?: InputMaybe<Scalars['Int']['input']>;
};

export type WorkflowType =
  | 'BASIC'
  | 'COMFY_WORKFLOW'
  | 'DIRECT_JOB'
  | 'DYNAMIC_JSON'
  | 'FETCH_API';

export type WorkflowUpdateInput = {
  readonly customNodes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly displayOrder?: InputMaybe<Scalars['Int']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly isDisplayed?: InputMaybe<Scalars['Boolean']['input']>;
  readonly label?: InputMaybe<Scalars['String']['input']>;
  readonly models?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly outputMimeType?: InputMaybe<Scalars['String']['input']>;
  readonly price?: InputMaybe<Scalars['Int']['input']>;
  readonly steps?: InputMaybe<ReadonlyArray<WorkflowStepInput>>;
  readonly template?: InputMaybe<Scalars['JSON']['input']>;
  readonly variables?: InputMaybe<ReadonlyArray<WorkflowVariableInput>>;
};

export type WorkflowVariableInput = {
  readonly defaultValue?: InputMaybe<Scalars['JSON']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly isRequired?: InputMaybe<Scalars['Boolean']['input']>;
  readonly maximum?: InputMaybe<Scalars['Float']['input']>;
  readonly minimum?: InputMaybe<Scalars['Float']['input']>;
  readonly name: Scalars['String']['input'];
  readonly options?: InputMaybe<ReadonlyArray<Scalars['JSON']['input']>>;
  readonly type?: InputMaybe<VariableType>;
};

export const IDEMPOTENT_INPUTS = ["CheckoutCreateInput","CollectionGenerateInput","CollectionSamplesGenerateInput","CreditGrantInput","CustomerBalanceAdjustInput","EventCreateInput","ImageResizeInput","ImageStyleApplyBatchInput","ImageStyleApplyInput","ImageUpscaleInput","InvoiceCreateInput","JobRetryInput","JobSubmitInput","KioskStyleApplyInput","OutputCreateInput","OutputDevelopInput","PaymentCreateInput","PlanSubscriptionAnchorResetInput","PlanSubscriptionChangeInput","PlanSubscriptionQuantityUpdateInput","RefundCreateInput","UsageRecordInput"];
export type TokensFragment = { readonly accessToken?: string | null, readonly refreshToken?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> };

export type RegisterMutationVariables = Exact<{
  input: TenantRegisterInput;
}>;


export type RegisterMutation = { readonly tenantRegister?: { readonly accessToken?: string | null, readonly refreshToken?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type SignInMutationVariables = Exact<{
  input: SessionCreateInput;
}>;


export type SignInMutation = { readonly sessionCreate?: { readonly accessToken?: string | null, readonly refreshToken?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type AcceptInvitationMutationVariables = Exact<{
  input: InvitationAcceptInput;
}>;


export type AcceptInvitationMutation = { readonly invitationAccept?: { readonly accessToken?: string | null, readonly refreshToken?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type SwitchTenantMutationVariables = Exact<{
  input: TenantSwitchInput;
}>;


export type SwitchTenantMutation = { readonly tenantSwitch?: { readonly accessToken?: string | null, readonly refreshToken?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type RefreshMutationVariables = Exact<{
  input: SessionRefreshInput;
}>;


export type RefreshMutation = { readonly sessionRefresh?: { readonly accessToken?: string | null, readonly refreshToken?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type SignOutMutationVariables = Exact<{
  input: SessionRevokeInput;
}>;


export type SignOutMutation = { readonly sessionRevoke?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type StylesQueryVariables = Exact<{
  after?: InputMaybe<Scalars['String']['input']>;
}>;


export type StylesQuery = { readonly styles?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly title: string, readonly description: string, readonly price?: number | null, readonly previewUrl?: string | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type ApplyStyleMutationVariables = Exact<{
  input: ImageStyleApplyInput;
}>;


export type ApplyStyleMutation = { readonly imageStyleApply?: { readonly job?: { readonly id: string } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type SubmitJobMutationVariables = Exact<{
  input: JobSubmitInput;
}>;


export type SubmitJobMutation = { readonly jobSubmit?: { readonly job?: { readonly id: string } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type GenerateInCollectionMutationVariables = Exact<{
  input: CollectionGenerateInput;
}>;


export type GenerateInCollectionMutation = { readonly collectionGenerate?: { readonly output?: { readonly job?: { readonly id: string } | null } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type CancelJobMutationVariables = Exact<{
  input: JobCancelInput;
}>;


export type CancelJobMutation = { readonly jobCancel?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type JobStateFragment = { readonly id: string, readonly status: JobStatus, readonly progress: number, readonly queuePosition?: number | null, readonly waitingFor?: string | null, readonly creditsCharged?: number | null, readonly failure?: { readonly class: FailureClass, readonly reason: string, readonly message: string } | null, readonly result?: { readonly text?: string | null, readonly data?: unknown | null, readonly files: ReadonlyArray<{ readonly url: string, readonly mimeType: string }> } | null, readonly outputs?: ReadonlyArray<{ readonly id: string, readonly status: OutputStatus, readonly url?: string | null, readonly thumbnailUrl?: string | null, readonly mimeType?: string | null, readonly width?: number | null, readonly height?: number | null, readonly image?: { readonly id: string } | null }> | null };

export type WatchJobSubscriptionVariables = Exact<{
  id: Scalars['ID']['input'];
}>;


export type WatchJobSubscription = { readonly jobUpdated?: { readonly id: string, readonly status: JobStatus, readonly progress: number, readonly queuePosition?: number | null, readonly waitingFor?: string | null, readonly creditsCharged?: number | null, readonly failure?: { readonly class: FailureClass, readonly reason: string, readonly message: string } | null, readonly result?: { readonly text?: string | null, readonly data?: unknown | null, readonly files: ReadonlyArray<{ readonly url: string, readonly mimeType: string }> } | null, readonly outputs?: ReadonlyArray<{ readonly id: string, readonly status: OutputStatus, readonly url?: string | null, readonly thumbnailUrl?: string | null, readonly mimeType?: string | null, readonly width?: number | null, readonly height?: number | null, readonly image?: { readonly id: string } | null }> | null } | null };

export const RegisterDocument = "mutation Register($input:TenantRegisterInput!){tenantRegister(input:$input){accessToken refreshToken userErrors{code field message}}}" as Operation<RegisterMutation, RegisterMutationVariables>;
export const SignInDocument = "fragment Tokens on SessionPayload{accessToken refreshToken userErrors{code field message}}mutation SignIn($input:SessionCreateInput!){sessionCreate(input:$input){...Tokens}}" as Operation<SignInMutation, SignInMutationVariables>;
export const AcceptInvitationDocument = "fragment Tokens on SessionPayload{accessToken refreshToken userErrors{code field message}}mutation AcceptInvitation($input:InvitationAcceptInput!){invitationAccept(input:$input){...Tokens}}" as Operation<AcceptInvitationMutation, AcceptInvitationMutationVariables>;
export const SwitchTenantDocument = "fragment Tokens on SessionPayload{accessToken refreshToken userErrors{code field message}}mutation SwitchTenant($input:TenantSwitchInput!){tenantSwitch(input:$input){...Tokens}}" as Operation<SwitchTenantMutation, SwitchTenantMutationVariables>;
export const RefreshDocument = "fragment Tokens on SessionPayload{accessToken refreshToken userErrors{code field message}}mutation Refresh($input:SessionRefreshInput!){sessionRefresh(input:$input){...Tokens}}" as Operation<RefreshMutation, RefreshMutationVariables>;
export const SignOutDocument = "mutation SignOut($input:SessionRevokeInput!){sessionRevoke(input:$input){userErrors{code field message}}}" as Operation<SignOutMutation, SignOutMutationVariables>;
export const StylesDocument = "query Styles($after:String){styles(first:100 after:$after){nodes{id title description price previewUrl}pageInfo{hasNextPage endCursor}}}" as Operation<StylesQuery, StylesQueryVariables>;
export const ApplyStyleDocument = "mutation ApplyStyle($input:ImageStyleApplyInput!){imageStyleApply(input:$input){job{id}userErrors{code field message}}}" as Operation<ApplyStyleMutation, ApplyStyleMutationVariables>;
export const SubmitJobDocument = "mutation SubmitJob($input:JobSubmitInput!){jobSubmit(input:$input){job{id}userErrors{code field message}}}" as Operation<SubmitJobMutation, SubmitJobMutationVariables>;
export const GenerateInCollectionDocument = "mutation GenerateInCollection($input:CollectionGenerateInput!){collectionGenerate(input:$input){output{job{id}}userErrors{code field message}}}" as Operation<GenerateInCollectionMutation, GenerateInCollectionMutationVariables>;
export const CancelJobDocument = "mutation CancelJob($input:JobCancelInput!){jobCancel(input:$input){userErrors{code field message}}}" as Operation<CancelJobMutation, CancelJobMutationVariables>;
export const WatchJobDocument = "fragment JobState on Job{id status progress queuePosition waitingFor creditsCharged failure{class reason message}result{text data files{url mimeType}}outputs{id status url thumbnailUrl mimeType width height image{id}}}subscription WatchJob($id:ID!){jobUpdated(id:$id){...JobState}}" as Operation<WatchJobSubscription, WatchJobSubscriptionVariables>;
