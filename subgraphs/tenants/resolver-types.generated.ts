// Generated from schema/ by `npm run generate`. Do not edit.
import type { Page } from '../../platform/database/paging.js';
import type { Json } from '../../platform/json.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Viewer as ViewerModel, AuditEntry as AuditEntryModel, ApiKey as ApiKeyModel, Invitation as InvitationModel, OauthClient as OauthClientModel, EventMember as EventMemberModel, Event as EventModel, Photo as PhotoModel, EventTask as EventTaskModel, Task as TaskModel, Membership as MembershipModel, Tenant as TenantModel, TenantSettings as TenantSettingsModel, User as UserModel, UserPreferences as UserPreferencesModel, WebhookDelivery as WebhookDeliveryModel, WebhookEndpoint as WebhookEndpointModel } from './models.js';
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

export type AccountPayload = {
  readonly email?: Maybe<Scalars['String']['output']>;
};

export type ApiKey = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isServiceKey: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly prefix: Scalars['String']['output'];
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly role: Role;
  readonly scopes: ReadonlyArray<Scalars['String']['output']>;
  readonly user?: Maybe<User>;
};

export type ApiKeyConnection = {
  readonly edges: ReadonlyArray<ApiKeyEdge>;
  readonly nodes: ReadonlyArray<ApiKey>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ApiKeyCreateInput = {
  readonly isServiceKey?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name: Scalars['String']['input'];
  readonly role?: InputMaybe<Role>;
  readonly scopes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
};

export type ApiKeyCreatePayload = {
  readonly apiKey?: Maybe<ApiKey>;
  readonly secret?: Maybe<Scalars['String']['output']>;
};

export type ApiKeyEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: ApiKey;
};

export type ApiKeyRevokeInput = {
  readonly id: Scalars['ID']['input'];
};

export type ApiKeyRevokePayload = {
  readonly apiKey?: Maybe<ApiKey>;
};

export type AuditEntry = {
  readonly action: Scalars['String']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly data: Scalars['JSON']['output'];
  readonly id: Scalars['ID']['output'];
  readonly user?: Maybe<User>;
  readonly userId?: Maybe<Scalars['ID']['output']>;
  readonly via: Scalars['String']['output'];
};

export type AuditEntryConnection = {
  readonly edges: ReadonlyArray<AuditEntryEdge>;
  readonly nodes: ReadonlyArray<AuditEntry>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type AuditEntryEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: AuditEntry;
};

export type Dashboard = {
  readonly activeEvents: Scalars['Int']['output'];
  readonly newPhotos: Scalars['Int']['output'];
  readonly taskProgress: Scalars['Int']['output'];
};

export type DeletionPayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
};

export type EmailVerificationRequestInput = {
  readonly email?: InputMaybe<Scalars['String']['input']>;
};

export type EmailVerifyInput = {
  readonly token: Scalars['String']['input'];
};

export type Event = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly date: Scalars['CalendarDate']['output'];
  readonly description: Scalars['String']['output'];
  readonly etag: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly limits?: Maybe<EventLimits>;
  readonly location: Scalars['String']['output'];
  readonly members?: Maybe<EventMemberConnection>;
  readonly slug: Scalars['String']['output'];
  readonly stats?: Maybe<EventStats>;
  readonly status: EventStatus;
  readonly taskProgress?: Maybe<Scalars['Int']['output']>;
  readonly tasks?: Maybe<ReadonlyArray<EventTask>>;
  readonly title: Scalars['String']['output'];
};


export type EventMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type EventArchiveInput = {
  readonly id: Scalars['ID']['input'];
  readonly ifMatch: Scalars['String']['input'];
};

export type EventConnection = {
  readonly edges: ReadonlyArray<EventEdge>;
  readonly nodes: ReadonlyArray<Event>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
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

export type EventEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Event;
};

export type EventLimits = {
  readonly galleryEndsAt?: Maybe<Scalars['DateTime']['output']>;
  readonly guests?: Maybe<Scalars['Int']['output']>;
  readonly photos?: Maybe<Scalars['Int']['output']>;
};

export type EventMember = {
  readonly email: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly role: EventRole;
  readonly status: EventMemberStatus;
};

export type EventMemberConnection = {
  readonly edges: ReadonlyArray<EventMemberEdge>;
  readonly nodes: ReadonlyArray<EventMember>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type EventMemberEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: EventMember;
};

export type EventMemberInviteInput = {
  readonly email: Scalars['String']['input'];
  readonly eventId: Scalars['ID']['input'];
  readonly role?: EventRole;
};

