// Generated from schema/ by `npm run generate`. Do not edit.
import type { Page } from '../../platform/database/paging.js';
import type { Json } from '../../platform/json.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { JobFile as JobFileModel, ProviderExchange as ProviderExchangeModel, JobHistoryEntry as JobHistoryEntryModel, Job as JobModel, JobAttempt as JobAttemptModel, JobLogLine as JobLogLineModel, StepResult as StepResultModel, Step as StepModel, Workflow as WorkflowModel } from './models.js';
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

export type Connector = {
  readonly capabilities: ReadonlyArray<Scalars['String']['output']>;
  readonly description: Scalars['String']['output'];
  readonly isOpenToTenants: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly needsProviderKey: Scalars['Boolean']['output'];
  readonly price: Scalars['Int']['output'];
};

export type ConnectorPayload = {
  readonly connector?: Maybe<Connector>;
};

export type ConnectorUpdateInput = {
  readonly isOpenToTenants?: InputMaybe<Scalars['Boolean']['input']>;
  readonly name: Scalars['String']['input'];
  readonly price?: InputMaybe<Scalars['Int']['input']>;
};

export type DeletionPayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
};

export type FailureClass =
  | 'AUTHENTICATION'
  | 'CONFIGURATION'
  | 'NETWORK'
  | 'RATE_LIMITED'
  | 'RESOURCE_EXHAUSTED'
  | 'SERVICE'
  | 'TIMEOUT';

export type Job = {
  readonly attempt: Scalars['Int']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly earlierAttempts: ReadonlyArray<JobAttempt>;
  readonly failure?: Maybe<JobFailure>;
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly forensics?: Maybe<ReadonlyArray<StepForensics>>;
  readonly history: ReadonlyArray<JobHistoryEntry>;
  readonly id: Scalars['ID']['output'];
  readonly owner?: Maybe<User>;
  readonly priority: Scalars['Int']['output'];
  readonly progress: Scalars['Int']['output'];
  readonly queuePosition?: Maybe<Scalars['Int']['output']>;
  readonly result?: Maybe<StepResult>;
  readonly startedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly status: JobStatus;
  readonly steps: ReadonlyArray<Step>;
  readonly type: WorkflowType;
  readonly variables: Scalars['JSON']['output'];
  readonly waitingFor?: Maybe<Scalars['String']['output']>;
  readonly workflowLabel: Scalars['String']['output'];
  readonly workflowName: Scalars['String']['output'];
  readonly workflowVersion: Scalars['Int']['output'];
};

export type JobAttempt = {
  readonly attempt: Scalars['Int']['output'];
  readonly failure?: Maybe<JobFailure>;
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly startedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly status: JobStatus;
  readonly steps: ReadonlyArray<Step>;
};

export type JobCancelInput = {
  readonly id: Scalars['ID']['input'];
};

export type JobConnection = {
  readonly edges: ReadonlyArray<JobEdge>;
  readonly nodes: ReadonlyArray<Job>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type JobEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Job;
};

export type JobFailure = {
  readonly class: FailureClass;
  readonly message: Scalars['String']['output'];
  readonly reason: Scalars['String']['output'];
};

export type JobFile = {
  readonly bytes: Scalars['Float']['output'];
  readonly height?: Maybe<Scalars['Int']['output']>;
  readonly mimeType: Scalars['String']['output'];
  readonly url: Scalars['String']['output'];
  readonly width?: Maybe<Scalars['Int']['output']>;
};

export type JobHistoryEntry = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly message: Scalars['String']['output'];
  readonly status: JobStatus;
};

export type JobLogLine = {
  readonly attempt: Scalars['Int']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly cursor: Scalars['String']['output'];
  readonly stepName: Scalars['String']['output'];
  readonly text: Scalars['String']['output'];
};

