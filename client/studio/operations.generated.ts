// Generated from schema/ and the operations by `npm run generate`. Do not edit.
import type { Operation } from '../index.js';
import type * as Schema from '../operations.generated.js';
export type RequestPasswordResetMutationVariables = Schema.Exact<{
  input: Schema.PasswordResetRequestInput;
}>;


export type RequestPasswordResetMutation = { readonly passwordResetRequest?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type SetPasswordMutationVariables = Schema.Exact<{
  input: Schema.PasswordResetInput;
}>;


export type SetPasswordMutation = { readonly passwordReset?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ConfirmEmailMutationVariables = Schema.Exact<{
  input: Schema.EmailVerifyInput;
}>;


export type ConfirmEmailMutation = { readonly emailVerify?: { readonly email?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type QuotasQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type QuotasQuery = { readonly viewer?: { readonly tenant?: { readonly plan?: { readonly name: string, readonly monthlyCredits: number } | null, readonly usage?: ReadonlyArray<{ readonly key: string, readonly used: number, readonly maximum?: number | null }> | null } | null } | null };

export type CreditUsageQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type CreditUsageQuery = { readonly viewer?: { readonly tenant?: { readonly creditUsage?: ReadonlyArray<{ readonly startsAt: string, readonly credits: number }> | null } | null } | null };

export type LedgerQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type LedgerQuery = { readonly creditLedger?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly kind: Schema.CreditEntryKind, readonly description: string, readonly amount: number, readonly balanceAfter: number, readonly createdAt: string }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type CostFragment = { readonly id: string, readonly interval?: Schema.BillingInterval | null, readonly meter?: string | null, readonly money: { readonly decimal: string, readonly currency: string } };

export type OnOfferFragment = { readonly id: string, readonly key: string, readonly name: string, readonly description: string, readonly isDefault: boolean, readonly isAddOn: boolean, readonly monthlyCredits: number, readonly trialDays: number, readonly features: ReadonlyArray<string>, readonly limits: ReadonlyArray<{ readonly key: string, readonly maximum?: number | null }>, readonly prices: ReadonlyArray<{ readonly id: string, readonly interval?: Schema.BillingInterval | null, readonly meter?: string | null, readonly money: { readonly decimal: string, readonly currency: string } }> };

export type SubscribedFragment = { readonly id: string, readonly status: Schema.PlanSubscriptionStatus, readonly provider: Schema.PaymentProviderName, readonly periodEndsAt: string, readonly endsAt?: string | null, readonly plan?: { readonly key: string, readonly name: string, readonly isAddOn: boolean } | null, readonly price?: { readonly id: string, readonly interval?: Schema.BillingInterval | null, readonly meter?: string | null, readonly money: { readonly decimal: string, readonly currency: string } } | null, readonly scheduledPlan?: { readonly name: string } | null };

export type PricingQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type PricingQuery = { readonly plans?: ReadonlyArray<{ readonly id: string, readonly key: string, readonly name: string, readonly description: string, readonly isDefault: boolean, readonly isAddOn: boolean, readonly monthlyCredits: number, readonly trialDays: number, readonly features: ReadonlyArray<string>, readonly limits: ReadonlyArray<{ readonly key: string, readonly maximum?: number | null }>, readonly prices: ReadonlyArray<{ readonly id: string, readonly interval?: Schema.BillingInterval | null, readonly meter?: string | null, readonly money: { readonly decimal: string, readonly currency: string } }> }> | null, readonly products?: ReadonlyArray<{ readonly id: string, readonly key: string, readonly name: string, readonly description: string, readonly resource?: string | null, readonly prices: ReadonlyArray<{ readonly id: string, readonly interval?: Schema.BillingInterval | null, readonly meter?: string | null, readonly money: { readonly decimal: string, readonly currency: string } }> }> | null, readonly planSubscriptions?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly status: Schema.PlanSubscriptionStatus, readonly provider: Schema.PaymentProviderName, readonly periodEndsAt: string, readonly endsAt?: string | null, readonly plan?: { readonly key: string, readonly name: string, readonly isAddOn: boolean } | null, readonly price?: { readonly id: string, readonly interval?: Schema.BillingInterval | null, readonly meter?: string | null, readonly money: { readonly decimal: string, readonly currency: string } } | null, readonly scheduledPlan?: { readonly name: string } | null }> } | null, readonly viewer?: { readonly tenant?: { readonly plan?: { readonly key: string } | null } | null } | null };

export type ChangePreviewQueryVariables = Schema.Exact<{
  input: Schema.PlanSubscriptionChangeInput;
}>;


export type ChangePreviewQuery = { readonly planSubscriptionChangePreview?: { readonly timing: Schema.PlanChangeTiming, readonly effectiveAt: string, readonly dueNow: { readonly decimal: string, readonly currency: string }, readonly recurring: { readonly decimal: string, readonly currency: string } } | null };

export type OffersQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type OffersQuery = { readonly planSubscriptions?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly cancellationOffers?: ReadonlyArray<{ readonly key: string, readonly title: string }> | null }> } | null };