export type EventMemberPayload = {
  readonly eventMember?: Maybe<EventMember>;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type EventMemberRemoveInput = {
  readonly id: Scalars['ID']['input'];
};

export type EventMemberStatus =
  | 'ACTIVE'
  | 'INVITED'
  | 'PENDING';

export type EventPayload = {
  readonly event?: Maybe<Event>;
};

export type EventRole =
  | 'GUEST'
  | 'MEMBER';

export type EventStats = {
  readonly likes: Scalars['Int']['output'];
  readonly pendingPhotos: Scalars['Int']['output'];
  readonly photos: Scalars['Int']['output'];
  readonly uploads: Scalars['Int']['output'];
  readonly views: Scalars['Int']['output'];
};

export type EventStatus =
  | 'ACTIVE'
  | 'ARCHIVED'
  | 'DRAFT';

export type EventTask = {
  readonly assignee?: Maybe<User>;
  readonly completedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly position: Scalars['Int']['output'];
  readonly progress: Scalars['Int']['output'];
  readonly task?: Maybe<Task>;
};

export type EventTaskInput = {
  readonly assigneeId?: InputMaybe<Scalars['ID']['input']>;
  readonly taskId: Scalars['ID']['input'];
};

export type EventTaskPayload = {
  readonly eventTask?: Maybe<EventTask>;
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

export type Invitation = {
  readonly email: Scalars['String']['output'];
  readonly expiresAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly role: Role;
};

export type InvitationAcceptInput = {
  readonly password?: InputMaybe<Scalars['String']['input']>;
  readonly token: Scalars['String']['input'];
};

export type InvitationConnection = {
  readonly edges: ReadonlyArray<InvitationEdge>;
  readonly nodes: ReadonlyArray<Invitation>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type InvitationEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Invitation;
};

export type InvitationPayload = {
  readonly invitation?: Maybe<Invitation>;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type InvitationRevokeInput = {
  readonly id: Scalars['ID']['input'];
};

export type MailRequestPayload = {
  readonly requestedAt?: Maybe<Scalars['DateTime']['output']>;
};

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

export type Membership = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly role: Role;
  readonly tenant: Tenant;
  readonly user?: Maybe<User>;
};

export type MembershipConnection = {
  readonly edges: ReadonlyArray<MembershipEdge>;
  readonly nodes: ReadonlyArray<Membership>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type MembershipEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Membership;
};

export type MembershipPayload = {
  readonly membership?: Maybe<Membership>;
};

export type Mutation = {
  readonly apiKeyCreate?: Maybe<ApiKeyCreatePayload>;
  readonly apiKeyRevoke?: Maybe<ApiKeyRevokePayload>;
  readonly emailVerificationRequest?: Maybe<MailRequestPayload>;
  readonly emailVerify?: Maybe<AccountPayload>;
  readonly eventArchive?: Maybe<EventPayload>;
  readonly eventCreate?: Maybe<EventPayload>;
  readonly eventMemberInvite?: Maybe<EventMemberPayload>;
  readonly eventMemberRemove?: Maybe<DeletionPayload>;
  readonly eventTaskUpdate?: Maybe<EventTaskPayload>;
  readonly eventTasksAssign?: Maybe<EventPayload>;
  readonly eventUpdate?: Maybe<EventPayload>;
  readonly invitationAccept?: Maybe<SessionPayload>;
  readonly invitationRevoke?: Maybe<DeletionPayload>;
  readonly memberInvite?: Maybe<InvitationPayload>;
  readonly memberRemove?: Maybe<DeletionPayload>;
  readonly memberRoleUpdate?: Maybe<MembershipPayload>;
  readonly oauthClientCreate?: Maybe<OauthClientCreatePayload>;
  readonly oauthClientDelete?: Maybe<DeletionPayload>;
  readonly passwordReset?: Maybe<AccountPayload>;
  readonly passwordResetRequest?: Maybe<MailRequestPayload>;
  readonly photoDelete?: Maybe<PhotoDeletePayload>;
  readonly photoLike?: Maybe<PhotoPayload>;
  readonly photoModerate?: Maybe<PhotoPayload>;
  readonly photoUploadCreate?: Maybe<PhotoUploadPayload>;
  readonly photoView?: Maybe<PhotoPayload>;
  readonly sessionCreate?: Maybe<SessionPayload>;
  readonly sessionRefresh?: Maybe<SessionPayload>;
  readonly sessionRevoke?: Maybe<SessionRevokePayload>;
  readonly taskCreate?: Maybe<TaskPayload>;
  readonly taskDelete?: Maybe<DeletionPayload>;
  readonly taskUpdate?: Maybe<TaskPayload>;
  readonly tenantCreate?: Maybe<TenantCreatePayload>;
  readonly tenantDelete?: Maybe<DeletionPayload>;
  readonly tenantExport?: Maybe<TenantExportPayload>;
  readonly tenantRegister?: Maybe<TenantRegisterPayload>;
  readonly tenantSettingsUpdate?: Maybe<TenantSettingsPayload>;
  readonly tenantSwitch?: Maybe<SessionPayload>;
  readonly userPreferencesUpdate?: Maybe<UserPreferencesPayload>;
  readonly webhookDeliveryReplay?: Maybe<WebhookDeliveryPayload>;
  readonly webhookEndpointCreate?: Maybe<WebhookEndpointCreatePayload>;
  readonly webhookEndpointDelete?: Maybe<DeletionPayload>;
  readonly webhookEndpointUpdate?: Maybe<WebhookEndpointPayload>;
};


export type MutationApiKeyCreateArgs = {
  input: ApiKeyCreateInput;
};


export type MutationApiKeyRevokeArgs = {
  input: ApiKeyRevokeInput;
};


export type MutationEmailVerificationRequestArgs = {
  input?: EmailVerificationRequestInput;
};


export type MutationEmailVerifyArgs = {
  input: EmailVerifyInput;
};


export type MutationEventArchiveArgs = {
  input: EventArchiveInput;
};


export type MutationEventCreateArgs = {
  input: EventCreateInput;
};


export type MutationEventMemberInviteArgs = {
  input: EventMemberInviteInput;
};


export type MutationEventMemberRemoveArgs = {
  input: EventMemberRemoveInput;
};


export type MutationEventTaskUpdateArgs = {
  input: EventTaskUpdateInput;
};


export type MutationEventTasksAssignArgs = {
  input: EventTasksAssignInput;
};


export type MutationEventUpdateArgs = {
  input: EventUpdateInput;
};


export type MutationInvitationAcceptArgs = {
  input: InvitationAcceptInput;
};


export type MutationInvitationRevokeArgs = {
  input: InvitationRevokeInput;
};


export type MutationMemberInviteArgs = {
  input: MemberInviteInput;
};


export type MutationMemberRemoveArgs = {
  input: MemberRemoveInput;
};


export type MutationMemberRoleUpdateArgs = {
  input: MemberRoleUpdateInput;
};


export type MutationOauthClientCreateArgs = {
  input: OauthClientCreateInput;
};


export type MutationOauthClientDeleteArgs = {
  input: OauthClientDeleteInput;
};


export type MutationPasswordResetArgs = {
  input: PasswordResetInput;
};


export type MutationPasswordResetRequestArgs = {
  input: PasswordResetRequestInput;
};


export type MutationPhotoDeleteArgs = {
  input: PhotoDeleteInput;
};


export type MutationPhotoLikeArgs = {
  input: PhotoLikeInput;
};


export type MutationPhotoModerateArgs = {
  input: PhotoModerateInput;
};


export type MutationPhotoUploadCreateArgs = {
  input: PhotoUploadCreateInput;
};


export type MutationPhotoViewArgs = {
  input: PhotoViewInput;
};


export type MutationSessionCreateArgs = {
  input: SessionCreateInput;
};


export type MutationSessionRefreshArgs = {
  input: SessionRefreshInput;
};


export type MutationSessionRevokeArgs = {
  input?: SessionRevokeInput;
};


export type MutationTaskCreateArgs = {
  input: TaskCreateInput;
};


export type MutationTaskDeleteArgs = {
  input: TaskDeleteInput;
};


export type MutationTaskUpdateArgs = {
  input: TaskUpdateInput;
};


export type MutationTenantCreateArgs = {
  input: TenantCreateInput;
};


export type MutationTenantDeleteArgs = {
  input: TenantDeleteInput;
};


export type MutationTenantExportArgs = {
  input?: TenantExportInput;
};


export type MutationTenantRegisterArgs = {
  input: TenantRegisterInput;
};


export type MutationTenantSettingsUpdateArgs = {
  input: TenantSettingsUpdateInput;
};


export type MutationTenantSwitchArgs = {
  input: TenantSwitchInput;
};


export type MutationUserPreferencesUpdateArgs = {
  input: UserPreferencesUpdateInput;
};


export type MutationWebhookDeliveryReplayArgs = {
  input: WebhookDeliveryReplayInput;
};


export type MutationWebhookEndpointCreateArgs = {
  input: WebhookEndpointCreateInput;
};


export type MutationWebhookEndpointDeleteArgs = {
  input: WebhookEndpointDeleteInput;
};


export type MutationWebhookEndpointUpdateArgs = {
  input: WebhookEndpointUpdateInput;
};

export type OauthClient = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isNative: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly redirectUris: ReadonlyArray<Scalars['String']['output']>;
};

export type OauthClientConnection = {
  readonly edges: ReadonlyArray<OauthClientEdge>;
  readonly nodes: ReadonlyArray<OauthClient>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type OauthClientCreateInput = {
  readonly isConfidential?: Scalars['Boolean']['input'];
  readonly isNative?: Scalars['Boolean']['input'];
  readonly name: Scalars['String']['input'];
  readonly redirectUris: ReadonlyArray<Scalars['String']['input']>;
};

export type OauthClientCreatePayload = {
  readonly oauthClient?: Maybe<OauthClient>;
  readonly secret?: Maybe<Scalars['String']['output']>;
};

export type OauthClientDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type OauthClientEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: OauthClient;
};

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

export type PasswordResetInput = {
  readonly password: Scalars['String']['input'];
  readonly token: Scalars['String']['input'];
};

export type PasswordResetRequestInput = {
  readonly email: Scalars['String']['input'];
};

export type Photo = {
  readonly caption: Scalars['String']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly etag: Scalars['String']['output'];
  readonly height: Scalars['Int']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isLiked: Scalars['Boolean']['output'];
  readonly likes: Scalars['Int']['output'];
  readonly rejectionReason?: Maybe<Scalars['String']['output']>;
  readonly status: PhotoStatus;
  readonly thumbnailUrl: Scalars['String']['output'];
  readonly uploader?: Maybe<User>;
  readonly url: Scalars['String']['output'];
  readonly views: Scalars['Int']['output'];
  readonly width: Scalars['Int']['output'];
};

export type PhotoConnection = {
  readonly edges: ReadonlyArray<PhotoEdge>;
  readonly nodes: ReadonlyArray<Photo>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type PhotoDeleteInput = {
  readonly id: Scalars['ID']['input'];
  readonly ifMatch: Scalars['String']['input'];
};

export type PhotoDeletePayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
  readonly photo?: Maybe<Photo>;
};

export type PhotoEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Photo;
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

export type PhotoPayload = {
  readonly photo?: Maybe<Photo>;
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

export type PhotoUploadPayload = {
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly photoId?: Maybe<Scalars['ID']['output']>;
  readonly uploadUrl?: Maybe<Scalars['String']['output']>;
};

export type PhotoViewInput = {
  readonly id: Scalars['ID']['input'];
};

export type PlatformTotals = {
  readonly events: Scalars['Int']['output'];
  readonly photos: Scalars['Int']['output'];
  readonly tenants: Scalars['Int']['output'];
  readonly users: Scalars['Int']['output'];
};

export type Query = {
  readonly apiKeys?: Maybe<ApiKeyConnection>;
  readonly auditLog?: Maybe<AuditEntryConnection>;
  readonly event?: Maybe<Event>;
  readonly eventPhoto?: Maybe<Photo>;
  readonly eventPhotos?: Maybe<PhotoConnection>;
  readonly events?: Maybe<EventConnection>;
  readonly invitations?: Maybe<InvitationConnection>;
  readonly members?: Maybe<MembershipConnection>;
  readonly oauthClients?: Maybe<OauthClientConnection>;
  readonly platformTotals?: Maybe<PlatformTotals>;
  readonly tasks?: Maybe<TaskConnection>;
  readonly tenant?: Maybe<Tenant>;
  readonly tenants?: Maybe<TenantConnection>;
  readonly viewer?: Maybe<Viewer>;
  readonly webhookDeliveries?: Maybe<WebhookDeliveryConnection>;
  readonly webhookEndpoints?: Maybe<WebhookEndpointConnection>;
  readonly webhookEventTypes?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
};


export type QueryApiKeysArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryAuditLogArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryEventArgs = {
  slug: Scalars['String']['input'];
};


export type QueryEventPhotoArgs = {
  eventId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


export type QueryEventPhotosArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  eventId: Scalars['ID']['input'];
  first?: InputMaybe<Scalars['Int']['input']>;
  sort?: PhotoSort;
  status?: InputMaybe<ReadonlyArray<PhotoStatus>>;
};


export type QueryEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
  status?: InputMaybe<EventStatus>;
};


export type QueryInvitationsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryMembersArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryOauthClientsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTasksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  category?: InputMaybe<TaskCategory>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryTenantArgs = {
  id: Scalars['ID']['input'];
};


export type QueryTenantsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type QueryWebhookDeliveriesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  endpointId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<WebhookDeliveryStatus>;
};


export type QueryWebhookEndpointsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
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