export type JobLogLineConnection = {
  readonly edges: ReadonlyArray<JobLogLineEdge>;
  readonly isFinal: Scalars['Boolean']['output'];
  readonly nodes: ReadonlyArray<JobLogLine>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type JobLogLineEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: JobLogLine;
};

export type JobPayload = {
  readonly job?: Maybe<Job>;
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

export type Mutation = {
  readonly connectorUpdate?: Maybe<ConnectorPayload>;
  readonly jobCancel?: Maybe<JobPayload>;
  readonly jobRetry?: Maybe<JobPayload>;
  readonly jobSubmit?: Maybe<JobPayload>;
  readonly providerKeyDelete?: Maybe<ProviderKeyPayload>;
  readonly providerKeySet?: Maybe<ProviderKeyPayload>;
  readonly workflowArchive?: Maybe<WorkflowPayload>;
  readonly workflowCreate?: Maybe<WorkflowPayload>;
  readonly workflowUpdate?: Maybe<WorkflowPayload>;
};


export type MutationConnectorUpdateArgs = {
  input: ConnectorUpdateInput;
};


export type MutationJobCancelArgs = {
  input: JobCancelInput;
};


export type MutationJobRetryArgs = {
  input: JobRetryInput;
};


export type MutationJobSubmitArgs = {
  input: JobSubmitInput;
};


export type MutationProviderKeyDeleteArgs = {
  input: ProviderKeyDeleteInput;
};


export type MutationProviderKeySetArgs = {
  input: ProviderKeySetInput;
};


export type MutationWorkflowArchiveArgs = {
  input: WorkflowArchiveInput;
};


export type MutationWorkflowCreateArgs = {
  input: WorkflowCreateInput;
};


export type MutationWorkflowUpdateArgs = {
  input: WorkflowUpdateInput;
};

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

export type ProviderExchange = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly request?: Maybe<Scalars['JSON']['output']>;
  readonly response?: Maybe<Scalars['JSON']['output']>;
};

export type ProviderKey = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly name: Scalars['String']['output'];
};

export type ProviderKeyDeleteInput = {
  readonly name: Scalars['String']['input'];
};

export type ProviderKeyPayload = {
  readonly providerKey?: Maybe<ProviderKey>;
};

export type ProviderKeySetInput = {
  readonly name: Scalars['String']['input'];
  readonly secret: Scalars['String']['input'];
};

export type Query = {
  readonly connectors?: Maybe<ReadonlyArray<Connector>>;
  readonly customNodes?: Maybe<ReadonlyArray<WorkerResource>>;
  readonly job?: Maybe<Job>;
  readonly jobLogs?: Maybe<JobLogLineConnection>;
  readonly jobs?: Maybe<JobConnection>;
  readonly models?: Maybe<ReadonlyArray<WorkerResource>>;
  readonly providerKeys?: Maybe<ReadonlyArray<ProviderKey>>;
  readonly workers?: Maybe<ReadonlyArray<Worker>>;
  readonly workflow?: Maybe<Workflow>;
  readonly workflows?: Maybe<WorkflowConnection>;
};


export type QueryJobArgs = {
  id: Scalars['ID']['input'];
};


export type QueryJobLogsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  jobId: Scalars['ID']['input'];
};


export type QueryJobsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  createdAfter?: InputMaybe<Scalars['DateTime']['input']>;
  createdBefore?: InputMaybe<Scalars['DateTime']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  status?: InputMaybe<ReadonlyArray<JobStatus>>;
  type?: InputMaybe<WorkflowType>;
};


export type QueryWorkflowArgs = {
  name: Scalars['String']['input'];
};


export type QueryWorkflowsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  includeHidden?: InputMaybe<Scalars['Boolean']['input']>;
  needsProviderKeys?: InputMaybe<Scalars['Boolean']['input']>;
  type?: InputMaybe<WorkflowType>;
};