export type InvoicesQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type InvoicesQuery = { readonly invoices?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly number: string, readonly status: Schema.InvoiceStatus, readonly issuedAt: string, readonly pdfUrl: string, readonly total: { readonly decimal: string, readonly currency: string } }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type EntitlementsChangedSubscriptionVariables = Schema.Exact<{ [key: string]: never; }>;


export type EntitlementsChangedSubscription = { readonly entitlementsUpdated?: { readonly features: ReadonlyArray<string>, readonly limits: ReadonlyArray<{ readonly key: string, readonly maximum?: number | null }> } | null };

export type CheckOutMutationVariables = Schema.Exact<{
  input: Schema.CheckoutCreateInput;
}>;


export type CheckOutMutation = { readonly checkoutCreate?: { readonly order?: { readonly status: Schema.OrderStatus, readonly url?: string | null } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ConfirmOrderMutationVariables = Schema.Exact<{
  input: Schema.OrderConfirmInput;
}>;


export type ConfirmOrderMutation = { readonly orderConfirm?: { readonly order?: { readonly status: Schema.OrderStatus } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ChangePlanMutationVariables = Schema.Exact<{
  input: Schema.PlanSubscriptionChangeInput;
}>;


export type ChangePlanMutation = { readonly planSubscriptionChange?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type DropPlanChangeMutationVariables = Schema.Exact<{
  input: Schema.PlanSubscriptionInput;
}>;


export type DropPlanChangeMutation = { readonly planSubscriptionChangeCancel?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type CancelPlanMutationVariables = Schema.Exact<{
  input: Schema.PlanSubscriptionCancelInput;
}>;


export type CancelPlanMutation = { readonly planSubscriptionCancel?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ResumePlanMutationVariables = Schema.Exact<{
  input: Schema.PlanSubscriptionInput;
}>;


export type ResumePlanMutation = { readonly planSubscriptionResume?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type AcceptOfferMutationVariables = Schema.Exact<{
  input: Schema.CancellationOfferAcceptInput;
}>;


export type AcceptOfferMutation = { readonly cancellationOfferAccept?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type KeepImageMutationVariables = Schema.Exact<{
  input: Schema.ImageKeepInput;
}>;


export type KeepImageMutation = { readonly imageKeep?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type DeleteImageMutationVariables = Schema.Exact<{
  input: Schema.ImageDeleteInput;
}>;


export type DeleteImageMutation = { readonly imageDelete?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type UpscaleImageMutationVariables = Schema.Exact<{
  input: Schema.ImageUpscaleInput;
}>;


export type UpscaleImageMutation = { readonly imageUpscale?: { readonly job?: { readonly id: string } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type WorkflowsQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type WorkflowsQuery = { readonly workflows?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly label: string, readonly description: string, readonly price: number, readonly variables: ReadonlyArray<{ readonly name: string, readonly type: Schema.VariableType, readonly description?: string | null, readonly isRequired: boolean, readonly defaultValue?: unknown | null, readonly options?: ReadonlyArray<unknown> | null, readonly minimum?: number | null, readonly maximum?: number | null }> }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type OfferingFragment = { readonly id: string, readonly title: string, readonly description: string, readonly price?: number | null, readonly workflowName: string, readonly variables: ReadonlyArray<{ readonly name: string, readonly mapping: string, readonly defaultValue?: unknown | null, readonly options: ReadonlyArray<unknown> }> };

export type CollectionsQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type CollectionsQuery = { readonly collections?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly title: string, readonly description: string, readonly price?: number | null, readonly workflowName: string, readonly variables: ReadonlyArray<{ readonly name: string, readonly mapping: string, readonly defaultValue?: unknown | null, readonly options: ReadonlyArray<unknown> }> }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type WorkflowTypesQueryVariables = Schema.Exact<{
  name: Schema.Scalars['String']['input'];
}>;


export type WorkflowTypesQuery = { readonly workflow?: { readonly variables: ReadonlyArray<{ readonly name: string, readonly type: Schema.VariableType, readonly description?: string | null, readonly minimum?: number | null, readonly maximum?: number | null }> } | null };

export type OccasionFragment = { readonly id: string, readonly slug: string, readonly title: string, readonly date: string, readonly location: string, readonly status: Schema.EventStatus, readonly etag: string };

export type EventsQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type EventsQuery = { readonly events?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly slug: string, readonly title: string, readonly date: string, readonly location: string, readonly status: Schema.EventStatus, readonly etag: string }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type EventBySlugQueryVariables = Schema.Exact<{
  slug: Schema.Scalars['String']['input'];
}>;


export type EventBySlugQuery = { readonly event?: { readonly id: string, readonly slug: string, readonly title: string, readonly date: string, readonly location: string, readonly status: Schema.EventStatus, readonly etag: string } | null };

export type EventGuestsQueryVariables = Schema.Exact<{
  slug: Schema.Scalars['String']['input'];
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type EventGuestsQuery = { readonly event?: { readonly members?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly email: string, readonly role: Schema.EventRole, readonly status: Schema.EventMemberStatus }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null } | null };

export type EventTasksQueryVariables = Schema.Exact<{
  slug: Schema.Scalars['String']['input'];
}>;


export type EventTasksQuery = { readonly event?: { readonly taskProgress?: number | null, readonly tasks?: ReadonlyArray<{ readonly id: string, readonly progress: number, readonly assignee?: { readonly id: string, readonly email: string } | null, readonly task?: { readonly id: string, readonly title: string } | null }> | null } | null, readonly tasks?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly title: string }> } | null, readonly members?: { readonly nodes: ReadonlyArray<{ readonly user?: { readonly id: string, readonly email: string } | null }> } | null };

export type PhotosQueryVariables = Schema.Exact<{
  eventId: Schema.Scalars['ID']['input'];
  status?: Schema.InputMaybe<ReadonlyArray<Schema.PhotoStatus> | Schema.PhotoStatus>;
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type PhotosQuery = { readonly eventPhotos?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly status: Schema.PhotoStatus, readonly etag: string, readonly caption: string, readonly url: string, readonly thumbnailUrl: string, readonly likes: number, readonly isLiked: boolean }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type PhotoAddedSubscriptionVariables = Schema.Exact<{
  eventId: Schema.Scalars['ID']['input'];
}>;


export type PhotoAddedSubscription = { readonly eventPhotoAdded?: { readonly id: string } | null };

export type CreateEventMutationVariables = Schema.Exact<{
  input: Schema.EventCreateInput;
}>;


export type CreateEventMutation = { readonly eventCreate?: { readonly event?: { readonly slug: string } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type UpdateEventMutationVariables = Schema.Exact<{
  input: Schema.EventUpdateInput;
}>;


export type UpdateEventMutation = { readonly eventUpdate?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type InviteGuestMutationVariables = Schema.Exact<{
  input: Schema.EventMemberInviteInput;
}>;


export type InviteGuestMutation = { readonly eventMemberInvite?: { readonly url?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type RemoveGuestMutationVariables = Schema.Exact<{
  input: Schema.EventMemberRemoveInput;
}>;


export type RemoveGuestMutation = { readonly eventMemberRemove?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type StartPhotoUploadMutationVariables = Schema.Exact<{
  input: Schema.PhotoUploadCreateInput;
}>;


export type StartPhotoUploadMutation = { readonly photoUploadCreate?: { readonly uploadUrl?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ModeratePhotoMutationVariables = Schema.Exact<{
  input: Schema.PhotoModerateInput;
}>;


export type ModeratePhotoMutation = { readonly photoModerate?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type LikePhotoMutationVariables = Schema.Exact<{
  input: Schema.PhotoLikeInput;
}>;


export type LikePhotoMutation = { readonly photoLike?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type CreateTaskMutationVariables = Schema.Exact<{
  input: Schema.TaskCreateInput;
}>;


export type CreateTaskMutation = { readonly taskCreate?: { readonly task?: { readonly id: string } | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type AssignTasksMutationVariables = Schema.Exact<{
  input: Schema.EventTasksAssignInput;
}>;


export type AssignTasksMutation = { readonly eventTasksAssign?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type UpdateEventTaskMutationVariables = Schema.Exact<{
  input: Schema.EventTaskUpdateInput;
}>;


export type UpdateEventTaskMutation = { readonly eventTaskUpdate?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type JobRowFragment = { readonly id: string, readonly workflowLabel: string, readonly status: Schema.JobStatus, readonly progress: number, readonly createdAt: string, readonly creditsCharged?: number | null, readonly owner?: { readonly email: string } | null };

export type JobsQueryVariables = Schema.Exact<{
  status?: Schema.InputMaybe<ReadonlyArray<Schema.JobStatus> | Schema.JobStatus>;
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type JobsQuery = { readonly jobs?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly workflowLabel: string, readonly status: Schema.JobStatus, readonly progress: number, readonly createdAt: string, readonly creditsCharged?: number | null, readonly owner?: { readonly email: string } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type JobAddedSubscriptionVariables = Schema.Exact<{ [key: string]: never; }>;


export type JobAddedSubscription = { readonly jobAdded?: { readonly id: string } | null };

export type JobProgressSubscriptionVariables = Schema.Exact<{
  id: Schema.Scalars['ID']['input'];
}>;


export type JobProgressSubscription = { readonly jobUpdated?: { readonly status: Schema.JobStatus, readonly progress: number } | null };

export type JobDetailsSubscriptionVariables = Schema.Exact<{
  id: Schema.Scalars['ID']['input'];
}>;


export type JobDetailsSubscription = { readonly jobUpdated?: { readonly attempt: number, readonly creditsHeld?: number | null, readonly startedAt?: string | null, readonly finishedAt?: string | null, readonly waitingFor?: string | null, readonly queuePosition?: number | null, readonly id: string, readonly workflowLabel: string, readonly status: Schema.JobStatus, readonly progress: number, readonly createdAt: string, readonly creditsCharged?: number | null, readonly failure?: { readonly class: Schema.FailureClass, readonly message: string } | null, readonly result?: { readonly text?: string | null, readonly data?: unknown | null, readonly files: ReadonlyArray<{ readonly url: string, readonly mimeType: string }> } | null, readonly steps: ReadonlyArray<{ readonly id: string, readonly name: string, readonly connector: string, readonly status: Schema.JobStatus, readonly progress: number, readonly startedAt?: string | null, readonly finishedAt?: string | null }>, readonly owner?: { readonly email: string } | null } | null };

export type JobLogSubscriptionVariables = Schema.Exact<{
  jobId: Schema.Scalars['ID']['input'];
}>;


export type JobLogSubscription = { readonly jobLogAdded?: { readonly cursor: string, readonly stepName: string, readonly attempt: number, readonly text: string } | null };

export type RetryJobMutationVariables = Schema.Exact<{
  input: Schema.JobRetryInput;
}>;


export type RetryJobMutation = { readonly jobRetry?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type WorkersQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type WorkersQuery = { readonly workers?: ReadonlyArray<{ readonly id: string, readonly machine: string, readonly isAlive: boolean, readonly seenAt: string, readonly runningSteps: number, readonly models: ReadonlyArray<string>, readonly connectors: ReadonlyArray<{ readonly name: string, readonly isHealthy: boolean, readonly detail: string, readonly concurrency: number }> }> | null };

export type PieceFragment = { readonly id: string, readonly status: Schema.OutputStatus, readonly url?: string | null, readonly thumbnailUrl?: string | null, readonly mimeType?: string | null, readonly width?: number | null, readonly height?: number | null, readonly createdAt: string, readonly failureMessage?: string | null, readonly deck?: { readonly id: string } | null, readonly collection?: { readonly title: string } | null, readonly image?: { readonly id: string, readonly expiresAt?: string | null, readonly style?: { readonly title: string } | null } | null };

export type OutputsQueryVariables = Schema.Exact<{
  deckId?: Schema.InputMaybe<Schema.Scalars['ID']['input']>;
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type OutputsQuery = { readonly outputs?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly status: Schema.OutputStatus, readonly url?: string | null, readonly thumbnailUrl?: string | null, readonly mimeType?: string | null, readonly width?: number | null, readonly height?: number | null, readonly createdAt: string, readonly failureMessage?: string | null, readonly deck?: { readonly id: string } | null, readonly collection?: { readonly title: string } | null, readonly image?: { readonly id: string, readonly expiresAt?: string | null, readonly style?: { readonly title: string } | null } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type DecksQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type DecksQuery = { readonly decks?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly publishedAt?: string | null, readonly outputCounts?: { readonly completed: number } | null, readonly cover?: { readonly url?: string | null, readonly thumbnailUrl?: string | null, readonly mimeType?: string | null } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type DeckQueryVariables = Schema.Exact<{
  id: Schema.Scalars['ID']['input'];
}>;


export type DeckQuery = { readonly deck?: { readonly id: string, readonly name: string, readonly description: string, readonly publishedAt?: string | null } | null };

export type DevelopChoicesQueryVariables = Schema.Exact<{
  inputType?: Schema.InputMaybe<Schema.MediaKind>;
}>;


export type DevelopChoicesQuery = { readonly developCollections?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly title: string, readonly description: string, readonly price?: number | null, readonly workflowName: string, readonly variables: ReadonlyArray<{ readonly name: string, readonly mapping: string, readonly defaultValue?: unknown | null, readonly options: ReadonlyArray<unknown> }> }> } | null };

export type PublicDeckQueryVariables = Schema.Exact<{
  id: Schema.Scalars['ID']['input'];
}>;


export type PublicDeckQuery = { readonly publishedDeck?: { readonly name: string, readonly description: string } | null };

export type PublicOutputsQueryVariables = Schema.Exact<{
  id: Schema.Scalars['ID']['input'];
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type PublicOutputsQuery = { readonly publishedDeck?: { readonly outputs?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly url?: string | null, readonly mimeType?: string | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null } | null };

export type CreateDeckMutationVariables = Schema.Exact<{
  input: Schema.DeckCreateInput;
}>;


export type CreateDeckMutation = { readonly deckCreate?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type PublishDeckMutationVariables = Schema.Exact<{
  input: Schema.DeckPublishInput;
}>;


export type PublishDeckMutation = { readonly deckPublish?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type MoveOutputMutationVariables = Schema.Exact<{
  input: Schema.OutputMoveInput;
}>;


export type MoveOutputMutation = { readonly outputMove?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type DevelopOutputMutationVariables = Schema.Exact<{
  input: Schema.OutputDevelopInput;
}>;


export type DevelopOutputMutation = { readonly outputDevelop?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type DeleteOutputMutationVariables = Schema.Exact<{
  input: Schema.OutputDeleteInput;
}>;


export type DeleteOutputMutation = { readonly outputDelete?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type MembersQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type MembersQuery = { readonly members?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly role: Schema.Role, readonly createdAt: string, readonly user?: { readonly id: string, readonly email: string } | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type InvitationsQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type InvitationsQuery = { readonly invitations?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly email: string, readonly role: Schema.Role, readonly expiresAt: string }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type ApiKeysQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type ApiKeysQuery = { readonly apiKeys?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly name: string, readonly prefix: string, readonly role: Schema.Role, readonly createdAt: string, readonly revokedAt?: string | null }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type EndpointsQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type EndpointsQuery = { readonly webhookEndpoints?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly url: string, readonly eventTypes: ReadonlyArray<string>, readonly isEnabled: boolean }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type EventTypesQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type EventTypesQuery = { readonly webhookEventTypes?: ReadonlyArray<string> | null };

export type DeliveriesQueryVariables = Schema.Exact<{
  after?: Schema.InputMaybe<Schema.Scalars['String']['input']>;
}>;


export type DeliveriesQuery = { readonly webhookDeliveries?: { readonly nodes: ReadonlyArray<{ readonly id: string, readonly eventType: string, readonly status: Schema.WebhookDeliveryStatus, readonly responseStatus?: number | null, readonly error?: string | null, readonly attempts: number, readonly createdAt: string }>, readonly pageInfo: { readonly hasNextPage: boolean, readonly endCursor?: string | null } } | null };

export type InviteMemberMutationVariables = Schema.Exact<{
  input: Schema.MemberInviteInput;
}>;


export type InviteMemberMutation = { readonly memberInvite?: { readonly url?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type RevokeInvitationMutationVariables = Schema.Exact<{
  input: Schema.InvitationRevokeInput;
}>;


export type RevokeInvitationMutation = { readonly invitationRevoke?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ChangeRoleMutationVariables = Schema.Exact<{
  input: Schema.MemberRoleUpdateInput;
}>;


export type ChangeRoleMutation = { readonly memberRoleUpdate?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type RemoveMemberMutationVariables = Schema.Exact<{
  input: Schema.MemberRemoveInput;
}>;


export type RemoveMemberMutation = { readonly memberRemove?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type CreateApiKeyMutationVariables = Schema.Exact<{
  input: Schema.ApiKeyCreateInput;
}>;


export type CreateApiKeyMutation = { readonly apiKeyCreate?: { readonly secret?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type RevokeApiKeyMutationVariables = Schema.Exact<{
  input: Schema.ApiKeyRevokeInput;
}>;


export type RevokeApiKeyMutation = { readonly apiKeyRevoke?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type CreateEndpointMutationVariables = Schema.Exact<{
  input: Schema.WebhookEndpointCreateInput;
}>;


export type CreateEndpointMutation = { readonly webhookEndpointCreate?: { readonly secret?: string | null, readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type UpdateEndpointMutationVariables = Schema.Exact<{
  input: Schema.WebhookEndpointUpdateInput;
}>;


export type UpdateEndpointMutation = { readonly webhookEndpointUpdate?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type DeleteEndpointMutationVariables = Schema.Exact<{
  input: Schema.WebhookEndpointDeleteInput;
}>;


export type DeleteEndpointMutation = { readonly webhookEndpointDelete?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type ReplayDeliveryMutationVariables = Schema.Exact<{
  input: Schema.WebhookDeliveryReplayInput;
}>;


export type ReplayDeliveryMutation = { readonly webhookDeliveryReplay?: { readonly userErrors: ReadonlyArray<{ readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string }> } | null };

export type MoreFragment = { readonly hasNextPage: boolean, readonly endCursor?: string | null };

export type ProblemFragment = { readonly code: string, readonly field?: ReadonlyArray<string> | null, readonly message: string };

export type AmountFragment = { readonly decimal: string, readonly currency: string };

export type ViewerQueryVariables = Schema.Exact<{ [key: string]: never; }>;


export type ViewerQuery = { readonly viewer?: { readonly isOperator: boolean, readonly role?: Schema.Role | null, readonly user?: { readonly id: string, readonly email: string } | null, readonly tenant?: { readonly id: string, readonly name: string } | null, readonly memberships: ReadonlyArray<{ readonly tenant: { readonly id: string, readonly name: string } }> } | null };

export type BalanceSubscriptionVariables = Schema.Exact<{ [key: string]: never; }>;


export type BalanceSubscription = { readonly creditBalanceUpdated?: { readonly available: number, readonly held: number } | null };

export const RequestPasswordResetDocument = "mutation RequestPasswordReset($input:PasswordResetRequestInput!){passwordResetRequest(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<RequestPasswordResetMutation, RequestPasswordResetMutationVariables>;
export const SetPasswordDocument = "mutation SetPassword($input:PasswordResetInput!){passwordReset(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<SetPasswordMutation, SetPasswordMutationVariables>;
export const ConfirmEmailDocument = "mutation ConfirmEmail($input:EmailVerifyInput!){emailVerify(input:$input){email userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ConfirmEmailMutation, ConfirmEmailMutationVariables>;
export const QuotasDocument = "query Quotas{viewer{tenant{plan{name monthlyCredits}usage{key used maximum}}}}" as Operation<QuotasQuery, QuotasQueryVariables>;
export const CreditUsageDocument = "query CreditUsage{viewer{tenant{creditUsage(days:30){startsAt credits}}}}" as Operation<CreditUsageQuery, CreditUsageQueryVariables>;
export const LedgerDocument = "query Ledger($after:String){creditLedger(after:$after){nodes{id kind description amount balanceAfter createdAt}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<LedgerQuery, LedgerQueryVariables>;
export const PricingDocument = "fragment Cost on Price{id interval meter money{...Amount}}fragment OnOffer on Plan{id key name description isDefault isAddOn monthlyCredits trialDays features limits{key maximum}prices{...Cost}}fragment Subscribed on PlanSubscription{id status provider periodEndsAt endsAt plan{key name isAddOn}price{...Cost}scheduledPlan{name}}query Pricing{plans{...OnOffer}products{id key name description resource prices{...Cost}}planSubscriptions(status:[TRIALING ACTIVE PAST_DUE CANCELLED]){nodes{...Subscribed}}viewer{tenant{plan{key}}}}fragment Amount on Money{decimal currency}" as Operation<PricingQuery, PricingQueryVariables>;
export const ChangePreviewDocument = "query ChangePreview($input:PlanSubscriptionChangeInput!){planSubscriptionChangePreview(input:$input){timing effectiveAt dueNow{...Amount}recurring{...Amount}}}fragment Amount on Money{decimal currency}" as Operation<ChangePreviewQuery, ChangePreviewQueryVariables>;
export const OffersDocument = "query Offers{planSubscriptions(status:[TRIALING ACTIVE PAST_DUE]){nodes{id cancellationOffers{key title}}}}" as Operation<OffersQuery, OffersQueryVariables>;
export const InvoicesDocument = "query Invoices($after:String){invoices(after:$after){nodes{id number status issuedAt pdfUrl total{...Amount}}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}fragment Amount on Money{decimal currency}" as Operation<InvoicesQuery, InvoicesQueryVariables>;
export const EntitlementsChangedDocument = "subscription EntitlementsChanged{entitlementsUpdated{features limits{key maximum}}}" as Operation<EntitlementsChangedSubscription, EntitlementsChangedSubscriptionVariables>;
export const CheckOutDocument = "mutation CheckOut($input:CheckoutCreateInput!){checkoutCreate(input:$input){order{status url}userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CheckOutMutation, CheckOutMutationVariables>;
export const ConfirmOrderDocument = "mutation ConfirmOrder($input:OrderConfirmInput!){orderConfirm(input:$input){order{status}userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ConfirmOrderMutation, ConfirmOrderMutationVariables>;
export const ChangePlanDocument = "mutation ChangePlan($input:PlanSubscriptionChangeInput!){planSubscriptionChange(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ChangePlanMutation, ChangePlanMutationVariables>;
export const DropPlanChangeDocument = "mutation DropPlanChange($input:PlanSubscriptionInput!){planSubscriptionChangeCancel(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<DropPlanChangeMutation, DropPlanChangeMutationVariables>;
export const CancelPlanDocument = "mutation CancelPlan($input:PlanSubscriptionCancelInput!){planSubscriptionCancel(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CancelPlanMutation, CancelPlanMutationVariables>;
export const ResumePlanDocument = "mutation ResumePlan($input:PlanSubscriptionInput!){planSubscriptionResume(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ResumePlanMutation, ResumePlanMutationVariables>;
export const AcceptOfferDocument = "mutation AcceptOffer($input:CancellationOfferAcceptInput!){cancellationOfferAccept(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<AcceptOfferMutation, AcceptOfferMutationVariables>;
export const KeepImageDocument = "mutation KeepImage($input:ImageKeepInput!){imageKeep(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<KeepImageMutation, KeepImageMutationVariables>;
export const DeleteImageDocument = "mutation DeleteImage($input:ImageDeleteInput!){imageDelete(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<DeleteImageMutation, DeleteImageMutationVariables>;
export const UpscaleImageDocument = "mutation UpscaleImage($input:ImageUpscaleInput!){imageUpscale(input:$input){job{id}userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<UpscaleImageMutation, UpscaleImageMutationVariables>;
export const WorkflowsDocument = "query Workflows($after:String){workflows(first:50 after:$after){nodes{id name label description price variables{name type description isRequired defaultValue options minimum maximum}}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<WorkflowsQuery, WorkflowsQueryVariables>;
export const CollectionsDocument = "fragment Offering on Collection{id title description price workflowName variables{name mapping defaultValue options}}query Collections($after:String){collections(first:50 after:$after){nodes{...Offering}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<CollectionsQuery, CollectionsQueryVariables>;
export const WorkflowTypesDocument = "query WorkflowTypes($name:String!){workflow(name:$name){variables{name type description minimum maximum}}}" as Operation<WorkflowTypesQuery, WorkflowTypesQueryVariables>;
export const EventsDocument = "fragment Occasion on Event{id slug title date location status etag}query Events($after:String){events(after:$after){nodes{...Occasion}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<EventsQuery, EventsQueryVariables>;
export const EventBySlugDocument = "fragment Occasion on Event{id slug title date location status etag}query EventBySlug($slug:String!){event(slug:$slug){...Occasion}}" as Operation<EventBySlugQuery, EventBySlugQueryVariables>;
export const EventGuestsDocument = "query EventGuests($slug:String!$after:String){event(slug:$slug){members(after:$after){nodes{id email role status}pageInfo{...More}}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<EventGuestsQuery, EventGuestsQueryVariables>;
export const EventTasksDocument = "query EventTasks($slug:String!){event(slug:$slug){taskProgress tasks{id progress assignee{id email}task{id title}}}tasks(first:100){nodes{id title}}members(first:100){nodes{user{id email}}}}" as Operation<EventTasksQuery, EventTasksQueryVariables>;
export const PhotosDocument = "query Photos($eventId:ID!$status:[PhotoStatus!]$after:String){eventPhotos(eventId:$eventId status:$status first:24 after:$after){nodes{id status etag caption url thumbnailUrl likes isLiked}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<PhotosQuery, PhotosQueryVariables>;
export const PhotoAddedDocument = "subscription PhotoAdded($eventId:ID!){eventPhotoAdded(eventId:$eventId){id}}" as Operation<PhotoAddedSubscription, PhotoAddedSubscriptionVariables>;
export const CreateEventDocument = "mutation CreateEvent($input:EventCreateInput!){eventCreate(input:$input){event{slug}userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CreateEventMutation, CreateEventMutationVariables>;
export const UpdateEventDocument = "mutation UpdateEvent($input:EventUpdateInput!){eventUpdate(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<UpdateEventMutation, UpdateEventMutationVariables>;
export const InviteGuestDocument = "mutation InviteGuest($input:EventMemberInviteInput!){eventMemberInvite(input:$input){url userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<InviteGuestMutation, InviteGuestMutationVariables>;
export const RemoveGuestDocument = "mutation RemoveGuest($input:EventMemberRemoveInput!){eventMemberRemove(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<RemoveGuestMutation, RemoveGuestMutationVariables>;
export const StartPhotoUploadDocument = "mutation StartPhotoUpload($input:PhotoUploadCreateInput!){photoUploadCreate(input:$input){uploadUrl userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<StartPhotoUploadMutation, StartPhotoUploadMutationVariables>;
export const ModeratePhotoDocument = "mutation ModeratePhoto($input:PhotoModerateInput!){photoModerate(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ModeratePhotoMutation, ModeratePhotoMutationVariables>;
export const LikePhotoDocument = "mutation LikePhoto($input:PhotoLikeInput!){photoLike(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<LikePhotoMutation, LikePhotoMutationVariables>;
export const CreateTaskDocument = "mutation CreateTask($input:TaskCreateInput!){taskCreate(input:$input){task{id}userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CreateTaskMutation, CreateTaskMutationVariables>;
export const AssignTasksDocument = "mutation AssignTasks($input:EventTasksAssignInput!){eventTasksAssign(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<AssignTasksMutation, AssignTasksMutationVariables>;
export const UpdateEventTaskDocument = "mutation UpdateEventTask($input:EventTaskUpdateInput!){eventTaskUpdate(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<UpdateEventTaskMutation, UpdateEventTaskMutationVariables>;
export const JobsDocument = "fragment JobRow on Job{id workflowLabel status progress createdAt creditsCharged owner{email}}query Jobs($status:[JobStatus!]$after:String){jobs(status:$status after:$after){nodes{...JobRow}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<JobsQuery, JobsQueryVariables>;
export const JobAddedDocument = "subscription JobAdded{jobAdded{id}}" as Operation<JobAddedSubscription, JobAddedSubscriptionVariables>;
export const JobProgressDocument = "subscription JobProgress($id:ID!){jobUpdated(id:$id){status progress}}" as Operation<JobProgressSubscription, JobProgressSubscriptionVariables>;
export const JobDetailsDocument = "fragment JobRow on Job{id workflowLabel status progress createdAt creditsCharged owner{email}}subscription JobDetails($id:ID!){jobUpdated(id:$id){...JobRow attempt creditsHeld startedAt finishedAt waitingFor queuePosition failure{class message}result{text data files{url mimeType}}steps{id name connector status progress startedAt finishedAt}}}" as Operation<JobDetailsSubscription, JobDetailsSubscriptionVariables>;
export const JobLogDocument = "subscription JobLog($jobId:ID!){jobLogAdded(jobId:$jobId){cursor stepName attempt text}}" as Operation<JobLogSubscription, JobLogSubscriptionVariables>;
export const RetryJobDocument = "mutation RetryJob($input:JobRetryInput!){jobRetry(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<RetryJobMutation, RetryJobMutationVariables>;
export const WorkersDocument = "query Workers{workers{id machine isAlive seenAt runningSteps models connectors{name isHealthy detail concurrency}}}" as Operation<WorkersQuery, WorkersQueryVariables>;
export const OutputsDocument = "fragment Piece on Output{id status url thumbnailUrl mimeType width height createdAt failureMessage deck{id}collection{title}image{id expiresAt style{title}}}query Outputs($deckId:ID$after:String){outputs(first:24 deckId:$deckId after:$after){nodes{...Piece}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<OutputsQuery, OutputsQueryVariables>;
export const DecksDocument = "query Decks($after:String){decks(first:50 after:$after){nodes{id name publishedAt outputCounts{completed}cover{url thumbnailUrl mimeType}}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<DecksQuery, DecksQueryVariables>;
export const DeckDocument = "query Deck($id:ID!){deck(id:$id){id name description publishedAt}}" as Operation<DeckQuery, DeckQueryVariables>;
export const DevelopChoicesDocument = "fragment Offering on Collection{id title description price workflowName variables{name mapping defaultValue options}}query DevelopChoices($inputType:MediaKind){developCollections(first:100 inputType:$inputType){nodes{...Offering}}}" as Operation<DevelopChoicesQuery, DevelopChoicesQueryVariables>;
export const PublicDeckDocument = "query PublicDeck($id:ID!){publishedDeck(id:$id){name description}}" as Operation<PublicDeckQuery, PublicDeckQueryVariables>;
export const PublicOutputsDocument = "query PublicOutputs($id:ID!$after:String){publishedDeck(id:$id){outputs(first:24 after:$after){nodes{id url mimeType}pageInfo{...More}}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<PublicOutputsQuery, PublicOutputsQueryVariables>;
export const CreateDeckDocument = "mutation CreateDeck($input:DeckCreateInput!){deckCreate(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CreateDeckMutation, CreateDeckMutationVariables>;
export const PublishDeckDocument = "mutation PublishDeck($input:DeckPublishInput!){deckPublish(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<PublishDeckMutation, PublishDeckMutationVariables>;
export const MoveOutputDocument = "mutation MoveOutput($input:OutputMoveInput!){outputMove(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<MoveOutputMutation, MoveOutputMutationVariables>;
export const DevelopOutputDocument = "mutation DevelopOutput($input:OutputDevelopInput!){outputDevelop(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<DevelopOutputMutation, DevelopOutputMutationVariables>;
export const DeleteOutputDocument = "mutation DeleteOutput($input:OutputDeleteInput!){outputDelete(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<DeleteOutputMutation, DeleteOutputMutationVariables>;
export const MembersDocument = "query Members($after:String){members(after:$after){nodes{id role createdAt user{id email}}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<MembersQuery, MembersQueryVariables>;
export const InvitationsDocument = "query Invitations($after:String){invitations(after:$after){nodes{id email role expiresAt}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<InvitationsQuery, InvitationsQueryVariables>;
export const ApiKeysDocument = "query ApiKeys($after:String){apiKeys(after:$after){nodes{id name prefix role createdAt revokedAt}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<ApiKeysQuery, ApiKeysQueryVariables>;
export const EndpointsDocument = "query Endpoints($after:String){webhookEndpoints(after:$after){nodes{id url eventTypes isEnabled}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<EndpointsQuery, EndpointsQueryVariables>;
export const EventTypesDocument = "query EventTypes{webhookEventTypes}" as Operation<EventTypesQuery, EventTypesQueryVariables>;
export const DeliveriesDocument = "query Deliveries($after:String){webhookDeliveries(after:$after){nodes{id eventType status responseStatus error attempts createdAt}pageInfo{...More}}}fragment More on PageInfo{hasNextPage endCursor}" as Operation<DeliveriesQuery, DeliveriesQueryVariables>;
export const InviteMemberDocument = "mutation InviteMember($input:MemberInviteInput!){memberInvite(input:$input){url userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<InviteMemberMutation, InviteMemberMutationVariables>;
export const RevokeInvitationDocument = "mutation RevokeInvitation($input:InvitationRevokeInput!){invitationRevoke(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<RevokeInvitationMutation, RevokeInvitationMutationVariables>;
export const ChangeRoleDocument = "mutation ChangeRole($input:MemberRoleUpdateInput!){memberRoleUpdate(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ChangeRoleMutation, ChangeRoleMutationVariables>;
export const RemoveMemberDocument = "mutation RemoveMember($input:MemberRemoveInput!){memberRemove(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<RemoveMemberMutation, RemoveMemberMutationVariables>;
export const CreateApiKeyDocument = "mutation CreateApiKey($input:ApiKeyCreateInput!){apiKeyCreate(input:$input){secret userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CreateApiKeyMutation, CreateApiKeyMutationVariables>;
export const RevokeApiKeyDocument = "mutation RevokeApiKey($input:ApiKeyRevokeInput!){apiKeyRevoke(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<RevokeApiKeyMutation, RevokeApiKeyMutationVariables>;
export const CreateEndpointDocument = "mutation CreateEndpoint($input:WebhookEndpointCreateInput!){webhookEndpointCreate(input:$input){secret userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<CreateEndpointMutation, CreateEndpointMutationVariables>;
export const UpdateEndpointDocument = "mutation UpdateEndpoint($input:WebhookEndpointUpdateInput!){webhookEndpointUpdate(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<UpdateEndpointMutation, UpdateEndpointMutationVariables>;
export const DeleteEndpointDocument = "mutation DeleteEndpoint($input:WebhookEndpointDeleteInput!){webhookEndpointDelete(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<DeleteEndpointMutation, DeleteEndpointMutationVariables>;
export const ReplayDeliveryDocument = "mutation ReplayDelivery($input:WebhookDeliveryReplayInput!){webhookDeliveryReplay(input:$input){userErrors{...Problem}}}fragment Problem on UserError{code field message}" as Operation<ReplayDeliveryMutation, ReplayDeliveryMutationVariables>;
export const ViewerDocument = "query Viewer{viewer{isOperator role user{id email}tenant{id name}memberships{tenant{id name}}}}" as Operation<ViewerQuery, ViewerQueryVariables>;
export const BalanceDocument = "subscription Balance{creditBalanceUpdated{available held}}" as Operation<BalanceSubscription, BalanceSubscriptionVariables>;