export type SessionPayload = {
  readonly accessToken?: Maybe<Scalars['String']['output']>;
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly refreshToken?: Maybe<Scalars['String']['output']>;
  readonly tenant?: Maybe<Tenant>;
  readonly user?: Maybe<User>;
};

export type SessionRefreshInput = {
  readonly refreshToken: Scalars['String']['input'];
};

export type SessionRevokeInput = {
  readonly refreshToken?: InputMaybe<Scalars['String']['input']>;
};

export type SessionRevokePayload = {
  readonly revokedAt?: Maybe<Scalars['DateTime']['output']>;
};

export type Task = {
  readonly category: TaskCategory;
  readonly color: Scalars['String']['output'];
  readonly description: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isGlobal: Scalars['Boolean']['output'];
  readonly title: Scalars['String']['output'];
};

export type TaskCategory =
  | 'CLEANUP'
  | 'EVENT'
  | 'PHOTO'
  | 'SETUP';

export type TaskConnection = {
  readonly edges: ReadonlyArray<TaskEdge>;
  readonly nodes: ReadonlyArray<Task>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type TaskCreateInput = {
  readonly category: TaskCategory;
  readonly color?: InputMaybe<Scalars['String']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly title: Scalars['String']['input'];
};

export type TaskDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type TaskEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Task;
};

export type TaskPayload = {
  readonly task?: Maybe<Task>;
};

export type TaskUpdateInput = {
  readonly category?: InputMaybe<TaskCategory>;
  readonly color?: InputMaybe<Scalars['String']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly title?: InputMaybe<Scalars['String']['input']>;
};

export type Tenant = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly dashboard?: Maybe<Dashboard>;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly settings?: Maybe<TenantSettings>;
};

export type TenantConnection = {
  readonly edges: ReadonlyArray<TenantEdge>;
  readonly nodes: ReadonlyArray<Tenant>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type TenantCreateInput = {
  readonly name: Scalars['String']['input'];
};

export type TenantCreatePayload = {
  readonly accessToken?: Maybe<Scalars['String']['output']>;
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly refreshToken?: Maybe<Scalars['String']['output']>;
  readonly tenant?: Maybe<Tenant>;
};

export type TenantDeleteInput = {
  readonly id: Scalars['ID']['input'];
  readonly name: Scalars['String']['input'];
};

export type TenantEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Tenant;
};

export type TenantExportInput = {
  readonly tenantId?: InputMaybe<Scalars['ID']['input']>;
};

export type TenantExportPayload = {
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type TenantRegisterInput = {
  readonly email: Scalars['String']['input'];
  readonly name: Scalars['String']['input'];
  readonly password: Scalars['String']['input'];
};

export type TenantRegisterPayload = {
  readonly accessToken?: Maybe<Scalars['String']['output']>;
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly refreshToken?: Maybe<Scalars['String']['output']>;
  readonly tenant?: Maybe<Tenant>;
  readonly user?: Maybe<User>;
};

export type TenantSettings = {
  readonly emotionsEnabled: Scalars['Boolean']['output'];
  readonly etag: Scalars['String']['output'];
  readonly eventsPerMonth?: Maybe<Scalars['Int']['output']>;
  readonly imprintUrl?: Maybe<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly primaryColor?: Maybe<Scalars['String']['output']>;
  readonly privacyUrl?: Maybe<Scalars['String']['output']>;
  readonly tasksEnabled: Scalars['Boolean']['output'];
};

export type TenantSettingsPayload = {
  readonly settings?: Maybe<TenantSettings>;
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

export type UsdcPaymentInput = {
  readonly chainId: Scalars['Int']['input'];
  readonly signature: Scalars['String']['input'];
  readonly transactionHash: Scalars['String']['input'];
};

export type User = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly email: Scalars['String']['output'];
  readonly emailVerifiedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly id: Scalars['ID']['output'];
};

export type UserError = {
  readonly code: Scalars['String']['output'];
  readonly field?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly message: Scalars['String']['output'];
};

export type UserPreferences = {
  readonly locale?: Maybe<Scalars['String']['output']>;
  readonly navigationState?: Maybe<Scalars['JSON']['output']>;
  readonly theme: Theme;
};

export type UserPreferencesPayload = {
  readonly preferences?: Maybe<UserPreferences>;
};

export type UserPreferencesUpdateInput = {
  readonly locale?: InputMaybe<Scalars['String']['input']>;
  readonly navigationState?: InputMaybe<Scalars['JSON']['input']>;
  readonly theme?: InputMaybe<Theme>;
};

export type Viewer = {
  readonly isOperator: Scalars['Boolean']['output'];
  readonly memberships: ReadonlyArray<Membership>;
  readonly preferences?: Maybe<UserPreferences>;
  readonly role?: Maybe<Role>;
  readonly scopes: ReadonlyArray<Scalars['String']['output']>;
  readonly tenant?: Maybe<Tenant>;
  readonly user?: Maybe<User>;
};

export type WebhookDelivery = {
  readonly attempts: Scalars['Int']['output'];
  readonly body: Scalars['String']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly endpoint?: Maybe<WebhookEndpoint>;
  readonly error?: Maybe<Scalars['String']['output']>;
  readonly eventType: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly responseStatus?: Maybe<Scalars['Int']['output']>;
  readonly status: WebhookDeliveryStatus;
};

export type WebhookDeliveryConnection = {
  readonly edges: ReadonlyArray<WebhookDeliveryEdge>;
  readonly nodes: ReadonlyArray<WebhookDelivery>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type WebhookDeliveryEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: WebhookDelivery;
};

export type WebhookDeliveryPayload = {
  readonly webhookDelivery?: Maybe<WebhookDelivery>;
};

export type WebhookDeliveryReplayInput = {
  readonly id: Scalars['ID']['input'];
};

export type WebhookDeliveryStatus =
  | 'DELIVERED'
  | 'FAILED'
  | 'PENDING';

export type WebhookEndpoint = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly eventTypes: ReadonlyArray<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly isEnabled: Scalars['Boolean']['output'];
  readonly url: Scalars['String']['output'];
};

export type WebhookEndpointConnection = {
  readonly edges: ReadonlyArray<WebhookEndpointEdge>;
  readonly nodes: ReadonlyArray<WebhookEndpoint>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type WebhookEndpointCreateInput = {
  readonly eventTypes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly url: Scalars['String']['input'];
};

export type WebhookEndpointCreatePayload = {
  readonly secret?: Maybe<Scalars['String']['output']>;
  readonly webhookEndpoint?: Maybe<WebhookEndpoint>;
};

export type WebhookEndpointDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type WebhookEndpointEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: WebhookEndpoint;
};

export type WebhookEndpointPayload = {
  readonly webhookEndpoint?: Maybe<WebhookEndpoint>;
};