export type Step = {
  readonly attempt: Scalars['Int']['output'];
  readonly connector: Scalars['String']['output'];
  readonly exitCode?: Maybe<Scalars['Int']['output']>;
  readonly failure?: Maybe<JobFailure>;
  readonly finishedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly needs: ReadonlyArray<Scalars['String']['output']>;
  readonly progress: Scalars['Int']['output'];
  readonly result?: Maybe<StepResult>;
  readonly startedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly status: JobStatus;
};

export type StepForensics = {
  readonly exchanges: ReadonlyArray<ProviderExchange>;
  readonly inputFiles: ReadonlyArray<JobFile>;
  readonly outputFiles: ReadonlyArray<JobFile>;
  readonly providerId?: Maybe<Scalars['String']['output']>;
  readonly stepName: Scalars['String']['output'];
};

export type StepResult = {
  readonly data?: Maybe<Scalars['JSON']['output']>;
  readonly files: ReadonlyArray<JobFile>;
  readonly text?: Maybe<Scalars['String']['output']>;
};

export type UsdcPaymentInput = {
  readonly chainId: Scalars['Int']['input'];
  readonly signature: Scalars['String']['input'];
  readonly transactionHash: Scalars['String']['input'];
};

export type User = {
  readonly id: Scalars['ID']['output'];
};

export type UserError = {
  readonly code: Scalars['String']['output'];
  readonly field?: Maybe<ReadonlyArray<Scalars['String']['output']>>;
  readonly message: Scalars['String']['output'];
};

export type VariableType =
  | 'BOOLEAN'
  | 'FILE'
  | 'INTEGER'
  | 'JSON'
  | 'NUMBER'
  | 'TEXT';

export type Worker = {
  readonly connectors: ReadonlyArray<WorkerConnector>;
  readonly customNodes: ReadonlyArray<Scalars['String']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly isAlive: Scalars['Boolean']['output'];
  readonly machine: Scalars['String']['output'];
  readonly models: ReadonlyArray<Scalars['String']['output']>;
  readonly runningSteps: Scalars['Int']['output'];
  readonly seenAt: Scalars['DateTime']['output'];
};

export type WorkerConnector = {
  readonly concurrency: Scalars['Int']['output'];
  readonly detail: Scalars['String']['output'];
  readonly isHealthy: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
};

export type WorkerResource = {
  readonly isAvailable: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly workflowNames: ReadonlyArray<Scalars['String']['output']>;
};

export type Workflow = {
  readonly archivedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly customNodes: ReadonlyArray<Scalars['String']['output']>;
  readonly description: Scalars['String']['output'];
  readonly displayOrder: Scalars['Int']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isDisplayed: Scalars['Boolean']['output'];
  readonly isPublished: Scalars['Boolean']['output'];
  readonly label: Scalars['String']['output'];
  readonly models: ReadonlyArray<Scalars['String']['output']>;
  readonly name: Scalars['String']['output'];
  readonly needsProviderKeys: Scalars['Boolean']['output'];
  readonly outputMimeType?: Maybe<Scalars['String']['output']>;
  readonly price: Scalars['Int']['output'];
  readonly steps?: Maybe<ReadonlyArray<WorkflowStep>>;
  readonly type: WorkflowType;
  readonly variables: ReadonlyArray<WorkflowVariable>;
  readonly version: Scalars['Int']['output'];
};

export type WorkflowArchiveInput = {
  readonly id: Scalars['ID']['input'];
};

export type WorkflowConnection = {
  readonly edges: ReadonlyArray<WorkflowEdge>;
  readonly nodes: ReadonlyArray<Workflow>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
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

export type WorkflowEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Workflow;
};

export type WorkflowPayload = {
  readonly workflow?: Maybe<Workflow>;
};

