// Generated from schema/ by `npm run generate`. Do not edit.
import type { Page } from '../../platform/database/paging.js';
import type { Json } from '../../platform/json.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Job as JobModel, Tenant as TenantModel, CreditEntry as CreditEntryModel, CreditBalance as CreditBalanceModel, Plan as PlanModel } from './models.js';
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

export type CreditBalance = {
  readonly available: Scalars['Int']['output'];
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
  | 'CONSUMPTION'
  | 'EXPIRATION'
  | 'GRANT';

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

export type DeletionPayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
};

export type Job = {
  readonly creditsCharged?: Maybe<Scalars['Int']['output']>;
  readonly creditsHeld?: Maybe<Scalars['Int']['output']>;
  readonly id: Scalars['ID']['output'];
};

export type Limit = {
  readonly key: Scalars['String']['output'];
  readonly value: Scalars['Float']['output'];
};

export type Mutation = {
  readonly creditGrant?: Maybe<CreditGrantPayload>;
  readonly planAssign?: Maybe<PlanAssignPayload>;
};


export type MutationCreditGrantArgs = {
  input: CreditGrantInput;
};


export type MutationPlanAssignArgs = {
  input: PlanAssignInput;
};

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

export type Plan = {
  readonly description: Scalars['String']['output'];
  readonly features: ReadonlyArray<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly key: Scalars['String']['output'];
  readonly limits: ReadonlyArray<Limit>;
  readonly monthlyCredits: Scalars['Int']['output'];
  readonly name: Scalars['String']['output'];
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

export type Query = {
  readonly creditBalance?: Maybe<CreditBalance>;
  readonly creditLedger?: Maybe<CreditEntryConnection>;
  readonly plans?: Maybe<ReadonlyArray<Plan>>;
};


export type QueryCreditBalanceArgs = {
  wallet?: InputMaybe<WalletOwner>;
};


export type QueryCreditLedgerArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  wallet?: InputMaybe<WalletOwner>;
};

export type Tenant = {
  readonly creditBalance?: Maybe<CreditBalance>;
  readonly creditLedger?: Maybe<CreditEntryConnection>;
  readonly creditUsage?: Maybe<ReadonlyArray<CreditUsageDay>>;
  readonly id: Scalars['ID']['output'];
  readonly plan?: Maybe<Plan>;
};


export type TenantCreditLedgerArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type TenantCreditUsageArgs = {
  days?: InputMaybe<Scalars['Int']['input']>;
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
  CalendarDate: ResolverTypeWrapper<Scalars['CalendarDate']['output']>;
  CreditBalance: ResolverTypeWrapper<CreditBalanceModel>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  CreditEntry: ResolverTypeWrapper<CreditEntryModel>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  CreditEntryConnection: ResolverTypeWrapper<Page<ResolversParentTypes['CreditEntry']>>;
  CreditEntryEdge: ResolverTypeWrapper<Omit<CreditEntryEdge, 'node'> & { node: ResolversTypes['CreditEntry'] }>;
  CreditEntryKind: CreditEntryKind;
  CreditGrantInput: CreditGrantInput;
  CreditGrantPayload: ResolverTypeWrapper<Omit<CreditGrantPayload, 'entry' | 'tenant'> & { entry?: Maybe<ResolversTypes['CreditEntry']>, tenant?: Maybe<ResolversTypes['Tenant']> }>;
  CreditUsageDay: ResolverTypeWrapper<CreditUsageDay>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeletionPayload: ResolverTypeWrapper<DeletionPayload>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Job: ResolverTypeWrapper<JobModel>;
  Limit: ResolverTypeWrapper<Limit>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Plan: ResolverTypeWrapper<PlanModel>;
  PlanAssignInput: PlanAssignInput;
  PlanAssignPayload: ResolverTypeWrapper<Omit<PlanAssignPayload, 'plan' | 'tenant'> & { plan?: Maybe<ResolversTypes['Plan']>, tenant?: Maybe<ResolversTypes['Tenant']> }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Tenant: ResolverTypeWrapper<TenantModel>;
  UserError: ResolverTypeWrapper<UserError>;
  WalletOwner: WalletOwner;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  CalendarDate: Scalars['CalendarDate']['output'];
  CreditBalance: CreditBalanceModel;
  Int: Scalars['Int']['output'];
  CreditEntry: CreditEntryModel;
  String: Scalars['String']['output'];
  ID: Scalars['ID']['output'];
  CreditEntryConnection: Page<ResolversParentTypes['CreditEntry']>;
  CreditEntryEdge: Omit<CreditEntryEdge, 'node'> & { node: ResolversParentTypes['CreditEntry'] };
  CreditGrantInput: CreditGrantInput;
  CreditGrantPayload: Omit<CreditGrantPayload, 'entry' | 'tenant'> & { entry?: Maybe<ResolversParentTypes['CreditEntry']>, tenant?: Maybe<ResolversParentTypes['Tenant']> };
  CreditUsageDay: CreditUsageDay;
  DateTime: Scalars['DateTime']['output'];
  DeletionPayload: DeletionPayload;
  JSON: Scalars['JSON']['output'];
  Job: JobModel;
  Limit: Limit;
  Float: Scalars['Float']['output'];
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  Boolean: Scalars['Boolean']['output'];
  Plan: PlanModel;
  PlanAssignInput: PlanAssignInput;
  PlanAssignPayload: Omit<PlanAssignPayload, 'plan' | 'tenant'> & { plan?: Maybe<ResolversParentTypes['Plan']>, tenant?: Maybe<ResolversParentTypes['Tenant']> };
  Query: Record<PropertyKey, never>;
  Tenant: TenantModel;
  UserError: UserError;
};