export type WebhookEndpointUpdateInput = {
  readonly eventTypes?: InputMaybe<ReadonlyArray<Scalars['String']['input']>>;
  readonly id: Scalars['ID']['input'];
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
};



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
  AccountPayload: ResolverTypeWrapper<AccountPayload>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  ApiKey: ResolverTypeWrapper<ApiKeyModel>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  ApiKeyConnection: ResolverTypeWrapper<Page<ResolversParentTypes['ApiKey']>>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ApiKeyCreateInput: ApiKeyCreateInput;
  ApiKeyCreatePayload: ResolverTypeWrapper<Omit<ApiKeyCreatePayload, 'apiKey'> & { apiKey?: Maybe<ResolversTypes['ApiKey']> }>;
  ApiKeyEdge: ResolverTypeWrapper<Omit<ApiKeyEdge, 'node'> & { node: ResolversTypes['ApiKey'] }>;
  ApiKeyRevokeInput: ApiKeyRevokeInput;
  ApiKeyRevokePayload: ResolverTypeWrapper<Omit<ApiKeyRevokePayload, 'apiKey'> & { apiKey?: Maybe<ResolversTypes['ApiKey']> }>;
  AuditEntry: ResolverTypeWrapper<AuditEntryModel>;
  AuditEntryConnection: ResolverTypeWrapper<Page<ResolversParentTypes['AuditEntry']>>;
  AuditEntryEdge: ResolverTypeWrapper<Omit<AuditEntryEdge, 'node'> & { node: ResolversTypes['AuditEntry'] }>;
  CalendarDate: ResolverTypeWrapper<Scalars['CalendarDate']['output']>;
  Dashboard: ResolverTypeWrapper<Dashboard>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeletionPayload: ResolverTypeWrapper<DeletionPayload>;
  EmailVerificationRequestInput: EmailVerificationRequestInput;
  EmailVerifyInput: EmailVerifyInput;
  Event: ResolverTypeWrapper<EventModel>;
  EventArchiveInput: EventArchiveInput;
  EventConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Event']>>;
  EventCreateInput: EventCreateInput;
  EventEdge: ResolverTypeWrapper<Omit<EventEdge, 'node'> & { node: ResolversTypes['Event'] }>;
  EventLimits: ResolverTypeWrapper<EventLimits>;
  EventMember: ResolverTypeWrapper<EventMemberModel>;
  EventMemberConnection: ResolverTypeWrapper<Page<ResolversParentTypes['EventMember']>>;
  EventMemberEdge: ResolverTypeWrapper<Omit<EventMemberEdge, 'node'> & { node: ResolversTypes['EventMember'] }>;
  EventMemberInviteInput: EventMemberInviteInput;
  EventMemberPayload: ResolverTypeWrapper<Omit<EventMemberPayload, 'eventMember'> & { eventMember?: Maybe<ResolversTypes['EventMember']> }>;
  EventMemberRemoveInput: EventMemberRemoveInput;
  EventMemberStatus: EventMemberStatus;
  EventPayload: ResolverTypeWrapper<Omit<EventPayload, 'event'> & { event?: Maybe<ResolversTypes['Event']> }>;
  EventRole: EventRole;
  EventStats: ResolverTypeWrapper<EventStats>;
  EventStatus: EventStatus;
  EventTask: ResolverTypeWrapper<EventTaskModel>;
  EventTaskInput: EventTaskInput;
  EventTaskPayload: ResolverTypeWrapper<Omit<EventTaskPayload, 'eventTask'> & { eventTask?: Maybe<ResolversTypes['EventTask']> }>;
  EventTaskUpdateInput: EventTaskUpdateInput;
  EventTasksAssignInput: EventTasksAssignInput;
  EventUpdateInput: EventUpdateInput;
  Invitation: ResolverTypeWrapper<InvitationModel>;
  InvitationAcceptInput: InvitationAcceptInput;
  InvitationConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Invitation']>>;
  InvitationEdge: ResolverTypeWrapper<Omit<InvitationEdge, 'node'> & { node: ResolversTypes['Invitation'] }>;
  InvitationPayload: ResolverTypeWrapper<Omit<InvitationPayload, 'invitation'> & { invitation?: Maybe<ResolversTypes['Invitation']> }>;
  InvitationRevokeInput: InvitationRevokeInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  MailRequestPayload: ResolverTypeWrapper<MailRequestPayload>;
  MemberInviteInput: MemberInviteInput;
  MemberRemoveInput: MemberRemoveInput;
  MemberRoleUpdateInput: MemberRoleUpdateInput;
  Membership: ResolverTypeWrapper<MembershipModel>;
  MembershipConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Membership']>>;
  MembershipEdge: ResolverTypeWrapper<Omit<MembershipEdge, 'node'> & { node: ResolversTypes['Membership'] }>;
  MembershipPayload: ResolverTypeWrapper<Omit<MembershipPayload, 'membership'> & { membership?: Maybe<ResolversTypes['Membership']> }>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  OauthClient: ResolverTypeWrapper<OauthClientModel>;
  OauthClientConnection: ResolverTypeWrapper<Page<ResolversParentTypes['OauthClient']>>;
  OauthClientCreateInput: OauthClientCreateInput;
  OauthClientCreatePayload: ResolverTypeWrapper<Omit<OauthClientCreatePayload, 'oauthClient'> & { oauthClient?: Maybe<ResolversTypes['OauthClient']> }>;
  OauthClientDeleteInput: OauthClientDeleteInput;
  OauthClientEdge: ResolverTypeWrapper<Omit<OauthClientEdge, 'node'> & { node: ResolversTypes['OauthClient'] }>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PasswordResetInput: PasswordResetInput;
  PasswordResetRequestInput: PasswordResetRequestInput;
  Photo: ResolverTypeWrapper<PhotoModel>;
  PhotoConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Photo']>>;
  PhotoDeleteInput: PhotoDeleteInput;
  PhotoDeletePayload: ResolverTypeWrapper<Omit<PhotoDeletePayload, 'photo'> & { photo?: Maybe<ResolversTypes['Photo']> }>;
  PhotoEdge: ResolverTypeWrapper<Omit<PhotoEdge, 'node'> & { node: ResolversTypes['Photo'] }>;
  PhotoLikeInput: PhotoLikeInput;
  PhotoModerateInput: PhotoModerateInput;
  PhotoPayload: ResolverTypeWrapper<Omit<PhotoPayload, 'photo'> & { photo?: Maybe<ResolversTypes['Photo']> }>;
  PhotoSort: PhotoSort;
  PhotoStatus: PhotoStatus;
  PhotoUploadCreateInput: PhotoUploadCreateInput;
  PhotoUploadPayload: ResolverTypeWrapper<PhotoUploadPayload>;
  PhotoViewInput: PhotoViewInput;
  PlatformTotals: ResolverTypeWrapper<PlatformTotals>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Role: Role;
  SessionCreateInput: SessionCreateInput;
  SessionPayload: ResolverTypeWrapper<Omit<SessionPayload, 'tenant' | 'user'> & { tenant?: Maybe<ResolversTypes['Tenant']>, user?: Maybe<ResolversTypes['User']> }>;
  SessionRefreshInput: SessionRefreshInput;
  SessionRevokeInput: SessionRevokeInput;
  SessionRevokePayload: ResolverTypeWrapper<SessionRevokePayload>;
  Task: ResolverTypeWrapper<TaskModel>;
  TaskCategory: TaskCategory;
  TaskConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Task']>>;
  TaskCreateInput: TaskCreateInput;
  TaskDeleteInput: TaskDeleteInput;
  TaskEdge: ResolverTypeWrapper<Omit<TaskEdge, 'node'> & { node: ResolversTypes['Task'] }>;
  TaskPayload: ResolverTypeWrapper<Omit<TaskPayload, 'task'> & { task?: Maybe<ResolversTypes['Task']> }>;
  TaskUpdateInput: TaskUpdateInput;
  Tenant: ResolverTypeWrapper<TenantModel>;
  TenantConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Tenant']>>;
  TenantCreateInput: TenantCreateInput;
  TenantCreatePayload: ResolverTypeWrapper<Omit<TenantCreatePayload, 'tenant'> & { tenant?: Maybe<ResolversTypes['Tenant']> }>;
  TenantDeleteInput: TenantDeleteInput;
  TenantEdge: ResolverTypeWrapper<Omit<TenantEdge, 'node'> & { node: ResolversTypes['Tenant'] }>;
  TenantExportInput: TenantExportInput;
  TenantExportPayload: ResolverTypeWrapper<TenantExportPayload>;
  TenantRegisterInput: TenantRegisterInput;
  TenantRegisterPayload: ResolverTypeWrapper<Omit<TenantRegisterPayload, 'tenant' | 'user'> & { tenant?: Maybe<ResolversTypes['Tenant']>, user?: Maybe<ResolversTypes['User']> }>;
  TenantSettings: ResolverTypeWrapper<TenantSettingsModel>;
  TenantSettingsPayload: ResolverTypeWrapper<Omit<TenantSettingsPayload, 'settings'> & { settings?: Maybe<ResolversTypes['TenantSettings']> }>;
  TenantSettingsUpdateInput: TenantSettingsUpdateInput;
  TenantSwitchInput: TenantSwitchInput;
  Theme: Theme;
  UsdcPaymentInput: UsdcPaymentInput;
  User: ResolverTypeWrapper<UserModel>;
  UserError: ResolverTypeWrapper<UserError>;
  UserPreferences: ResolverTypeWrapper<UserPreferencesModel>;
  UserPreferencesPayload: ResolverTypeWrapper<Omit<UserPreferencesPayload, 'preferences'> & { preferences?: Maybe<ResolversTypes['UserPreferences']> }>;
  UserPreferencesUpdateInput: UserPreferencesUpdateInput;
  Viewer: ResolverTypeWrapper<ViewerModel>;
  WebhookDelivery: ResolverTypeWrapper<WebhookDeliveryModel>;
  WebhookDeliveryConnection: ResolverTypeWrapper<Page<ResolversParentTypes['WebhookDelivery']>>;
  WebhookDeliveryEdge: ResolverTypeWrapper<Omit<WebhookDeliveryEdge, 'node'> & { node: ResolversTypes['WebhookDelivery'] }>;
  WebhookDeliveryPayload: ResolverTypeWrapper<Omit<WebhookDeliveryPayload, 'webhookDelivery'> & { webhookDelivery?: Maybe<ResolversTypes['WebhookDelivery']> }>;
  WebhookDeliveryReplayInput: WebhookDeliveryReplayInput;
  WebhookDeliveryStatus: WebhookDeliveryStatus;
  WebhookEndpoint: ResolverTypeWrapper<WebhookEndpointModel>;
  WebhookEndpointConnection: ResolverTypeWrapper<Page<ResolversParentTypes['WebhookEndpoint']>>;
  WebhookEndpointCreateInput: WebhookEndpointCreateInput;
  WebhookEndpointCreatePayload: ResolverTypeWrapper<Omit<WebhookEndpointCreatePayload, 'webhookEndpoint'> & { webhookEndpoint?: Maybe<ResolversTypes['WebhookEndpoint']> }>;
  WebhookEndpointDeleteInput: WebhookEndpointDeleteInput;
  WebhookEndpointEdge: ResolverTypeWrapper<Omit<WebhookEndpointEdge, 'node'> & { node: ResolversTypes['WebhookEndpoint'] }>;
  WebhookEndpointPayload: ResolverTypeWrapper<Omit<WebhookEndpointPayload, 'webhookEndpoint'> & { webhookEndpoint?: Maybe<ResolversTypes['WebhookEndpoint']> }>;
  WebhookEndpointUpdateInput: WebhookEndpointUpdateInput;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AccountPayload: AccountPayload;
  String: Scalars['String']['output'];
  ApiKey: ApiKeyModel;
  ID: Scalars['ID']['output'];
  Boolean: Scalars['Boolean']['output'];
  ApiKeyConnection: Page<ResolversParentTypes['ApiKey']>;
  Int: Scalars['Int']['output'];
  ApiKeyCreateInput: ApiKeyCreateInput;
  ApiKeyCreatePayload: Omit<ApiKeyCreatePayload, 'apiKey'> & { apiKey?: Maybe<ResolversParentTypes['ApiKey']> };
  ApiKeyEdge: Omit<ApiKeyEdge, 'node'> & { node: ResolversParentTypes['ApiKey'] };
  ApiKeyRevokeInput: ApiKeyRevokeInput;
  ApiKeyRevokePayload: Omit<ApiKeyRevokePayload, 'apiKey'> & { apiKey?: Maybe<ResolversParentTypes['ApiKey']> };
  AuditEntry: AuditEntryModel;
  AuditEntryConnection: Page<ResolversParentTypes['AuditEntry']>;
  AuditEntryEdge: Omit<AuditEntryEdge, 'node'> & { node: ResolversParentTypes['AuditEntry'] };
  CalendarDate: Scalars['CalendarDate']['output'];
  Dashboard: Dashboard;
  DateTime: Scalars['DateTime']['output'];
  DeletionPayload: DeletionPayload;
  EmailVerificationRequestInput: EmailVerificationRequestInput;
  EmailVerifyInput: EmailVerifyInput;
  Event: EventModel;
  EventArchiveInput: EventArchiveInput;
  EventConnection: Page<ResolversParentTypes['Event']>;
  EventCreateInput: EventCreateInput;
  EventEdge: Omit<EventEdge, 'node'> & { node: ResolversParentTypes['Event'] };
  EventLimits: EventLimits;
  EventMember: EventMemberModel;
  EventMemberConnection: Page<ResolversParentTypes['EventMember']>;
  EventMemberEdge: Omit<EventMemberEdge, 'node'> & { node: ResolversParentTypes['EventMember'] };
  EventMemberInviteInput: EventMemberInviteInput;
  EventMemberPayload: Omit<EventMemberPayload, 'eventMember'> & { eventMember?: Maybe<ResolversParentTypes['EventMember']> };
  EventMemberRemoveInput: EventMemberRemoveInput;
  EventPayload: Omit<EventPayload, 'event'> & { event?: Maybe<ResolversParentTypes['Event']> };
  EventStats: EventStats;
  EventTask: EventTaskModel;
  EventTaskInput: EventTaskInput;
  EventTaskPayload: Omit<EventTaskPayload, 'eventTask'> & { eventTask?: Maybe<ResolversParentTypes['EventTask']> };
  EventTaskUpdateInput: EventTaskUpdateInput;
  EventTasksAssignInput: EventTasksAssignInput;
  EventUpdateInput: EventUpdateInput;
  Invitation: InvitationModel;
  InvitationAcceptInput: InvitationAcceptInput;
  InvitationConnection: Page<ResolversParentTypes['Invitation']>;
  InvitationEdge: Omit<InvitationEdge, 'node'> & { node: ResolversParentTypes['Invitation'] };
  InvitationPayload: Omit<InvitationPayload, 'invitation'> & { invitation?: Maybe<ResolversParentTypes['Invitation']> };
  InvitationRevokeInput: InvitationRevokeInput;
  JSON: Scalars['JSON']['output'];
  MailRequestPayload: MailRequestPayload;
  MemberInviteInput: MemberInviteInput;
  MemberRemoveInput: MemberRemoveInput;
  MemberRoleUpdateInput: MemberRoleUpdateInput;
  Membership: MembershipModel;
  MembershipConnection: Page<ResolversParentTypes['Membership']>;
  MembershipEdge: Omit<MembershipEdge, 'node'> & { node: ResolversParentTypes['Membership'] };
  MembershipPayload: Omit<MembershipPayload, 'membership'> & { membership?: Maybe<ResolversParentTypes['Membership']> };
  Mutation: Record<PropertyKey, never>;
  OauthClient: OauthClientModel;
  OauthClientConnection: Page<ResolversParentTypes['OauthClient']>;
  OauthClientCreateInput: OauthClientCreateInput;
  OauthClientCreatePayload: Omit<OauthClientCreatePayload, 'oauthClient'> & { oauthClient?: Maybe<ResolversParentTypes['OauthClient']> };
  OauthClientDeleteInput: OauthClientDeleteInput;
  OauthClientEdge: Omit<OauthClientEdge, 'node'> & { node: ResolversParentTypes['OauthClient'] };
  PageInfo: PageInfo;
  PasswordResetInput: PasswordResetInput;
  PasswordResetRequestInput: PasswordResetRequestInput;
  Photo: PhotoModel;
  PhotoConnection: Page<ResolversParentTypes['Photo']>;
  PhotoDeleteInput: PhotoDeleteInput;
  PhotoDeletePayload: Omit<PhotoDeletePayload, 'photo'> & { photo?: Maybe<ResolversParentTypes['Photo']> };
  PhotoEdge: Omit<PhotoEdge, 'node'> & { node: ResolversParentTypes['Photo'] };
  PhotoLikeInput: PhotoLikeInput;
  PhotoModerateInput: PhotoModerateInput;
  PhotoPayload: Omit<PhotoPayload, 'photo'> & { photo?: Maybe<ResolversParentTypes['Photo']> };
  PhotoUploadCreateInput: PhotoUploadCreateInput;
  PhotoUploadPayload: PhotoUploadPayload;
  PhotoViewInput: PhotoViewInput;
  PlatformTotals: PlatformTotals;
  Query: Record<PropertyKey, never>;
  SessionCreateInput: SessionCreateInput;
  SessionPayload: Omit<SessionPayload, 'tenant' | 'user'> & { tenant?: Maybe<ResolversParentTypes['Tenant']>, user?: Maybe<ResolversParentTypes['User']> };
  SessionRefreshInput: SessionRefreshInput;
  SessionRevokeInput: SessionRevokeInput;
  SessionRevokePayload: SessionRevokePayload;
  Task: TaskModel;
  TaskConnection: Page<ResolversParentTypes['Task']>;
  TaskCreateInput: TaskCreateInput;
  TaskDeleteInput: TaskDeleteInput;
  TaskEdge: Omit<TaskEdge, 'node'> & { node: ResolversParentTypes['Task'] };
  TaskPayload: Omit<TaskPayload, 'task'> & { task?: Maybe<ResolversParentTypes['Task']> };
  TaskUpdateInput: TaskUpdateInput;
  Tenant: TenantModel;
  TenantConnection: Page<ResolversParentTypes['Tenant']>;
  TenantCreateInput: TenantCreateInput;
  TenantCreatePayload: Omit<TenantCreatePayload, 'tenant'> & { tenant?: Maybe<ResolversParentTypes['Tenant']> };
  TenantDeleteInput: TenantDeleteInput;
  TenantEdge: Omit<TenantEdge, 'node'> & { node: ResolversParentTypes['Tenant'] };
  TenantExportInput: TenantExportInput;
  TenantExportPayload: TenantExportPayload;
  TenantRegisterInput: TenantRegisterInput;
  TenantRegisterPayload: Omit<TenantRegisterPayload, 'tenant' | 'user'> & { tenant?: Maybe<ResolversParentTypes['Tenant']>, user?: Maybe<ResolversParentTypes['User']> };
  TenantSettings: TenantSettingsModel;
  TenantSettingsPayload: Omit<TenantSettingsPayload, 'settings'> & { settings?: Maybe<ResolversParentTypes['TenantSettings']> };
  TenantSettingsUpdateInput: TenantSettingsUpdateInput;
  TenantSwitchInput: TenantSwitchInput;
  UsdcPaymentInput: UsdcPaymentInput;
  User: UserModel;
  UserError: UserError;
  UserPreferences: UserPreferencesModel;
  UserPreferencesPayload: Omit<UserPreferencesPayload, 'preferences'> & { preferences?: Maybe<ResolversParentTypes['UserPreferences']> };
  UserPreferencesUpdateInput: UserPreferencesUpdateInput;
  Viewer: ViewerModel;
  WebhookDelivery: WebhookDeliveryModel;
  WebhookDeliveryConnection: Page<ResolversParentTypes['WebhookDelivery']>;
  WebhookDeliveryEdge: Omit<WebhookDeliveryEdge, 'node'> & { node: ResolversParentTypes['WebhookDelivery'] };
  WebhookDeliveryPayload: Omit<WebhookDeliveryPayload, 'webhookDelivery'> & { webhookDelivery?: Maybe<ResolversParentTypes['WebhookDelivery']> };
  WebhookDeliveryReplayInput: WebhookDeliveryReplayInput;
  WebhookEndpoint: WebhookEndpointModel;
  WebhookEndpointConnection: Page<ResolversParentTypes['WebhookEndpoint']>;
  WebhookEndpointCreateInput: WebhookEndpointCreateInput;
  WebhookEndpointCreatePayload: Omit<WebhookEndpointCreatePayload, 'webhookEndpoint'> & { webhookEndpoint?: Maybe<ResolversParentTypes['WebhookEndpoint']> };
  WebhookEndpointDeleteInput: WebhookEndpointDeleteInput;
  WebhookEndpointEdge: Omit<WebhookEndpointEdge, 'node'> & { node: ResolversParentTypes['WebhookEndpoint'] };
  WebhookEndpointPayload: Omit<WebhookEndpointPayload, 'webhookEndpoint'> & { webhookEndpoint?: Maybe<ResolversParentTypes['WebhookEndpoint']> };
  WebhookEndpointUpdateInput: WebhookEndpointUpdateInput;
};