export type WorkflowStep = {
  readonly connector: Scalars['String']['output'];
  readonly input: Scalars['JSON']['output'];
  readonly isOutput: Scalars['Boolean']['output'];
  readonly name: Scalars['String']['output'];
  readonly needs: ReadonlyArray<Scalars['String']['output']>;
  readonly timeoutSeconds?: Maybe<Scalars['Int']['output']>;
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

export type WorkflowVariable = {
  readonly defaultValue?: Maybe<Scalars['JSON']['output']>;
  readonly description?: Maybe<Scalars['String']['output']>;
  readonly isRequired: Scalars['Boolean']['output'];
  readonly maximum?: Maybe<Scalars['Float']['output']>;
  readonly minimum?: Maybe<Scalars['Float']['output']>;
  readonly name: Scalars['String']['output'];
  readonly options?: Maybe<ReadonlyArray<Scalars['JSON']['output']>>;
  readonly type: VariableType;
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
  Connector: ResolverTypeWrapper<Connector>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ConnectorPayload: ResolverTypeWrapper<ConnectorPayload>;
  ConnectorUpdateInput: ConnectorUpdateInput;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  DeletionPayload: ResolverTypeWrapper<DeletionPayload>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  FailureClass: FailureClass;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Job: ResolverTypeWrapper<JobModel>;
  JobAttempt: ResolverTypeWrapper<JobAttemptModel>;
  JobCancelInput: JobCancelInput;
  JobConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Job']>>;
  JobEdge: ResolverTypeWrapper<Omit<JobEdge, 'node'> & { node: ResolversTypes['Job'] }>;
  JobFailure: ResolverTypeWrapper<JobFailure>;
  JobFile: ResolverTypeWrapper<JobFileModel>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  JobHistoryEntry: ResolverTypeWrapper<JobHistoryEntryModel>;
  JobLogLine: ResolverTypeWrapper<JobLogLineModel>;
  JobLogLineConnection: ResolverTypeWrapper<Page<ResolversParentTypes['JobLogLine']>>;
  JobLogLineEdge: ResolverTypeWrapper<Omit<JobLogLineEdge, 'node'> & { node: ResolversTypes['JobLogLine'] }>;
  JobPayload: ResolverTypeWrapper<Omit<JobPayload, 'job'> & { job?: Maybe<ResolversTypes['Job']> }>;
  JobRetryInput: JobRetryInput;
  JobStatus: JobStatus;
  JobSubmitInput: JobSubmitInput;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  ProviderExchange: ResolverTypeWrapper<ProviderExchangeModel>;
  ProviderKey: ResolverTypeWrapper<ProviderKey>;
  ProviderKeyDeleteInput: ProviderKeyDeleteInput;
  ProviderKeyPayload: ResolverTypeWrapper<ProviderKeyPayload>;
  ProviderKeySetInput: ProviderKeySetInput;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Step: ResolverTypeWrapper<StepModel>;
  StepForensics: ResolverTypeWrapper<Omit<StepForensics, 'exchanges' | 'inputFiles' | 'outputFiles'> & { exchanges: ReadonlyArray<ResolversTypes['ProviderExchange']>, inputFiles: ReadonlyArray<ResolversTypes['JobFile']>, outputFiles: ReadonlyArray<ResolversTypes['JobFile']> }>;
  StepResult: ResolverTypeWrapper<StepResultModel>;
  UsdcPaymentInput: UsdcPaymentInput;
  User: ResolverTypeWrapper<User>;
  UserError: ResolverTypeWrapper<UserError>;
  VariableType: VariableType;
  Worker: ResolverTypeWrapper<Worker>;
  WorkerConnector: ResolverTypeWrapper<WorkerConnector>;
  WorkerResource: ResolverTypeWrapper<WorkerResource>;
  Workflow: ResolverTypeWrapper<WorkflowModel>;
  WorkflowArchiveInput: WorkflowArchiveInput;
  WorkflowConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Workflow']>>;
  WorkflowCreateInput: WorkflowCreateInput;
  WorkflowEdge: ResolverTypeWrapper<Omit<WorkflowEdge, 'node'> & { node: ResolversTypes['Workflow'] }>;
  WorkflowPayload: ResolverTypeWrapper<Omit<WorkflowPayload, 'workflow'> & { workflow?: Maybe<ResolversTypes['Workflow']> }>;
  WorkflowStep: ResolverTypeWrapper<WorkflowStep>;
  WorkflowStepInput: WorkflowStepInput;
  WorkflowType: WorkflowType;
  WorkflowUpdateInput: WorkflowUpdateInput;
  WorkflowVariable: ResolverTypeWrapper<WorkflowVariable>;
  WorkflowVariableInput: WorkflowVariableInput;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  CalendarDate: Scalars['CalendarDate']['output'];
  Connector: Connector;
  String: Scalars['String']['output'];
  Boolean: Scalars['Boolean']['output'];
  Int: Scalars['Int']['output'];
  ConnectorPayload: ConnectorPayload;
  ConnectorUpdateInput: ConnectorUpdateInput;
  DateTime: Scalars['DateTime']['output'];
  DeletionPayload: DeletionPayload;
  ID: Scalars['ID']['output'];
  JSON: Scalars['JSON']['output'];
  Job: JobModel;
  JobAttempt: JobAttemptModel;
  JobCancelInput: JobCancelInput;
  JobConnection: Page<ResolversParentTypes['Job']>;
  JobEdge: Omit<JobEdge, 'node'> & { node: ResolversParentTypes['Job'] };
  JobFailure: JobFailure;
  JobFile: JobFileModel;
  Float: Scalars['Float']['output'];
  JobHistoryEntry: JobHistoryEntryModel;
  JobLogLine: JobLogLineModel;
  JobLogLineConnection: Page<ResolversParentTypes['JobLogLine']>;
  JobLogLineEdge: Omit<JobLogLineEdge, 'node'> & { node: ResolversParentTypes['JobLogLine'] };
  JobPayload: Omit<JobPayload, 'job'> & { job?: Maybe<ResolversParentTypes['Job']> };
  JobRetryInput: JobRetryInput;
  JobSubmitInput: JobSubmitInput;
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  ProviderExchange: ProviderExchangeModel;
  ProviderKey: ProviderKey;
  ProviderKeyDeleteInput: ProviderKeyDeleteInput;
  ProviderKeyPayload: ProviderKeyPayload;
  ProviderKeySetInput: ProviderKeySetInput;
  Query: Record<PropertyKey, never>;
  Step: StepModel;
  StepForensics: Omit<StepForensics, 'exchanges' | 'inputFiles' | 'outputFiles'> & { exchanges: ReadonlyArray<ResolversParentTypes['ProviderExchange']>, inputFiles: ReadonlyArray<ResolversParentTypes['JobFile']>, outputFiles: ReadonlyArray<ResolversParentTypes['JobFile']> };
  StepResult: StepResultModel;
  UsdcPaymentInput: UsdcPaymentInput;
  User: User;
  UserError: UserError;
  Worker: Worker;
  WorkerConnector: WorkerConnector;
  WorkerResource: WorkerResource;
  Workflow: WorkflowModel;
  WorkflowArchiveInput: WorkflowArchiveInput;
  WorkflowConnection: Page<ResolversParentTypes['Workflow']>;
  WorkflowCreateInput: WorkflowCreateInput;
  WorkflowEdge: Omit<WorkflowEdge, 'node'> & { node: ResolversParentTypes['Workflow'] };
  WorkflowPayload: Omit<WorkflowPayload, 'workflow'> & { workflow?: Maybe<ResolversParentTypes['Workflow']> };
  WorkflowStep: WorkflowStep;
  WorkflowStepInput: WorkflowStepInput;
  WorkflowUpdateInput: WorkflowUpdateInput;
  WorkflowVariable: WorkflowVariable;
  WorkflowVariableInput: WorkflowVariableInput;
};

export interface CalendarDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CalendarDate'], any> {
  name: 'CalendarDate';
}