export interface CalendarDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CalendarDate'], any> {
  name: 'CalendarDate';
}

export type CreditBalanceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CreditBalance'] = ResolversParentTypes['CreditBalance']> = {
  available?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeletionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeletionPayload'] = ResolversParentTypes['DeletionPayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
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
  value?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  creditGrant?: Resolver<Maybe<ResolversTypes['CreditGrantPayload']>, ParentType, ContextType, RequireFields<MutationCreditGrantArgs, 'input'>>;
  planAssign?: Resolver<Maybe<ResolversTypes['PlanAssignPayload']>, ParentType, ContextType, RequireFields<MutationPlanAssignArgs, 'input'>>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PlanResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Plan'] = ResolversParentTypes['Plan']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  features?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  limits?: Resolver<ReadonlyArray<ResolversTypes['Limit']>, ParentType, ContextType>;
  monthlyCredits?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type PlanAssignPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PlanAssignPayload'] = ResolversParentTypes['PlanAssignPayload']> = {
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
  tenant?: Resolver<Maybe<ResolversTypes['Tenant']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  creditBalance?: Resolver<Maybe<ResolversTypes['CreditBalance']>, ParentType, ContextType, RequireFields<QueryCreditBalanceArgs, 'wallet'>>;
  creditLedger?: Resolver<Maybe<ResolversTypes['CreditEntryConnection']>, ParentType, ContextType, RequireFields<QueryCreditLedgerArgs, 'first' | 'wallet'>>;
  plans?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Plan']>>, ParentType, ContextType>;
};

export type TenantResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Tenant'] = ResolversParentTypes['Tenant']> = {
  creditBalance?: Resolver<Maybe<ResolversTypes['CreditBalance']>, ParentType, ContextType>;
  creditLedger?: Resolver<Maybe<ResolversTypes['CreditEntryConnection']>, ParentType, ContextType, RequireFields<TenantCreditLedgerArgs, 'first'>>;
  creditUsage?: Resolver<Maybe<ReadonlyArray<ResolversTypes['CreditUsageDay']>>, ParentType, ContextType, RequireFields<TenantCreditUsageArgs, 'days'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  plan?: Resolver<Maybe<ResolversTypes['Plan']>, ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  CalendarDate?: GraphQLScalarType;
  CreditBalance?: CreditBalanceResolvers<ContextType>;
  CreditEntry?: CreditEntryResolvers<ContextType>;
  CreditEntryConnection?: CreditEntryConnectionResolvers<ContextType>;
  CreditEntryEdge?: CreditEntryEdgeResolvers<ContextType>;
  CreditGrantPayload?: CreditGrantPayloadResolvers<ContextType>;
  CreditUsageDay?: CreditUsageDayResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  DeletionPayload?: DeletionPayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Job?: JobResolvers<ContextType>;
  Limit?: LimitResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Plan?: PlanResolvers<ContextType>;
  PlanAssignPayload?: PlanAssignPayloadResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Tenant?: TenantResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
};