export type AccountPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AccountPayload'] = ResolversParentTypes['AccountPayload']> = {
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ApiKeyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKey'] = ResolversParentTypes['ApiKey']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isServiceKey?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  prefix?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  scopes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type ApiKeyConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyConnection'] = ResolversParentTypes['ApiKeyConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ApiKeyEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['ApiKey']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ApiKeyCreatePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyCreatePayload'] = ResolversParentTypes['ApiKeyCreatePayload']> = {
  apiKey?: Resolver<Maybe<ResolversTypes['ApiKey']>, ParentType, ContextType>;
  secret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ApiKeyEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyEdge'] = ResolversParentTypes['ApiKeyEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['ApiKey'], ParentType, ContextType>;
};

export type ApiKeyRevokePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ApiKeyRevokePayload'] = ResolversParentTypes['ApiKeyRevokePayload']> = {
  apiKey?: Resolver<Maybe<ResolversTypes['ApiKey']>, ParentType, ContextType>;
};

export type AuditEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEntry'] = ResolversParentTypes['AuditEntry']> = {
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  data?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  userId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  via?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AuditEntryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEntryConnection'] = ResolversParentTypes['AuditEntryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['AuditEntryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['AuditEntry']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AuditEntryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['AuditEntryEdge'] = ResolversParentTypes['AuditEntryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['AuditEntry'], ParentType, ContextType>;
};