export type ConnectorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Connector'] = ResolversParentTypes['Connector']> = {
  capabilities?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isOpenToTenants?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  needsProviderKey?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ConnectorPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ConnectorPayload'] = ResolversParentTypes['ConnectorPayload']> = {
  connector?: Resolver<Maybe<ResolversTypes['Connector']>, ParentType, ContextType>;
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
  attempt?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  earlierAttempts?: Resolver<ReadonlyArray<ResolversTypes['JobAttempt']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['JobFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  forensics?: Resolver<Maybe<ReadonlyArray<ResolversTypes['StepForensics']>>, ParentType, ContextType>;
  history?: Resolver<ReadonlyArray<ResolversTypes['JobHistoryEntry']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  priority?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  progress?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  queuePosition?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  result?: Resolver<Maybe<ResolversTypes['StepResult']>, ParentType, ContextType>;
  startedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['JobStatus'], ParentType, ContextType>;
  steps?: Resolver<ReadonlyArray<ResolversTypes['Step']>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['WorkflowType'], ParentType, ContextType>;
  variables?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  waitingFor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  workflowLabel?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  workflowName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  workflowVersion?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type JobAttemptResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobAttempt'] = ResolversParentTypes['JobAttempt']> = {
  attempt?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['JobFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  startedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['JobStatus'], ParentType, ContextType>;
  steps?: Resolver<ReadonlyArray<ResolversTypes['Step']>, ParentType, ContextType>;
};

export type JobConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobConnection'] = ResolversParentTypes['JobConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['JobEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Job']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type JobEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobEdge'] = ResolversParentTypes['JobEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Job'], ParentType, ContextType>;
};

export type JobFailureResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobFailure'] = ResolversParentTypes['JobFailure']> = {
  class?: Resolver<ResolversTypes['FailureClass'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type JobFileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobFile'] = ResolversParentTypes['JobFile']> = {
  bytes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  mimeType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type JobHistoryEntryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobHistoryEntry'] = ResolversParentTypes['JobHistoryEntry']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['JobStatus'], ParentType, ContextType>;
};

export type JobLogLineResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobLogLine'] = ResolversParentTypes['JobLogLine']> = {
  attempt?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  stepName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  text?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type JobLogLineConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobLogLineConnection'] = ResolversParentTypes['JobLogLineConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['JobLogLineEdge']>, ParentType, ContextType>;
  isFinal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['JobLogLine']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type JobLogLineEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobLogLineEdge'] = ResolversParentTypes['JobLogLineEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['JobLogLine'], ParentType, ContextType>;
};

export type JobPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['JobPayload'] = ResolversParentTypes['JobPayload']> = {
  job?: Resolver<Maybe<ResolversTypes['Job']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  connectorUpdate?: Resolver<Maybe<ResolversTypes['ConnectorPayload']>, ParentType, ContextType, RequireFields<MutationConnectorUpdateArgs, 'input'>>;
  jobCancel?: Resolver<Maybe<ResolversTypes['JobPayload']>, ParentType, ContextType, RequireFields<MutationJobCancelArgs, 'input'>>;
  jobRetry?: Resolver<Maybe<ResolversTypes['JobPayload']>, ParentType, ContextType, RequireFields<MutationJobRetryArgs, 'input'>>;
  jobSubmit?: Resolver<Maybe<ResolversTypes['JobPayload']>, ParentType, ContextType, RequireFields<MutationJobSubmitArgs, 'input'>>;
  providerKeyDelete?: Resolver<Maybe<ResolversTypes['ProviderKeyPayload']>, ParentType, ContextType, RequireFields<MutationProviderKeyDeleteArgs, 'input'>>;
  providerKeySet?: Resolver<Maybe<ResolversTypes['ProviderKeyPayload']>, ParentType, ContextType, RequireFields<MutationProviderKeySetArgs, 'input'>>;
  workflowArchive?: Resolver<Maybe<ResolversTypes['WorkflowPayload']>, ParentType, ContextType, RequireFields<MutationWorkflowArchiveArgs, 'input'>>;
  workflowCreate?: Resolver<Maybe<ResolversTypes['WorkflowPayload']>, ParentType, ContextType, RequireFields<MutationWorkflowCreateArgs, 'input'>>;
  workflowUpdate?: Resolver<Maybe<ResolversTypes['WorkflowPayload']>, ParentType, ContextType, RequireFields<MutationWorkflowUpdateArgs, 'input'>>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ProviderExchangeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProviderExchange'] = ResolversParentTypes['ProviderExchange']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  request?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  response?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type ProviderKeyResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProviderKey'] = ResolversParentTypes['ProviderKey']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type ProviderKeyPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ProviderKeyPayload'] = ResolversParentTypes['ProviderKeyPayload']> = {
  providerKey?: Resolver<Maybe<ResolversTypes['ProviderKey']>, ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  connectors?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Connector']>>, ParentType, ContextType>;
  customNodes?: Resolver<Maybe<ReadonlyArray<ResolversTypes['WorkerResource']>>, ParentType, ContextType>;
  job?: Resolver<Maybe<ResolversTypes['Job']>, ParentType, ContextType, RequireFields<QueryJobArgs, 'id'>>;
  jobLogs?: Resolver<Maybe<ResolversTypes['JobLogLineConnection']>, ParentType, ContextType, RequireFields<QueryJobLogsArgs, 'first' | 'jobId'>>;
  jobs?: Resolver<Maybe<ResolversTypes['JobConnection']>, ParentType, ContextType, RequireFields<QueryJobsArgs, 'first'>>;
  models?: Resolver<Maybe<ReadonlyArray<ResolversTypes['WorkerResource']>>, ParentType, ContextType>;
  providerKeys?: Resolver<Maybe<ReadonlyArray<ResolversTypes['ProviderKey']>>, ParentType, ContextType>;
  workers?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Worker']>>, ParentType, ContextType>;
  workflow?: Resolver<Maybe<ResolversTypes['Workflow']>, ParentType, ContextType, RequireFields<QueryWorkflowArgs, 'name'>>;
  workflows?: Resolver<Maybe<ResolversTypes['WorkflowConnection']>, ParentType, ContextType, RequireFields<QueryWorkflowsArgs, 'first' | 'includeHidden'>>;
};