export interface CalendarDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CalendarDate'], any> {
  name: 'CalendarDate';
}

export type DashboardResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Dashboard'] = ResolversParentTypes['Dashboard']> = {
  activeEvents?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  newPhotos?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  taskProgress?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeletionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeletionPayload'] = ResolversParentTypes['DeletionPayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type EventResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  date?: Resolver<ResolversTypes['CalendarDate'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  etag?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  limits?: Resolver<Maybe<ResolversTypes['EventLimits']>, ParentType, ContextType>;
  location?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  members?: Resolver<Maybe<ResolversTypes['EventMemberConnection']>, ParentType, ContextType, RequireFields<EventMembersArgs, 'first'>>;
  slug?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stats?: Resolver<Maybe<ResolversTypes['EventStats']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['EventStatus'], ParentType, ContextType>;
  taskProgress?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  tasks?: Resolver<Maybe<ReadonlyArray<ResolversTypes['EventTask']>>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type EventConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventConnection'] = ResolversParentTypes['EventConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['EventEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Event']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EventEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventEdge'] = ResolversParentTypes['EventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
};

export type EventLimitsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventLimits'] = ResolversParentTypes['EventLimits']> = {
  galleryEndsAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  guests?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  photos?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type EventMemberResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventMember'] = ResolversParentTypes['EventMember']> = {
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['EventRole'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['EventMemberStatus'], ParentType, ContextType>;
};

export type EventMemberConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventMemberConnection'] = ResolversParentTypes['EventMemberConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['EventMemberEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['EventMember']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EventMemberEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventMemberEdge'] = ResolversParentTypes['EventMemberEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['EventMember'], ParentType, ContextType>;
};

export type EventMemberPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventMemberPayload'] = ResolversParentTypes['EventMemberPayload']> = {
  eventMember?: Resolver<Maybe<ResolversTypes['EventMember']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type EventPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventPayload'] = ResolversParentTypes['EventPayload']> = {
  event?: Resolver<Maybe<ResolversTypes['Event']>, ParentType, ContextType>;
};

export type EventStatsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventStats'] = ResolversParentTypes['EventStats']> = {
  likes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pendingPhotos?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  photos?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  uploads?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  views?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type EventTaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventTask'] = ResolversParentTypes['EventTask']> = {
  assignee?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  completedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  progress?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type EventTaskPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['EventTaskPayload'] = ResolversParentTypes['EventTaskPayload']> = {
  eventTask?: Resolver<Maybe<ResolversTypes['EventTask']>, ParentType, ContextType>;
};

export type InvitationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Invitation'] = ResolversParentTypes['Invitation']> = {
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
};

export type InvitationConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvitationConnection'] = ResolversParentTypes['InvitationConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['InvitationEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Invitation']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type InvitationEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvitationEdge'] = ResolversParentTypes['InvitationEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Invitation'], ParentType, ContextType>;
};

export type InvitationPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['InvitationPayload'] = ResolversParentTypes['InvitationPayload']> = {
  invitation?: Resolver<Maybe<ResolversTypes['Invitation']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type MailRequestPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MailRequestPayload'] = ResolversParentTypes['MailRequestPayload']> = {
  requestedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type MembershipResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Membership'] = ResolversParentTypes['Membership']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  role?: Resolver<ResolversTypes['Role'], ParentType, ContextType>;
  tenant?: Resolver<ResolversTypes['Tenant'], ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type MembershipConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MembershipConnection'] = ResolversParentTypes['MembershipConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['MembershipEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Membership']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type MembershipEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MembershipEdge'] = ResolversParentTypes['MembershipEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Membership'], ParentType, ContextType>;
};