export type StepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Step'] = ResolversParentTypes['Step']> = {
  attempt?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  connector?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  exitCode?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  failure?: Resolver<Maybe<ResolversTypes['JobFailure']>, ParentType, ContextType>;
  finishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  needs?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  progress?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  result?: Resolver<Maybe<ResolversTypes['StepResult']>, ParentType, ContextType>;
  startedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['JobStatus'], ParentType, ContextType>;
};

export type StepForensicsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StepForensics'] = ResolversParentTypes['StepForensics']> = {
  exchanges?: Resolver<ReadonlyArray<ResolversTypes['ProviderExchange']>, ParentType, ContextType>;
  inputFiles?: Resolver<ReadonlyArray<ResolversTypes['JobFile']>, ParentType, ContextType>;
  outputFiles?: Resolver<ReadonlyArray<ResolversTypes['JobFile']>, ParentType, ContextType>;
  providerId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  stepName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type StepResultResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StepResult'] = ResolversParentTypes['StepResult']> = {
  data?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  files?: Resolver<ReadonlyArray<ResolversTypes['JobFile']>, ParentType, ContextType>;
  text?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WorkerResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Worker'] = ResolversParentTypes['Worker']> = {
  connectors?: Resolver<ReadonlyArray<ResolversTypes['WorkerConnector']>, ParentType, ContextType>;
  customNodes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isAlive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  machine?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  models?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  runningSteps?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  seenAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type WorkerConnectorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkerConnector'] = ResolversParentTypes['WorkerConnector']> = {
  concurrency?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  detail?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  isHealthy?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type WorkerResourceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkerResource'] = ResolversParentTypes['WorkerResource']> = {
  isAvailable?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  workflowNames?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
};

export type WorkflowResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Workflow'] = ResolversParentTypes['Workflow']> = {
  archivedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  customNodes?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  displayOrder?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isDisplayed?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPublished?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  label?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  models?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  needsProviderKeys?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  outputMimeType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  price?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  steps?: Resolver<Maybe<ReadonlyArray<ResolversTypes['WorkflowStep']>>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['WorkflowType'], ParentType, ContextType>;
  variables?: Resolver<ReadonlyArray<ResolversTypes['WorkflowVariable']>, ParentType, ContextType>;
  version?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkflowConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkflowConnection'] = ResolversParentTypes['WorkflowConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['WorkflowEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Workflow']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type WorkflowEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkflowEdge'] = ResolversParentTypes['WorkflowEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Workflow'], ParentType, ContextType>;
};

export type WorkflowPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkflowPayload'] = ResolversParentTypes['WorkflowPayload']> = {
  workflow?: Resolver<Maybe<ResolversTypes['Workflow']>, ParentType, ContextType>;
};

export type WorkflowStepResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkflowStep'] = ResolversParentTypes['WorkflowStep']> = {
  connector?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  input?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  isOutput?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  needs?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  timeoutSeconds?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type WorkflowVariableResolvers<ContextType = Context, ParentType extends ResolversParentTypes['WorkflowVariable'] = ResolversParentTypes['WorkflowVariable']> = {
  defaultValue?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  isRequired?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  maximum?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  minimum?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  options?: Resolver<Maybe<ReadonlyArray<ResolversTypes['JSON']>>, ParentType, ContextType>;
  type?: Resolver<ResolversTypes['VariableType'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  CalendarDate?: GraphQLScalarType;
  Connector?: ConnectorResolvers<ContextType>;
  ConnectorPayload?: ConnectorPayloadResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  DeletionPayload?: DeletionPayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Job?: JobResolvers<ContextType>;
  JobAttempt?: JobAttemptResolvers<ContextType>;
  JobConnection?: JobConnectionResolvers<ContextType>;
  JobEdge?: JobEdgeResolvers<ContextType>;
  JobFailure?: JobFailureResolvers<ContextType>;
  JobFile?: JobFileResolvers<ContextType>;
  JobHistoryEntry?: JobHistoryEntryResolvers<ContextType>;
  JobLogLine?: JobLogLineResolvers<ContextType>;
  JobLogLineConnection?: JobLogLineConnectionResolvers<ContextType>;
  JobLogLineEdge?: JobLogLineEdgeResolvers<ContextType>;
  JobPayload?: JobPayloadResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  ProviderExchange?: ProviderExchangeResolvers<ContextType>;
  ProviderKey?: ProviderKeyResolvers<ContextType>;
  ProviderKeyPayload?: ProviderKeyPayloadResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Step?: StepResolvers<ContextType>;
  StepForensics?: StepForensicsResolvers<ContextType>;
  StepResult?: StepResultResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
  Worker?: WorkerResolvers<ContextType>;
  WorkerConnector?: WorkerConnectorResolvers<ContextType>;
  WorkerResource?: WorkerResourceResolvers<ContextType>;
  Workflow?: WorkflowResolvers<ContextType>;
  WorkflowConnection?: WorkflowConnectionResolvers<ContextType>;
  WorkflowEdge?: WorkflowEdgeResolvers<ContextType>;
  WorkflowPayload?: WorkflowPayloadResolvers<ContextType>;
  WorkflowStep?: WorkflowStepResolvers<ContextType>;
  WorkflowVariable?: WorkflowVariableResolvers<ContextType>;
};