export type MembershipPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['MembershipPayload'] = ResolversParentTypes['MembershipPayload']> = {
  membership?: Resolver<Maybe<ResolversTypes['Membership']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  apiKeyCreate?: Resolver<Maybe<ResolversTypes['ApiKeyCreatePayload']>, ParentType, ContextType, RequireFields<MutationApiKeyCreateArgs, 'input'>>;
  apiKeyRevoke?: Resolver<Maybe<ResolversTypes['ApiKeyRevokePayload']>, ParentType, ContextType, RequireFields<MutationApiKeyRevokeArgs, 'input'>>;
  emailVerificationRequest?: Resolver<Maybe<ResolversTypes['MailRequestPayload']>, ParentType, ContextType, RequireFields<MutationEmailVerificationRequestArgs, 'input'>>;
  emailVerify?: Resolver<Maybe<ResolversTypes['AccountPayload']>, ParentType, ContextType, RequireFields<MutationEmailVerifyArgs, 'input'>>;
  eventArchive?: Resolver<Maybe<ResolversTypes['EventPayload']>, ParentType, ContextType, RequireFields<MutationEventArchiveArgs, 'input'>>;
  eventCreate?: Resolver<Maybe<ResolversTypes['EventPayload']>, ParentType, ContextType, RequireFields<MutationEventCreateArgs, 'input'>>;
  eventMemberInvite?: Resolver<Maybe<ResolversTypes['EventMemberPayload']>, ParentType, ContextType, RequireFields<MutationEventMemberInviteArgs, 'input'>>;
  eventMemberRemove?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationEventMemberRemoveArgs, 'input'>>;
  eventTaskUpdate?: Resolver<Maybe<ResolversTypes['EventTaskPayload']>, ParentType, ContextType, RequireFields<MutationEventTaskUpdateArgs, 'input'>>;
  eventTasksAssign?: Resolver<Maybe<ResolversTypes['EventPayload']>, ParentType, ContextType, RequireFields<MutationEventTasksAssignArgs, 'input'>>;
  eventUpdate?: Resolver<Maybe<ResolversTypes['EventPayload']>, ParentType, ContextType, RequireFields<MutationEventUpdateArgs, 'input'>>;
  invitationAccept?: Resolver<Maybe<ResolversTypes['SessionPayload']>, ParentType, ContextType, RequireFields<MutationInvitationAcceptArgs, 'input'>>;
  invitationRevoke?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationInvitationRevokeArgs, 'input'>>;
  memberInvite?: Resolver<Maybe<ResolversTypes['InvitationPayload']>, ParentType, ContextType, RequireFields<MutationMemberInviteArgs, 'input'>>;
  memberRemove?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationMemberRemoveArgs, 'input'>>;
  memberRoleUpdate?: Resolver<Maybe<ResolversTypes['MembershipPayload']>, ParentType, ContextType, RequireFields<MutationMemberRoleUpdateArgs, 'input'>>;
  oauthClientCreate?: Resolver<Maybe<ResolversTypes['OauthClientCreatePayload']>, ParentType, ContextType, RequireFields<MutationOauthClientCreateArgs, 'input'>>;
  oauthClientDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationOauthClientDeleteArgs, 'input'>>;
  passwordReset?: Resolver<Maybe<ResolversTypes['AccountPayload']>, ParentType, ContextType, RequireFields<MutationPasswordResetArgs, 'input'>>;
  passwordResetRequest?: Resolver<Maybe<ResolversTypes['MailRequestPayload']>, ParentType, ContextType, RequireFields<MutationPasswordResetRequestArgs, 'input'>>;
  photoDelete?: Resolver<Maybe<ResolversTypes['PhotoDeletePayload']>, ParentType, ContextType, RequireFields<MutationPhotoDeleteArgs, 'input'>>;
  photoLike?: Resolver<Maybe<ResolversTypes['PhotoPayload']>, ParentType, ContextType, RequireFields<MutationPhotoLikeArgs, 'input'>>;
  photoModerate?: Resolver<Maybe<ResolversTypes['PhotoPayload']>, ParentType, ContextType, RequireFields<MutationPhotoModerateArgs, 'input'>>;
  photoUploadCreate?: Resolver<Maybe<ResolversTypes['PhotoUploadPayload']>, ParentType, ContextType, RequireFields<MutationPhotoUploadCreateArgs, 'input'>>;
  photoView?: Resolver<Maybe<ResolversTypes['PhotoPayload']>, ParentType, ContextType, RequireFields<MutationPhotoViewArgs, 'input'>>;
  sessionCreate?: Resolver<Maybe<ResolversTypes['SessionPayload']>, ParentType, ContextType, RequireFields<MutationSessionCreateArgs, 'input'>>;
  sessionRefresh?: Resolver<Maybe<ResolversTypes['SessionPayload']>, ParentType, ContextType, RequireFields<MutationSessionRefreshArgs, 'input'>>;
  sessionRevoke?: Resolver<Maybe<ResolversTypes['SessionRevokePayload']>, ParentType, ContextType, RequireFields<MutationSessionRevokeArgs, 'input'>>;
  taskCreate?: Resolver<Maybe<ResolversTypes['TaskPayload']>, ParentType, ContextType, RequireFields<MutationTaskCreateArgs, 'input'>>;
  taskDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationTaskDeleteArgs, 'input'>>;
  taskUpdate?: Resolver<Maybe<ResolversTypes['TaskPayload']>, ParentType, ContextType, RequireFields<MutationTaskUpdateArgs, 'input'>>;
  tenantCreate?: Resolver<Maybe<ResolversTypes['TenantCreatePayload']>, ParentType, ContextType, RequireFields<MutationTenantCreateArgs, 'input'>>;
  tenantDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationTenantDeleteArgs, 'input'>>;
  tenantExport?: Resolver<Maybe<ResolversTypes['TenantExportPayload']>, ParentType, ContextType, RequireFields<MutationTenantExportArgs, 'input'>>;
  tenantRegister?: Resolver<Maybe<ResolversTypes['TenantRegisterPayload']>, ParentType, ContextType, RequireFields<MutationTenantRegisterArgs, 'input'>>;
  tenantSettingsUpdate?: Resolver<Maybe<ResolversTypes['TenantSettingsPayload']>, ParentType, ContextType, RequireFields<MutationTenantSettingsUpdateArgs, 'input'>>;
  tenantSwitch?: Resolver<Maybe<ResolversTypes['SessionPayload']>, ParentType, ContextType, RequireFields<MutationTenantSwitchArgs, 'input'>>;
  userPreferencesUpdate?: Resolver<Maybe<ResolversTypes['UserPreferencesPayload']>, ParentType, ContextType, RequireFields<MutationUserPreferencesUpdateArgs, 'input'>>;
  webhookDeliveryReplay?: Resolver<Maybe<ResolversTypes['WebhookDeliveryPayload']>, ParentType, ContextType, RequireFields<MutationWebhookDeliveryReplayArgs, 'input'>>;
  webhookEndpointCreate?: Resolver<Maybe<ResolversTypes['WebhookEndpointCreatePayload']>, ParentType, ContextType, RequireFields<MutationWebhookEndpointCreateArgs, 'input'>>;
  webhookEndpointDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationWebhookEndpointDeleteArgs, 'input'>>;
  webhookEndpointUpdate?: Resolver<Maybe<ResolversTypes['WebhookEndpointPayload']>, ParentType, ContextType, RequireFields<MutationWebhookEndpointUpdateArgs, 'input'>>;
};

export type OauthClientResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OauthClient'] = ResolversParentTypes['OauthClient']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isNative?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  redirectUris?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type OauthClientConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OauthClientConnection'] = ResolversParentTypes['OauthClientConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['OauthClientEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['OauthClient']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OauthClientCreatePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OauthClientCreatePayload'] = ResolversParentTypes['OauthClientCreatePayload']> = {
  oauthClient?: Resolver<Maybe<ResolversTypes['OauthClient']>, ParentType, ContextType>;
  secret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type OauthClientEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OauthClientEdge'] = ResolversParentTypes['OauthClientEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['OauthClient'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PhotoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Photo'] = ResolversParentTypes['Photo']> = {
  caption?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  etag?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  height?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isLiked?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  likes?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  rejectionReason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['PhotoStatus'], ParentType, ContextType>;
  thumbnailUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  uploader?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  views?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  width?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PhotoConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PhotoConnection'] = ResolversParentTypes['PhotoConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PhotoEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Photo']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PhotoDeletePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PhotoDeletePayload'] = ResolversParentTypes['PhotoDeletePayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  photo?: Resolver<Maybe<ResolversTypes['Photo']>, ParentType, ContextType>;
};

export type PhotoEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PhotoEdge'] = ResolversParentTypes['PhotoEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Photo'], ParentType, ContextType>;
};

export type PhotoPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PhotoPayload'] = ResolversParentTypes['PhotoPayload']> = {
  photo?: Resolver<Maybe<ResolversTypes['Photo']>, ParentType, ContextType>;
};

export type PhotoUploadPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PhotoUploadPayload'] = ResolversParentTypes['PhotoUploadPayload']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  photoId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  uploadUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PlatformTotalsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlatformTotals'] = ResolversParentTypes['PlatformTotals']> = {
  events?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  photos?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  tenants?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  users?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  apiKeys?: Resolver<Maybe<ResolversTypes['ApiKeyConnection']>, ParentType, ContextType, RequireFields<QueryApiKeysArgs, 'first'>>;
  auditLog?: Resolver<Maybe<ResolversTypes['AuditEntryConnection']>, ParentType, ContextType, RequireFields<QueryAuditLogArgs, 'first'>>;
  event?: Resolver<Maybe<ResolversTypes['Event']>, ParentType, ContextType, RequireFields<QueryEventArgs, 'slug'>>;
  eventPhoto?: Resolver<Maybe<ResolversTypes['Photo']>, ParentType, ContextType, RequireFields<QueryEventPhotoArgs, 'eventId' | 'id'>>;
  eventPhotos?: Resolver<Maybe<ResolversTypes['PhotoConnection']>, ParentType, ContextType, RequireFields<QueryEventPhotosArgs, 'eventId' | 'first' | 'sort'>>;
  events?: Resolver<Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<QueryEventsArgs, 'first'>>;
  invitations?: Resolver<Maybe<ResolversTypes['InvitationConnection']>, ParentType, ContextType, RequireFields<QueryInvitationsArgs, 'first'>>;
  members?: Resolver<Maybe<ResolversTypes['MembershipConnection']>, ParentType, ContextType, RequireFields<QueryMembersArgs, 'first'>>;
  oauthClients?: Resolver<Maybe<ResolversTypes['OauthClientConnection']>, ParentType, ContextType, RequireFields<QueryOauthClientsArgs, 'first'>>;
  platformTotals?: Resolver<Maybe<ResolversTypes['PlatformTotals']>, ParentType, ContextType>;
  tasks?: Resolver<Maybe<ResolversTypes['TaskConnection']>, ParentType, ContextType, RequireFields<QueryTasksArgs, 'first'>>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType, RequireFields<QueryTenantArgs, 'id'>>;
  tenants?: Resolver<Maybe<ResolversTypes['TenantConnection']>, ParentType, ContextType, RequireFields<QueryTenantsArgs, 'first'>>;
  viewer?: Resolver<Maybe<ResolversTypes['Viewer']>, ParentType, ContextType>;
  webhookDeliveries?: Resolver<Maybe<ResolversTypes['WebhookDeliveryConnection']>, ParentType, ContextType, RequireFields<QueryWebhookDeliveriesArgs, 'first'>>;
  webhookEndpoints?: Resolver<Maybe<ResolversTypes['WebhookEndpointConnection']>, ParentType, ContextType, RequireFields<QueryWebhookEndpointsArgs, 'first'>>;
  webhookEventTypes?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
};

export type SessionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionPayload'] = ResolversParentTypes['SessionPayload']> = {
  accessToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  refreshToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type SessionRevokePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SessionRevokePayload'] = ResolversParentTypes['SessionRevokePayload']> = {
  revokedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type TaskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task']> = {
  category?: Resolver<ResolversTypes['TaskCategory'], ParentType, ContextType>;
  color?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isGlobal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type TaskConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskConnection'] = ResolversParentTypes['TaskConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['TaskEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Task']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TaskEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskEdge'] = ResolversParentTypes['TaskEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
};

export type TaskPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TaskPayload'] = ResolversParentTypes['TaskPayload']> = {
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType>;
};

export type TenantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tenant'] = ResolversParentTypes['Tenant']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  dashboard?: Resolver<Maybe<ResolversTypes['Dashboard']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  settings?: Resolver<Maybe<ResolversTypes['TenantSettings']>, ParentType, ContextType>;
};

export type TenantConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantConnection'] = ResolversParentTypes['TenantConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['TenantEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Tenant']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TenantCreatePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantCreatePayload'] = ResolversParentTypes['TenantCreatePayload']> = {
  accessToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  refreshToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type TenantEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantEdge'] = ResolversParentTypes['TenantEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Tenant'], ParentType, ContextType>;
};

export type TenantExportPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantExportPayload'] = ResolversParentTypes['TenantExportPayload']> = {
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TenantRegisterPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantRegisterPayload'] = ResolversParentTypes['TenantRegisterPayload']> = {
  accessToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  refreshToken?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type TenantSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantSettings'] = ResolversParentTypes['TenantSettings']> = {
  emotionsEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  etag?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  eventsPerMonth?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  imprintUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  primaryColor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  privacyUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  tasksEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type TenantSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['TenantSettingsPayload'] = ResolversParentTypes['TenantSettingsPayload']> = {
  settings?: Resolver<Maybe<ResolversTypes['TenantSettings']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  emailVerifiedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type UserPreferencesResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserPreferences'] = ResolversParentTypes['UserPreferences']> = {
  locale?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  navigationState?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  theme?: Resolver<ResolversTypes['Theme'], ParentType, ContextType>;
};

export type UserPreferencesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserPreferencesPayload'] = ResolversParentTypes['UserPreferencesPayload']> = {
  preferences?: Resolver<Maybe<ResolversTypes['UserPreferences']>, ParentType, ContextType>;
};

export type ViewerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Viewer'] = ResolversParentTypes['Viewer']> = {
  isOperator?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  memberships?: Resolver<ReadonlyArray<ResolversTypes['Membership']>, ParentType, ContextType>;
  preferences?: Resolver<Maybe<ResolversTypes['UserPreferences']>, ParentType, ContextType>;
  role?: Resolver<Maybe<ResolversTypes['Role']>, ParentType, ContextType>;
  scopes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
  user?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
};

export type WebhookDeliveryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDelivery'] = ResolversParentTypes['WebhookDelivery']> = {
  attempts?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  body?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  endpoint?: Resolver<Maybe<ResolversTypes['WebhookEndpoint']>, ParentType, ContextType>;
  error?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  eventType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  responseStatus?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['WebhookDeliveryStatus'], ParentType, ContextType>;
};

export type WebhookDeliveryConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryConnection'] = ResolversParentTypes['WebhookDeliveryConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookDeliveryEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookDeliveryEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryEdge'] = ResolversParentTypes['WebhookDeliveryEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WebhookDelivery'], ParentType, ContextType>;
};

export type WebhookDeliveryPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookDeliveryPayload'] = ResolversParentTypes['WebhookDeliveryPayload']> = {
  webhookDelivery?: Resolver<Maybe<ResolversTypes['WebhookDelivery']>, ParentType, ContextType>;
};

export type WebhookEndpointResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEndpoint'] = ResolversParentTypes['WebhookEndpoint']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  eventTypes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WebhookEndpointConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEndpointConnection'] = ResolversParentTypes['WebhookEndpointConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WebhookEndpointEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['WebhookEndpoint']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WebhookEndpointCreatePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEndpointCreatePayload'] = ResolversParentTypes['WebhookEndpointCreatePayload']> = {
  secret?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  webhookEndpoint?: Resolver<Maybe<ResolversTypes['WebhookEndpoint']>, ParentType, ContextType>;
};

export type WebhookEndpointEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEndpointEdge'] = ResolversParentTypes['WebhookEndpointEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['WebhookEndpoint'], ParentType, ContextType>;
};

export type WebhookEndpointPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WebhookEndpointPayload'] = ResolversParentTypes['WebhookEndpointPayload']> = {
  webhookEndpoint?: Resolver<Maybe<ResolversTypes['WebhookEndpoint']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  AccountPayload?: AccountPayloadResolvers<ContextType>;
  ApiKey?: ApiKeyResolvers<ContextType>;
  ApiKeyConnection?: ApiKeyConnectionResolvers<ContextType>;
  ApiKeyCreatePayload?: ApiKeyCreatePayloadResolvers<ContextType>;
  ApiKeyEdge?: ApiKeyEdgeResolvers<ContextType>;
  ApiKeyRevokePayload?: ApiKeyRevokePayloadResolvers<ContextType>;
  AuditEntry?: AuditEntryResolvers<ContextType>;
  AuditEntryConnection?: AuditEntryConnectionResolvers<ContextType>;
  AuditEntryEdge?: AuditEntryEdgeResolvers<ContextType>;
  CalendarDate?: GraphQLScalarType;
  Dashboard?: DashboardResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  DeletionPayload?: DeletionPayloadResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  EventConnection?: EventConnectionResolvers<ContextType>;
  EventEdge?: EventEdgeResolvers<ContextType>;
  EventLimits?: EventLimitsResolvers<ContextType>;
  EventMember?: EventMemberResolvers<ContextType>;
  EventMemberConnection?: EventMemberConnectionResolvers<ContextType>;
  EventMemberEdge?: EventMemberEdgeResolvers<ContextType>;
  EventMemberPayload?: EventMemberPayloadResolvers<ContextType>;
  EventPayload?: EventPayloadResolvers<ContextType>;
  EventStats?: EventStatsResolvers<ContextType>;
  EventTask?: EventTaskResolvers<ContextType>;
  EventTaskPayload?: EventTaskPayloadResolvers<ContextType>;
  Invitation?: InvitationResolvers<ContextType>;
  InvitationConnection?: InvitationConnectionResolvers<ContextType>;
  InvitationEdge?: InvitationEdgeResolvers<ContextType>;
  InvitationPayload?: InvitationPayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  MailRequestPayload?: MailRequestPayloadResolvers<ContextType>;
  Membership?: MembershipResolvers<ContextType>;
  MembershipConnection?: MembershipConnectionResolvers<ContextType>;
  MembershipEdge?: MembershipEdgeResolvers<ContextType>;
  MembershipPayload?: MembershipPayloadResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  OauthClient?: OauthClientResolvers<ContextType>;
  OauthClientConnection?: OauthClientConnectionResolvers<ContextType>;
  OauthClientCreatePayload?: OauthClientCreatePayloadResolvers<ContextType>;
  OauthClientEdge?: OauthClientEdgeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Photo?: PhotoResolvers<ContextType>;
  PhotoConnection?: PhotoConnectionResolvers<ContextType>;
  PhotoDeletePayload?: PhotoDeletePayloadResolvers<ContextType>;
  PhotoEdge?: PhotoEdgeResolvers<ContextType>;
  PhotoPayload?: PhotoPayloadResolvers<ContextType>;
  PhotoUploadPayload?: PhotoUploadPayloadResolvers<ContextType>;
  PlatformTotals?: PlatformTotalsResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  SessionPayload?: SessionPayloadResolvers<ContextType>;
  SessionRevokePayload?: SessionRevokePayloadResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskConnection?: TaskConnectionResolvers<ContextType>;
  TaskEdge?: TaskEdgeResolvers<ContextType>;
  TaskPayload?: TaskPayloadResolvers<ContextType>;
  Tenant?: TenantResolvers<ContextType>;
  TenantConnection?: TenantConnectionResolvers<ContextType>;
  TenantCreatePayload?: TenantCreatePayloadResolvers<ContextType>;
  TenantEdge?: TenantEdgeResolvers<ContextType>;
  TenantExportPayload?: TenantExportPayloadResolvers<ContextType>;
  TenantRegisterPayload?: TenantRegisterPayloadResolvers<ContextType>;
  TenantSettings?: TenantSettingsResolvers<ContextType>;
  TenantSettingsPayload?: TenantSettingsPayloadResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  UserPreferences?: UserPreferencesResolvers<ContextType>;
  UserPreferencesPayload?: UserPreferencesPayloadResolvers<ContextType>;
  Viewer?: ViewerResolvers<ContextType>;
  WebhookDelivery?: WebhookDeliveryResolvers<ContextType>;
  WebhookDeliveryConnection?: WebhookDeliveryConnectionResolvers<ContextType>;
  WebhookDeliveryEdge?: WebhookDeliveryEdgeResolvers<ContextType>;
  WebhookDeliveryPayload?: WebhookDeliveryPayloadResolvers<ContextType>;
  WebhookEndpoint?: WebhookEndpointResolvers<ContextType>;
  WebhookEndpointConnection?: WebhookEndpointConnectionResolvers<ContextType>;
  WebhookEndpointCreatePayload?: WebhookEndpointCreatePayloadResolvers<ContextType>;
  WebhookEndpointEdge?: WebhookEndpointEdgeResolvers<ContextType>;
  WebhookEndpointPayload?: WebhookEndpointPayloadResolvers<ContextType>;
};

