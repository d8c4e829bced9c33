// Generated from schema/ by `npm run generate`. Do not edit.
import type { Page } from '../../platform/database/paging.js';
import type { Json } from '../../platform/json.js';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { Job as JobModel, Collection as CollectionModel, Deck as DeckModel, PublishedDeck as PublishedDeckModel, File as FileModel, Image as ImageModel, KioskImage as KioskImageModel, Kiosk as KioskModel, KioskSettings as KioskSettingsModel, KioskStyling as KioskStylingModel, Output as OutputModel, PublishedOutput as PublishedOutputModel, Style as StyleModel } from './models.js';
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

export type Chain =
  | 'BASE'
  | 'TEZOS';

export type Collection = {
  readonly chain?: Maybe<Chain>;
  readonly coverUrl?: Maybe<Scalars['String']['output']>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly description: Scalars['String']['output'];
  readonly editions?: Maybe<Scalars['Int']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly inputType?: Maybe<MediaKind>;
  readonly isGlobal: Scalars['Boolean']['output'];
  readonly outputCounts?: Maybe<OutputCounts>;
  readonly owner?: Maybe<User>;
  readonly price?: Maybe<Scalars['Int']['output']>;
  readonly projectId?: Maybe<Scalars['String']['output']>;
  readonly samples?: Maybe<SampleAllowance>;
  readonly socialIdentity?: Maybe<SocialIdentity>;
  readonly title: Scalars['String']['output'];
  readonly variables: ReadonlyArray<CollectionVariable>;
  readonly workflowName: Scalars['String']['output'];
};

export type CollectionConnection = {
  readonly edges: ReadonlyArray<CollectionEdge>;
  readonly nodes: ReadonlyArray<Collection>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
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

export type CollectionEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Collection;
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

export type CollectionPayload = {
  readonly collection?: Maybe<Collection>;
};

export type CollectionSamplesGenerateInput = {
  readonly collectionId: Scalars['ID']['input'];
  readonly count?: Scalars['Int']['input'];
  readonly idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  readonly overrides?: InputMaybe<Scalars['JSON']['input']>;
  readonly usdcPayment?: InputMaybe<UsdcPaymentInput>;
};

export type CollectionSamplesPayload = {
  readonly collection?: Maybe<Collection>;
  readonly outputs?: Maybe<ReadonlyArray<Output>>;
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

export type CollectionVariable = {
  readonly defaultValue?: Maybe<Scalars['JSON']['output']>;
  readonly kind: CollectionVariableKind;
  readonly mapping: Scalars['String']['output'];
  readonly name: Scalars['String']['output'];
  readonly options: ReadonlyArray<Scalars['JSON']['output']>;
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

export type CustodyClaimInput = {
  readonly token: Scalars['String']['input'];
};

export type CustodyClaimPayload = {
  readonly collectionCount?: Maybe<Scalars['Int']['output']>;
  readonly deckCount?: Maybe<Scalars['Int']['output']>;
  readonly outputCount?: Maybe<Scalars['Int']['output']>;
};

export type CustodyTokenCreateInput = {
  readonly socialIdentity: SocialIdentityInput;
};

export type CustodyTokenPayload = {
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly token?: Maybe<Scalars['String']['output']>;
};

export type Deck = {
  readonly archivedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly collection?: Maybe<Collection>;
  readonly cover?: Maybe<Output>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly description: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly lockedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly name: Scalars['String']['output'];
  readonly outputCounts?: Maybe<OutputCounts>;
  readonly outputs?: Maybe<OutputConnection>;
  readonly owner?: Maybe<User>;
  readonly publishedAt?: Maybe<Scalars['DateTime']['output']>;
  readonly socialIdentity?: Maybe<SocialIdentity>;
};


export type DeckOutputsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type DeckArchiveInput = {
  readonly id: Scalars['ID']['input'];
  readonly isArchived?: Scalars['Boolean']['input'];
};

export type DeckConnection = {
  readonly edges: ReadonlyArray<DeckEdge>;
  readonly nodes: ReadonlyArray<Deck>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type DeckCreateInput = {
  readonly collectionId?: InputMaybe<Scalars['ID']['input']>;
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly name: Scalars['String']['input'];
  readonly socialIdentity?: InputMaybe<SocialIdentityInput>;
};

export type DeckEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Deck;
};

export type DeckLockInput = {
  readonly id: Scalars['ID']['input'];
};

export type DeckPayload = {
  readonly deck?: Maybe<Deck>;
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

export type DeletionPayload = {
  readonly deletedId?: Maybe<Scalars['ID']['output']>;
};

export type File = {
  readonly bytes: Scalars['Float']['output'];
  readonly createdAt: Scalars['DateTime']['output'];
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly mimeType?: Maybe<Scalars['String']['output']>;
  readonly relationType?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type FileConnection = {
  readonly edges: ReadonlyArray<FileEdge>;
  readonly nodes: ReadonlyArray<File>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type FileDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type FileEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: File;
};

export type FilePayload = {
  readonly file?: Maybe<File>;
};

export type FileUploadCompleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type FileUploadCreateInput = {
  readonly bytes: Scalars['Int']['input'];
  readonly relationType?: InputMaybe<Scalars['String']['input']>;
};

export type FileUploadPayload = {
  readonly file?: Maybe<File>;
  readonly uploadUrl?: Maybe<Scalars['String']['output']>;
};

export type Image = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly expiresAt?: Maybe<Scalars['DateTime']['output']>;
  readonly height?: Maybe<Scalars['Int']['output']>;
  readonly history?: Maybe<ImageConnection>;
  readonly id: Scalars['ID']['output'];
  readonly isNew: Scalars['Boolean']['output'];
  readonly isPublic: Scalars['Boolean']['output'];
  readonly mimeType: Scalars['String']['output'];
  readonly original?: Maybe<Image>;
  readonly owner?: Maybe<User>;
  readonly style?: Maybe<Style>;
  readonly thumbnailUrl: Scalars['String']['output'];
  readonly url: Scalars['String']['output'];
  readonly width?: Maybe<Scalars['Int']['output']>;
};


export type ImageHistoryArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type ImageConnection = {
  readonly edges: ReadonlyArray<ImageEdge>;
  readonly nodes: ReadonlyArray<Image>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type ImageDeleteInput = {
  readonly id: Scalars['ID']['input'];
};

export type ImageEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Image;
};

export type ImageJobPayload = {
  readonly job?: Maybe<Job>;
};

export type ImageKeepInput = {
  readonly id: Scalars['ID']['input'];
};

export type ImagePayload = {
  readonly image?: Maybe<Image>;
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

export type ImageStyleApplyBatchPayload = {
  readonly jobs?: Maybe<ReadonlyArray<Job>>;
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

export type Job = {
  readonly id: Scalars['ID']['output'];
  readonly outputs?: Maybe<ReadonlyArray<Output>>;
};

export type Kiosk = {
  readonly id: Scalars['ID']['output'];
  readonly images?: Maybe<KioskImageConnection>;
  readonly styles?: Maybe<StyleConnection>;
};


export type KioskImagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


export type KioskStylesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type KioskImage = {
  readonly createdAt: Scalars['DateTime']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isNew: Scalars['Boolean']['output'];
  readonly thumbnailUrl: Scalars['String']['output'];
  readonly url: Scalars['String']['output'];
};

export type KioskImageConnection = {
  readonly edges: ReadonlyArray<KioskImageEdge>;
  readonly nodes: ReadonlyArray<KioskImage>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type KioskImageEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: KioskImage;
};

export type KioskSettings = {
  readonly allowedOrigins: ReadonlyArray<Scalars['String']['output']>;
  readonly dailyCreditCap: Scalars['Int']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isEnabled: Scalars['Boolean']['output'];
  readonly requestsPerMinute: Scalars['Int']['output'];
};

export type KioskSettingsPayload = {
  readonly kioskSettings?: Maybe<KioskSettings>;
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

export type KioskStyling = {
  readonly id: Scalars['ID']['output'];
  readonly status: OutputStatus;
  readonly url?: Maybe<Scalars['String']['output']>;
};

export type KioskStylingKeepInput = {
  readonly id: Scalars['ID']['input'];
  readonly kioskId: Scalars['ID']['input'];
};

export type KioskStylingPayload = {
  readonly kioskStyling?: Maybe<KioskStyling>;
};

export type MediaKind =
  | 'IMAGE'
  | 'TEXT'
  | 'VIDEO';

export type Mutation = {
  readonly collectionCreate?: Maybe<CollectionPayload>;
  readonly collectionCreateSimple?: Maybe<CollectionPayload>;
  readonly collectionGenerate?: Maybe<OutputPayload>;
  readonly collectionSamplesGenerate?: Maybe<CollectionSamplesPayload>;
  readonly collectionUpdate?: Maybe<CollectionPayload>;
  readonly custodyClaim?: Maybe<CustodyClaimPayload>;
  readonly custodyTokenCreate?: Maybe<CustodyTokenPayload>;
  readonly deckArchive?: Maybe<DeckPayload>;
  readonly deckCreate?: Maybe<DeckPayload>;
  readonly deckLock?: Maybe<DeckPayload>;
  readonly deckPublish?: Maybe<DeckPayload>;
  readonly deckUpdate?: Maybe<DeckPayload>;
  readonly fileDelete?: Maybe<DeletionPayload>;
  readonly fileUploadComplete?: Maybe<FilePayload>;
  readonly fileUploadCreate?: Maybe<FileUploadPayload>;
  readonly imageDelete?: Maybe<DeletionPayload>;
  readonly imageKeep?: Maybe<ImagePayload>;
  readonly imageResize?: Maybe<ImageJobPayload>;
  readonly imageStyleApply?: Maybe<ImageJobPayload>;
  readonly imageStyleApplyBatch?: Maybe<ImageStyleApplyBatchPayload>;
  readonly imageUpdate?: Maybe<ImagePayload>;
  readonly imageUpscale?: Maybe<ImageJobPayload>;
  readonly kioskSettingsUpdate?: Maybe<KioskSettingsPayload>;
  readonly kioskStyleApply?: Maybe<KioskStylingPayload>;
  readonly kioskStylingKeep?: Maybe<KioskStylingPayload>;
  readonly outputComplete?: Maybe<OutputPayload>;
  readonly outputCreate?: Maybe<OutputPayload>;
  readonly outputDelete?: Maybe<DeletionPayload>;
  readonly outputDevelop?: Maybe<OutputPayload>;
  readonly outputFail?: Maybe<OutputPayload>;
  readonly outputHide?: Maybe<OutputPayload>;
  readonly outputMove?: Maybe<OutputPayload>;
  readonly styleCreate?: Maybe<StylePayload>;
  readonly styleUpdate?: Maybe<StylePayload>;
};


export type MutationCollectionCreateArgs = {
  input: CollectionCreateInput;
};


export type MutationCollectionCreateSimpleArgs = {
  input: CollectionCreateSimpleInput;
};


export type MutationCollectionGenerateArgs = {
  input: CollectionGenerateInput;
};


export type MutationCollectionSamplesGenerateArgs = {
  input: CollectionSamplesGenerateInput;
};


export type MutationCollectionUpdateArgs = {
  input: CollectionUpdateInput;
};


export type MutationCustodyClaimArgs = {
  input: CustodyClaimInput;
};


export type MutationCustodyTokenCreateArgs = {
  input: CustodyTokenCreateInput;
};


export type MutationDeckArchiveArgs = {
  input: DeckArchiveInput;
};


export type MutationDeckCreateArgs = {
  input: DeckCreateInput;
};


export type MutationDeckLockArgs = {
  input: DeckLockInput;
};


export type MutationDeckPublishArgs = {
  input: DeckPublishInput;
};


export type MutationDeckUpdateArgs = {
  input: DeckUpdateInput;
};


export type MutationFileDeleteArgs = {
  input: FileDeleteInput;
};


export type MutationFileUploadCompleteArgs = {
  input: FileUploadCompleteInput;
};


export type MutationFileUploadCreateArgs = {
  input: FileUploadCreateInput;
};


export type MutationImageDeleteArgs = {
  input: ImageDeleteInput;
};


export type MutationImageKeepArgs = {
  input: ImageKeepInput;
};


export type MutationImageResizeArgs = {
  input: ImageResizeInput;
};


export type MutationImageStyleApplyArgs = {
  input: ImageStyleApplyInput;
};


export type MutationImageStyleApplyBatchArgs = {
  input: ImageStyleApplyBatchInput;
};


export type MutationImageUpdateArgs = {
  input: ImageUpdateInput;
};


export type MutationImageUpscaleArgs = {
  input: ImageUpscaleInput;
};


export type MutationKioskSettingsUpdateArgs = {
  input: KioskSettingsUpdateInput;
};


export type MutationKioskStyleApplyArgs = {
  input: KioskStyleApplyInput;
};


export type MutationKioskStylingKeepArgs = {
  input: KioskStylingKeepInput;
};


export type MutationOutputCompleteArgs = {
  input: OutputCompleteInput;
};


export type MutationOutputCreateArgs = {
  input: OutputCreateInput;
};


export type MutationOutputDeleteArgs = {
  input: OutputDeleteInput;
};


export type MutationOutputDevelopArgs = {
  input: OutputDevelopInput;
};


export type MutationOutputFailArgs = {
  input: OutputFailInput;
};


export type MutationOutputHideArgs = {
  input: OutputHideInput;
};


export type MutationOutputMoveArgs = {
  input: OutputMoveInput;
};


export type MutationStyleCreateArgs = {
  input: StyleCreateInput;
};


export type MutationStyleUpdateArgs = {
  input: StyleUpdateInput;
};

export type Output = {
  readonly collection?: Maybe<Collection>;
  readonly createdAt: Scalars['DateTime']['output'];
  readonly deck?: Maybe<Deck>;
  readonly failureMessage?: Maybe<Scalars['String']['output']>;
  readonly height?: Maybe<Scalars['Int']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly image?: Maybe<Image>;
  readonly inputMetadata?: Maybe<Scalars['JSON']['output']>;
  readonly isSample: Scalars['Boolean']['output'];
  readonly job?: Maybe<Job>;
  readonly mimeType?: Maybe<Scalars['String']['output']>;
  readonly outputMetadata?: Maybe<Scalars['JSON']['output']>;
  readonly owner?: Maybe<User>;
  readonly playbackId?: Maybe<Scalars['String']['output']>;
  readonly playbackUrl?: Maybe<Scalars['String']['output']>;
  readonly position?: Maybe<Scalars['Int']['output']>;
  readonly socialIdentity?: Maybe<SocialIdentity>;
  readonly source: OutputSource;
  readonly sourceImage?: Maybe<Image>;
  readonly sourceOutput?: Maybe<Output>;
  readonly status: OutputStatus;
  readonly thumbnailUrl?: Maybe<Scalars['String']['output']>;
  readonly traits: ReadonlyArray<Trait>;
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly width?: Maybe<Scalars['Int']['output']>;
};

export type OutputCompleteInput = {
  readonly fileId?: InputMaybe<Scalars['ID']['input']>;
  readonly id: Scalars['ID']['input'];
  readonly outputMetadata?: InputMaybe<Scalars['JSON']['input']>;
  readonly text?: InputMaybe<Scalars['String']['input']>;
  readonly url?: InputMaybe<Scalars['String']['input']>;
};

export type OutputConnection = {
  readonly edges: ReadonlyArray<OutputEdge>;
  readonly nodes: ReadonlyArray<Output>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type OutputCounts = {
  readonly completed: Scalars['Int']['output'];
  readonly failed: Scalars['Int']['output'];
  readonly hidden: Scalars['Int']['output'];
  readonly pending: Scalars['Int']['output'];
  readonly processing: Scalars['Int']['output'];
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

export type OutputEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Output;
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

export type OutputPayload = {
  readonly output?: Maybe<Output>;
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

export type PageInfo = {
  readonly endCursor?: Maybe<Scalars['String']['output']>;
  readonly hasNextPage: Scalars['Boolean']['output'];
  readonly hasPreviousPage: Scalars['Boolean']['output'];
  readonly startCursor?: Maybe<Scalars['String']['output']>;
};

export type PublishedDeck = {
  readonly cover?: Maybe<PublishedOutput>;
  readonly description: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly name: Scalars['String']['output'];
  readonly outputs?: Maybe<PublishedOutputConnection>;
  readonly publishedAt?: Maybe<Scalars['DateTime']['output']>;
};


export type PublishedDeckOutputsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

export type PublishedOutput = {
  readonly height?: Maybe<Scalars['Int']['output']>;
  readonly id: Scalars['ID']['output'];
  readonly mimeType?: Maybe<Scalars['String']['output']>;
  readonly playbackUrl?: Maybe<Scalars['String']['output']>;
  readonly thumbnailUrl?: Maybe<Scalars['String']['output']>;
  readonly url?: Maybe<Scalars['String']['output']>;
  readonly width?: Maybe<Scalars['Int']['output']>;
};

export type PublishedOutputConnection = {
  readonly edges: ReadonlyArray<PublishedOutputEdge>;
  readonly nodes: ReadonlyArray<PublishedOutput>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type PublishedOutputEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: PublishedOutput;
};

export type Query = {
  readonly collection?: Maybe<Collection>;
  readonly collections?: Maybe<CollectionConnection>;
  readonly deck?: Maybe<Deck>;
  readonly decks?: Maybe<DeckConnection>;
  readonly developCollections?: Maybe<CollectionConnection>;
  readonly file?: Maybe<File>;
  readonly files?: Maybe<FileConnection>;
  readonly image?: Maybe<Image>;
  readonly images?: Maybe<ImageConnection>;
  readonly kiosk?: Maybe<Kiosk>;
  readonly kioskImage?: Maybe<KioskImage>;
  readonly kioskSettings?: Maybe<KioskSettings>;
  readonly kioskStyling?: Maybe<KioskStyling>;
  readonly output?: Maybe<Output>;
  readonly outputs?: Maybe<OutputConnection>;
  readonly publishedDeck?: Maybe<PublishedDeck>;
  readonly styles?: Maybe<StyleConnection>;
};


export type QueryCollectionArgs = {
  id: Scalars['ID']['input'];
};


export type QueryCollectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  socialIdentity?: InputMaybe<SocialIdentityInput>;
};


export type QueryDeckArgs = {
  id: Scalars['ID']['input'];
};


export type QueryDecksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  collectionId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  isArchived?: InputMaybe<Scalars['Boolean']['input']>;
  socialIdentity?: InputMaybe<SocialIdentityInput>;
};


export type QueryDevelopCollectionsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  inputType?: InputMaybe<MediaKind>;
};


export type QueryFileArgs = {
  id: Scalars['ID']['input'];
};


export type QueryFilesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  relationType?: InputMaybe<Scalars['String']['input']>;
};


export type QueryImageArgs = {
  id: Scalars['ID']['input'];
};


export type QueryImagesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  includeTemporary?: InputMaybe<Scalars['Boolean']['input']>;
  isOwn?: InputMaybe<Scalars['Boolean']['input']>;
  isPublic?: InputMaybe<Scalars['Boolean']['input']>;
};


export type QueryKioskArgs = {
  id: Scalars['ID']['input'];
};


export type QueryKioskImageArgs = {
  id: Scalars['ID']['input'];
  kioskId: Scalars['ID']['input'];
};


export type QueryKioskStylingArgs = {
  id: Scalars['ID']['input'];
  kioskId: Scalars['ID']['input'];
};


export type QueryOutputArgs = {
  id: Scalars['ID']['input'];
};


export type QueryOutputsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  collectionId?: InputMaybe<Scalars['ID']['input']>;
  deckId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  socialIdentity?: InputMaybe<SocialIdentityInput>;
  status?: InputMaybe<OutputStatus>;
};


export type QueryPublishedDeckArgs = {
  id: Scalars['ID']['input'];
};


export type QueryStylesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  includeDisabled?: InputMaybe<Scalars['Boolean']['input']>;
  search?: InputMaybe<Scalars['String']['input']>;
};

export type SampleAllowance = {
  readonly freeLeft: Scalars['Int']['output'];
  readonly freeLimit: Scalars['Int']['output'];
  readonly paidCount: Scalars['Int']['output'];
  readonly price?: Maybe<Scalars['Int']['output']>;
};

export type SocialIdentity = {
  readonly accountId: Scalars['String']['output'];
  readonly platform: SocialPlatform;
};

export type SocialIdentityInput = {
  readonly accountId: Scalars['String']['input'];
  readonly platform: SocialPlatform;
};

export type SocialPlatform =
  | 'FARCASTER'
  | 'TWITTER';

export type Style = {
  readonly description: Scalars['String']['output'];
  readonly id: Scalars['ID']['output'];
  readonly isEnabled: Scalars['Boolean']['output'];
  readonly parameters?: Maybe<Scalars['JSON']['output']>;
  readonly position: Scalars['Int']['output'];
  readonly previewUrl?: Maybe<Scalars['String']['output']>;
  readonly price?: Maybe<Scalars['Int']['output']>;
  readonly title: Scalars['String']['output'];
  readonly workflowName?: Maybe<Scalars['String']['output']>;
};

export type StyleConnection = {
  readonly edges: ReadonlyArray<StyleEdge>;
  readonly nodes: ReadonlyArray<Style>;
  readonly pageInfo: PageInfo;
  readonly totalCount: Scalars['Int']['output'];
};

export type StyleCreateInput = {
  readonly description?: InputMaybe<Scalars['String']['input']>;
  readonly isEnabled?: InputMaybe<Scalars['Boolean']['input']>;
  readonly parameters?: InputMaybe<Scalars['JSON']['input']>;
  readonly position?: InputMaybe<Scalars['Int']['input']>;
  readonly previewImageId?: InputMaybe<Scalars['ID']['input']>;
  readonly title: Scalars['String']['input'];
  readonly workflow: Scalars['String']['input'];
};

export type StyleEdge = {
  readonly cursor: Scalars['String']['output'];
  readonly node: Style;
};

export type StylePayload = {
  readonly style?: Maybe<Style>;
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

export type Trait = {
  readonly name: Scalars['String']['output'];
  readonly value?: Maybe<Scalars['JSON']['output']>;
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
  Chain: Chain;
  Collection: ResolverTypeWrapper<CollectionModel>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  CollectionConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Collection']>>;
  CollectionCreateInput: CollectionCreateInput;
  CollectionCreateSimpleInput: CollectionCreateSimpleInput;
  CollectionEdge: ResolverTypeWrapper<Omit<CollectionEdge, 'node'> & { node: ResolversTypes['Collection'] }>;
  CollectionGenerateInput: CollectionGenerateInput;
  CollectionJobType: CollectionJobType;
  CollectionPayload: ResolverTypeWrapper<Omit<CollectionPayload, 'collection'> & { collection?: Maybe<ResolversTypes['Collection']> }>;
  CollectionSamplesGenerateInput: CollectionSamplesGenerateInput;
  CollectionSamplesPayload: ResolverTypeWrapper<Omit<CollectionSamplesPayload, 'collection' | 'outputs'> & { collection?: Maybe<ResolversTypes['Collection']>, outputs?: Maybe<ReadonlyArray<ResolversTypes['Output']>> }>;
  CollectionUpdateInput: CollectionUpdateInput;
  CollectionVariable: ResolverTypeWrapper<CollectionVariable>;
  CollectionVariableInput: CollectionVariableInput;
  CollectionVariableKind: CollectionVariableKind;
  CustodyClaimInput: CustodyClaimInput;
  CustodyClaimPayload: ResolverTypeWrapper<CustodyClaimPayload>;
  CustodyTokenCreateInput: CustodyTokenCreateInput;
  CustodyTokenPayload: ResolverTypeWrapper<CustodyTokenPayload>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Deck: ResolverTypeWrapper<DeckModel>;
  DeckArchiveInput: DeckArchiveInput;
  DeckConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Deck']>>;
  DeckCreateInput: DeckCreateInput;
  DeckEdge: ResolverTypeWrapper<Omit<DeckEdge, 'node'> & { node: ResolversTypes['Deck'] }>;
  DeckLockInput: DeckLockInput;
  DeckPayload: ResolverTypeWrapper<Omit<DeckPayload, 'deck'> & { deck?: Maybe<ResolversTypes['Deck']> }>;
  DeckPublishInput: DeckPublishInput;
  DeckUpdateInput: DeckUpdateInput;
  DeletionPayload: ResolverTypeWrapper<DeletionPayload>;
  File: ResolverTypeWrapper<FileModel>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  FileConnection: ResolverTypeWrapper<Page<ResolversParentTypes['File']>>;
  FileDeleteInput: FileDeleteInput;
  FileEdge: ResolverTypeWrapper<Omit<FileEdge, 'node'> & { node: ResolversTypes['File'] }>;
  FilePayload: ResolverTypeWrapper<Omit<FilePayload, 'file'> & { file?: Maybe<ResolversTypes['File']> }>;
  FileUploadCompleteInput: FileUploadCompleteInput;
  FileUploadCreateInput: FileUploadCreateInput;
  FileUploadPayload: ResolverTypeWrapper<Omit<FileUploadPayload, 'file'> & { file?: Maybe<ResolversTypes['File']> }>;
  Image: ResolverTypeWrapper<ImageModel>;
  ImageConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Image']>>;
  ImageDeleteInput: ImageDeleteInput;
  ImageEdge: ResolverTypeWrapper<Omit<ImageEdge, 'node'> & { node: ResolversTypes['Image'] }>;
  ImageJobPayload: ResolverTypeWrapper<Omit<ImageJobPayload, 'job'> & { job?: Maybe<ResolversTypes['Job']> }>;
  ImageKeepInput: ImageKeepInput;
  ImagePayload: ResolverTypeWrapper<Omit<ImagePayload, 'image'> & { image?: Maybe<ResolversTypes['Image']> }>;
  ImageResizeInput: ImageResizeInput;
  ImageStyleApplyBatchInput: ImageStyleApplyBatchInput;
  ImageStyleApplyBatchPayload: ResolverTypeWrapper<Omit<ImageStyleApplyBatchPayload, 'jobs'> & { jobs?: Maybe<ReadonlyArray<ResolversTypes['Job']>> }>;
  ImageStyleApplyInput: ImageStyleApplyInput;
  ImageUpdateInput: ImageUpdateInput;
  ImageUpscaleInput: ImageUpscaleInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Job: ResolverTypeWrapper<JobModel>;
  Kiosk: ResolverTypeWrapper<KioskModel>;
  KioskImage: ResolverTypeWrapper<KioskImageModel>;
  KioskImageConnection: ResolverTypeWrapper<Page<ResolversParentTypes['KioskImage']>>;
  KioskImageEdge: ResolverTypeWrapper<Omit<KioskImageEdge, 'node'> & { node: ResolversTypes['KioskImage'] }>;
  KioskSettings: ResolverTypeWrapper<KioskSettingsModel>;
  KioskSettingsPayload: ResolverTypeWrapper<Omit<KioskSettingsPayload, 'kioskSettings'> & { kioskSettings?: Maybe<ResolversTypes['KioskSettings']> }>;
  KioskSettingsUpdateInput: KioskSettingsUpdateInput;
  KioskStyleApplyInput: KioskStyleApplyInput;
  KioskStyling: ResolverTypeWrapper<KioskStylingModel>;
  KioskStylingKeepInput: KioskStylingKeepInput;
  KioskStylingPayload: ResolverTypeWrapper<Omit<KioskStylingPayload, 'kioskStyling'> & { kioskStyling?: Maybe<ResolversTypes['KioskStyling']> }>;
  MediaKind: MediaKind;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Output: ResolverTypeWrapper<OutputModel>;
  OutputCompleteInput: OutputCompleteInput;
  OutputConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Output']>>;
  OutputCounts: ResolverTypeWrapper<OutputCounts>;
  OutputCreateInput: OutputCreateInput;
  OutputDeleteInput: OutputDeleteInput;
  OutputDevelopInput: OutputDevelopInput;
  OutputEdge: ResolverTypeWrapper<Omit<OutputEdge, 'node'> & { node: ResolversTypes['Output'] }>;
  OutputFailInput: OutputFailInput;
  OutputHideInput: OutputHideInput;
  OutputMoveInput: OutputMoveInput;
  OutputPayload: ResolverTypeWrapper<Omit<OutputPayload, 'output'> & { output?: Maybe<ResolversTypes['Output']> }>;
  OutputSource: OutputSource;
  OutputStatus: OutputStatus;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  PublishedDeck: ResolverTypeWrapper<PublishedDeckModel>;
  PublishedOutput: ResolverTypeWrapper<PublishedOutputModel>;
  PublishedOutputConnection: ResolverTypeWrapper<Page<ResolversParentTypes['PublishedOutput']>>;
  PublishedOutputEdge: ResolverTypeWrapper<Omit<PublishedOutputEdge, 'node'> & { node: ResolversTypes['PublishedOutput'] }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  SampleAllowance: ResolverTypeWrapper<SampleAllowance>;
  SocialIdentity: ResolverTypeWrapper<SocialIdentity>;
  SocialIdentityInput: SocialIdentityInput;
  SocialPlatform: SocialPlatform;
  Style: ResolverTypeWrapper<StyleModel>;
  StyleConnection: ResolverTypeWrapper<Page<ResolversParentTypes['Style']>>;
  StyleCreateInput: StyleCreateInput;
  StyleEdge: ResolverTypeWrapper<Omit<StyleEdge, 'node'> & { node: ResolversTypes['Style'] }>;
  StylePayload: ResolverTypeWrapper<Omit<StylePayload, 'style'> & { style?: Maybe<ResolversTypes['Style']> }>;
  StyleUpdateInput: StyleUpdateInput;
  Trait: ResolverTypeWrapper<Trait>;
  UsdcPaymentInput: UsdcPaymentInput;
  User: ResolverTypeWrapper<User>;
  UserError: ResolverTypeWrapper<UserError>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  CalendarDate: Scalars['CalendarDate']['output'];
  Collection: CollectionModel;
  String: Scalars['String']['output'];
  Int: Scalars['Int']['output'];
  ID: Scalars['ID']['output'];
  Boolean: Scalars['Boolean']['output'];
  CollectionConnection: Page<ResolversParentTypes['Collection']>;
  CollectionCreateInput: CollectionCreateInput;
  CollectionCreateSimpleInput: CollectionCreateSimpleInput;
  CollectionEdge: Omit<CollectionEdge, 'node'> & { node: ResolversParentTypes['Collection'] };
  CollectionGenerateInput: CollectionGenerateInput;
  CollectionPayload: Omit<CollectionPayload, 'collection'> & { collection?: Maybe<ResolversParentTypes['Collection']> };
  CollectionSamplesGenerateInput: CollectionSamplesGenerateInput;
  CollectionSamplesPayload: Omit<CollectionSamplesPayload, 'collection' | 'outputs'> & { collection?: Maybe<ResolversParentTypes['Collection']>, outputs?: Maybe<ReadonlyArray<ResolversParentTypes['Output']>> };
  CollectionUpdateInput: CollectionUpdateInput;
  CollectionVariable: CollectionVariable;
  CollectionVariableInput: CollectionVariableInput;
  CustodyClaimInput: CustodyClaimInput;
  CustodyClaimPayload: CustodyClaimPayload;
  CustodyTokenCreateInput: CustodyTokenCreateInput;
  CustodyTokenPayload: CustodyTokenPayload;
  DateTime: Scalars['DateTime']['output'];
  Deck: DeckModel;
  DeckArchiveInput: DeckArchiveInput;
  DeckConnection: Page<ResolversParentTypes['Deck']>;
  DeckCreateInput: DeckCreateInput;
  DeckEdge: Omit<DeckEdge, 'node'> & { node: ResolversParentTypes['Deck'] };
  DeckLockInput: DeckLockInput;
  DeckPayload: Omit<DeckPayload, 'deck'> & { deck?: Maybe<ResolversParentTypes['Deck']> };
  DeckPublishInput: DeckPublishInput;
  DeckUpdateInput: DeckUpdateInput;
  DeletionPayload: DeletionPayload;
  File: FileModel;
  Float: Scalars['Float']['output'];
  FileConnection: Page<ResolversParentTypes['File']>;
  FileDeleteInput: FileDeleteInput;
  FileEdge: Omit<FileEdge, 'node'> & { node: ResolversParentTypes['File'] };
  FilePayload: Omit<FilePayload, 'file'> & { file?: Maybe<ResolversParentTypes['File']> };
  FileUploadCompleteInput: FileUploadCompleteInput;
  FileUploadCreateInput: FileUploadCreateInput;
  FileUploadPayload: Omit<FileUploadPayload, 'file'> & { file?: Maybe<ResolversParentTypes['File']> };
  Image: ImageModel;
  ImageConnection: Page<ResolversParentTypes['Image']>;
  ImageDeleteInput: ImageDeleteInput;
  ImageEdge: Omit<ImageEdge, 'node'> & { node: ResolversParentTypes['Image'] };
  ImageJobPayload: Omit<ImageJobPayload, 'job'> & { job?: Maybe<ResolversParentTypes['Job']> };
  ImageKeepInput: ImageKeepInput;
  ImagePayload: Omit<ImagePayload, 'image'> & { image?: Maybe<ResolversParentTypes['Image']> };
  ImageResizeInput: ImageResizeInput;
  ImageStyleApplyBatchInput: ImageStyleApplyBatchInput;
  ImageStyleApplyBatchPayload: Omit<ImageStyleApplyBatchPayload, 'jobs'> & { jobs?: Maybe<ReadonlyArray<ResolversParentTypes['Job']>> };
  ImageStyleApplyInput: ImageStyleApplyInput;
  ImageUpdateInput: ImageUpdateInput;
  ImageUpscaleInput: ImageUpscaleInput;
  JSON: Scalars['JSON']['output'];
  Job: JobModel;
  Kiosk: KioskModel;
  KioskImage: KioskImageModel;
  KioskImageConnection: Page<ResolversParentTypes['KioskImage']>;
  KioskImageEdge: Omit<KioskImageEdge, 'node'> & { node: ResolversParentTypes['KioskImage'] };
  KioskSettings: KioskSettingsModel;
  KioskSettingsPayload: Omit<KioskSettingsPayload, 'kioskSettings'> & { kioskSettings?: Maybe<ResolversParentTypes['KioskSettings']> };
  KioskSettingsUpdateInput: KioskSettingsUpdateInput;
  KioskStyleApplyInput: KioskStyleApplyInput;
  KioskStyling: KioskStylingModel;
  KioskStylingKeepInput: KioskStylingKeepInput;
  KioskStylingPayload: Omit<KioskStylingPayload, 'kioskStyling'> & { kioskStyling?: Maybe<ResolversParentTypes['KioskStyling']> };
  Mutation: Record<PropertyKey, never>;
  Output: OutputModel;
  OutputCompleteInput: OutputCompleteInput;
  OutputConnection: Page<ResolversParentTypes['Output']>;
  OutputCounts: OutputCounts;
  OutputCreateInput: OutputCreateInput;
  OutputDeleteInput: OutputDeleteInput;
  OutputDevelopInput: OutputDevelopInput;
  OutputEdge: Omit<OutputEdge, 'node'> & { node: ResolversParentTypes['Output'] };
  OutputFailInput: OutputFailInput;
  OutputHideInput: OutputHideInput;
  OutputMoveInput: OutputMoveInput;
  OutputPayload: Omit<OutputPayload, 'output'> & { output?: Maybe<ResolversParentTypes['Output']> };
  PageInfo: PageInfo;
  PublishedDeck: PublishedDeckModel;
  PublishedOutput: PublishedOutputModel;
  PublishedOutputConnection: Page<ResolversParentTypes['PublishedOutput']>;
  PublishedOutputEdge: Omit<PublishedOutputEdge, 'node'> & { node: ResolversParentTypes['PublishedOutput'] };
  Query: Record<PropertyKey, never>;
  SampleAllowance: SampleAllowance;
  SocialIdentity: SocialIdentity;
  SocialIdentityInput: SocialIdentityInput;
  Style: StyleModel;
  StyleConnection: Page<ResolversParentTypes['Style']>;
  StyleCreateInput: StyleCreateInput;
  StyleEdge: Omit<StyleEdge, 'node'> & { node: ResolversParentTypes['Style'] };
  StylePayload: Omit<StylePayload, 'style'> & { style?: Maybe<ResolversParentTypes['Style']> };
  StyleUpdateInput: StyleUpdateInput;
  Trait: Trait;
  UsdcPaymentInput: UsdcPaymentInput;
  User: User;
  UserError: UserError;
};

export interface CalendarDateScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['CalendarDate'], any> {
  name: 'CalendarDate';
}

export type CollectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Collection'] = ResolversParentTypes['Collection']> = {
  chain?: Resolver<Maybe<ResolversTypes['Chain']>, ParentType, ContextType>;
  coverUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  editions?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  inputType?: Resolver<Maybe<ResolversTypes['MediaKind']>, ParentType, ContextType>;
  isGlobal?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  outputCounts?: Resolver<Maybe<ResolversTypes['OutputCounts']>, ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  projectId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  samples?: Resolver<Maybe<ResolversTypes['SampleAllowance']>, ParentType, ContextType>;
  socialIdentity?: Resolver<Maybe<ResolversTypes['SocialIdentity']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  variables?: Resolver<ReadonlyArray<ResolversTypes['CollectionVariable']>, ParentType, ContextType>;
  workflowName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type CollectionConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionConnection'] = ResolversParentTypes['CollectionConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['CollectionEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Collection']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CollectionEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionEdge'] = ResolversParentTypes['CollectionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Collection'], ParentType, ContextType>;
};

export type CollectionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionPayload'] = ResolversParentTypes['CollectionPayload']> = {
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
};

export type CollectionSamplesPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionSamplesPayload'] = ResolversParentTypes['CollectionSamplesPayload']> = {
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
  outputs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Output']>>, ParentType, ContextType>;
};

export type CollectionVariableResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CollectionVariable'] = ResolversParentTypes['CollectionVariable']> = {
  defaultValue?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  kind?: Resolver<ResolversTypes['CollectionVariableKind'], ParentType, ContextType>;
  mapping?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  options?: Resolver<ReadonlyArray<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type CustodyClaimPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustodyClaimPayload'] = ResolversParentTypes['CustodyClaimPayload']> = {
  collectionCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  deckCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  outputCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type CustodyTokenPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['CustodyTokenPayload'] = ResolversParentTypes['CustodyTokenPayload']> = {
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  token?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeckResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Deck'] = ResolversParentTypes['Deck']> = {
  archivedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
  cover?: Resolver<Maybe<ResolversTypes['Output']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lockedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  outputCounts?: Resolver<Maybe<ResolversTypes['OutputCounts']>, ParentType, ContextType>;
  outputs?: Resolver<Maybe<ResolversTypes['OutputConnection']>, ParentType, ContextType, RequireFields<DeckOutputsArgs, 'first'>>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  publishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  socialIdentity?: Resolver<Maybe<ResolversTypes['SocialIdentity']>, ParentType, ContextType>;
};

export type DeckConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeckConnection'] = ResolversParentTypes['DeckConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['DeckEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Deck']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DeckEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeckEdge'] = ResolversParentTypes['DeckEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Deck'], ParentType, ContextType>;
};

export type DeckPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeckPayload'] = ResolversParentTypes['DeckPayload']> = {
  deck?: Resolver<Maybe<ResolversTypes['Deck']>, ParentType, ContextType>;
};

export type DeletionPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['DeletionPayload'] = ResolversParentTypes['DeletionPayload']> = {
  deletedId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type FileResolvers<ContextType = Context, ParentType extends ResolversParentTypes['File'] = ResolversParentTypes['File']> = {
  bytes?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mimeType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  relationType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type FileConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FileConnection'] = ResolversParentTypes['FileConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['FileEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['File']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type FileEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FileEdge'] = ResolversParentTypes['FileEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['File'], ParentType, ContextType>;
};

export type FilePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FilePayload'] = ResolversParentTypes['FilePayload']> = {
  file?: Resolver<Maybe<ResolversTypes['File']>, ParentType, ContextType>;
};

export type FileUploadPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['FileUploadPayload'] = ResolversParentTypes['FileUploadPayload']> = {
  file?: Resolver<Maybe<ResolversTypes['File']>, ParentType, ContextType>;
  uploadUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type ImageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Image'] = ResolversParentTypes['Image']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  history?: Resolver<Maybe<ResolversTypes['ImageConnection']>, ParentType, ContextType, RequireFields<ImageHistoryArgs, 'first'>>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isNew?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  isPublic?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  mimeType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  original?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  style?: Resolver<Maybe<ResolversTypes['Style']>, ParentType, ContextType>;
  thumbnailUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type ImageConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageConnection'] = ResolversParentTypes['ImageConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['ImageEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Image']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ImageEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageEdge'] = ResolversParentTypes['ImageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Image'], ParentType, ContextType>;
};

export type ImageJobPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageJobPayload'] = ResolversParentTypes['ImageJobPayload']> = {
  job?: Resolver<Maybe<ResolversTypes['Job']>, ParentType, ContextType>;
};

export type ImagePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImagePayload'] = ResolversParentTypes['ImagePayload']> = {
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
};

export type ImageStyleApplyBatchPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['ImageStyleApplyBatchPayload'] = ResolversParentTypes['ImageStyleApplyBatchPayload']> = {
  jobs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Job']>>, ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type JobResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Job'] = ResolversParentTypes['Job']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  outputs?: Resolver<Maybe<ReadonlyArray<ResolversTypes['Output']>>, ParentType, ContextType>;
};

export type KioskResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Kiosk'] = ResolversParentTypes['Kiosk']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  images?: Resolver<Maybe<ResolversTypes['KioskImageConnection']>, ParentType, ContextType, RequireFields<KioskImagesArgs, 'first'>>;
  styles?: Resolver<Maybe<ResolversTypes['StyleConnection']>, ParentType, ContextType, RequireFields<KioskStylesArgs, 'first'>>;
};

export type KioskImageResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskImage'] = ResolversParentTypes['KioskImage']> = {
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isNew?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  thumbnailUrl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type KioskImageConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskImageConnection'] = ResolversParentTypes['KioskImageConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['KioskImageEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['KioskImage']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type KioskImageEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskImageEdge'] = ResolversParentTypes['KioskImageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['KioskImage'], ParentType, ContextType>;
};

export type KioskSettingsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskSettings'] = ResolversParentTypes['KioskSettings']> = {
  allowedOrigins?: Resolver<ReadonlyArray<ResolversTypes['String']>, ParentType, ContextType>;
  dailyCreditCap?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  requestsPerMinute?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type KioskSettingsPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskSettingsPayload'] = ResolversParentTypes['KioskSettingsPayload']> = {
  kioskSettings?: Resolver<Maybe<ResolversTypes['KioskSettings']>, ParentType, ContextType>;
};

export type KioskStylingResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskStyling'] = ResolversParentTypes['KioskStyling']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['OutputStatus'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type KioskStylingPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['KioskStylingPayload'] = ResolversParentTypes['KioskStylingPayload']> = {
  kioskStyling?: Resolver<Maybe<ResolversTypes['KioskStyling']>, ParentType, ContextType>;
};

export type MutationResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  collectionCreate?: Resolver<Maybe<ResolversTypes['CollectionPayload']>, ParentType, ContextType, RequireFields<MutationCollectionCreateArgs, 'input'>>;
  collectionCreateSimple?: Resolver<Maybe<ResolversTypes['CollectionPayload']>, ParentType, ContextType, RequireFields<MutationCollectionCreateSimpleArgs, 'input'>>;
  collectionGenerate?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationCollectionGenerateArgs, 'input'>>;
  collectionSamplesGenerate?: Resolver<Maybe<ResolversTypes['CollectionSamplesPayload']>, ParentType, ContextType, RequireFields<MutationCollectionSamplesGenerateArgs, 'input'>>;
  collectionUpdate?: Resolver<Maybe<ResolversTypes['CollectionPayload']>, ParentType, ContextType, RequireFields<MutationCollectionUpdateArgs, 'input'>>;
  custodyClaim?: Resolver<Maybe<ResolversTypes['CustodyClaimPayload']>, ParentType, ContextType, RequireFields<MutationCustodyClaimArgs, 'input'>>;
  custodyTokenCreate?: Resolver<Maybe<ResolversTypes['CustodyTokenPayload']>, ParentType, ContextType, RequireFields<MutationCustodyTokenCreateArgs, 'input'>>;
  deckArchive?: Resolver<Maybe<ResolversTypes['DeckPayload']>, ParentType, ContextType, RequireFields<MutationDeckArchiveArgs, 'input'>>;
  deckCreate?: Resolver<Maybe<ResolversTypes['DeckPayload']>, ParentType, ContextType, RequireFields<MutationDeckCreateArgs, 'input'>>;
  deckLock?: Resolver<Maybe<ResolversTypes['DeckPayload']>, ParentType, ContextType, RequireFields<MutationDeckLockArgs, 'input'>>;
  deckPublish?: Resolver<Maybe<ResolversTypes['DeckPayload']>, ParentType, ContextType, RequireFields<MutationDeckPublishArgs, 'input'>>;
  deckUpdate?: Resolver<Maybe<ResolversTypes['DeckPayload']>, ParentType, ContextType, RequireFields<MutationDeckUpdateArgs, 'input'>>;
  fileDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationFileDeleteArgs, 'input'>>;
  fileUploadComplete?: Resolver<Maybe<ResolversTypes['FilePayload']>, ParentType, ContextType, RequireFields<MutationFileUploadCompleteArgs, 'input'>>;
  fileUploadCreate?: Resolver<Maybe<ResolversTypes['FileUploadPayload']>, ParentType, ContextType, RequireFields<MutationFileUploadCreateArgs, 'input'>>;
  imageDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationImageDeleteArgs, 'input'>>;
  imageKeep?: Resolver<Maybe<ResolversTypes['ImagePayload']>, ParentType, ContextType, RequireFields<MutationImageKeepArgs, 'input'>>;
  imageResize?: Resolver<Maybe<ResolversTypes['ImageJobPayload']>, ParentType, ContextType, RequireFields<MutationImageResizeArgs, 'input'>>;
  imageStyleApply?: Resolver<Maybe<ResolversTypes['ImageJobPayload']>, ParentType, ContextType, RequireFields<MutationImageStyleApplyArgs, 'input'>>;
  imageStyleApplyBatch?: Resolver<Maybe<ResolversTypes['ImageStyleApplyBatchPayload']>, ParentType, ContextType, RequireFields<MutationImageStyleApplyBatchArgs, 'input'>>;
  imageUpdate?: Resolver<Maybe<ResolversTypes['ImagePayload']>, ParentType, ContextType, RequireFields<MutationImageUpdateArgs, 'input'>>;
  imageUpscale?: Resolver<Maybe<ResolversTypes['ImageJobPayload']>, ParentType, ContextType, RequireFields<MutationImageUpscaleArgs, 'input'>>;
  kioskSettingsUpdate?: Resolver<Maybe<ResolversTypes['KioskSettingsPayload']>, ParentType, ContextType, RequireFields<MutationKioskSettingsUpdateArgs, 'input'>>;
  kioskStyleApply?: Resolver<Maybe<ResolversTypes['KioskStylingPayload']>, ParentType, ContextType, RequireFields<MutationKioskStyleApplyArgs, 'input'>>;
  kioskStylingKeep?: Resolver<Maybe<ResolversTypes['KioskStylingPayload']>, ParentType, ContextType, RequireFields<MutationKioskStylingKeepArgs, 'input'>>;
  outputComplete?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationOutputCompleteArgs, 'input'>>;
  outputCreate?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationOutputCreateArgs, 'input'>>;
  outputDelete?: Resolver<Maybe<ResolversTypes['DeletionPayload']>, ParentType, ContextType, RequireFields<MutationOutputDeleteArgs, 'input'>>;
  outputDevelop?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationOutputDevelopArgs, 'input'>>;
  outputFail?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationOutputFailArgs, 'input'>>;
  outputHide?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationOutputHideArgs, 'input'>>;
  outputMove?: Resolver<Maybe<ResolversTypes['OutputPayload']>, ParentType, ContextType, RequireFields<MutationOutputMoveArgs, 'input'>>;
  styleCreate?: Resolver<Maybe<ResolversTypes['StylePayload']>, ParentType, ContextType, RequireFields<MutationStyleCreateArgs, 'input'>>;
  styleUpdate?: Resolver<Maybe<ResolversTypes['StylePayload']>, ParentType, ContextType, RequireFields<MutationStyleUpdateArgs, 'input'>>;
};

export type OutputResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Output'] = ResolversParentTypes['Output']> = {
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  deck?: Resolver<Maybe<ResolversTypes['Deck']>, ParentType, ContextType>;
  failureMessage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  inputMetadata?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  isSample?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  job?: Resolver<Maybe<ResolversTypes['Job']>, ParentType, ContextType>;
  mimeType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  outputMetadata?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  owner?: Resolver<Maybe<ResolversTypes['User']>, ParentType, ContextType>;
  playbackId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  playbackUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  socialIdentity?: Resolver<Maybe<ResolversTypes['SocialIdentity']>, ParentType, ContextType>;
  source?: Resolver<ResolversTypes['OutputSource'], ParentType, ContextType>;
  sourceImage?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType>;
  sourceOutput?: Resolver<Maybe<ResolversTypes['Output']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['OutputStatus'], ParentType, ContextType>;
  thumbnailUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  traits?: Resolver<ReadonlyArray<ResolversTypes['Trait']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type OutputConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OutputConnection'] = ResolversParentTypes['OutputConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['OutputEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Output']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OutputCountsResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OutputCounts'] = ResolversParentTypes['OutputCounts']> = {
  completed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  failed?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  hidden?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  pending?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  processing?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type OutputEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OutputEdge'] = ResolversParentTypes['OutputEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Output'], ParentType, ContextType>;
};

export type OutputPayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['OutputPayload'] = ResolversParentTypes['OutputPayload']> = {
  output?: Resolver<Maybe<ResolversTypes['Output']>, ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PublishedDeckResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PublishedDeck'] = ResolversParentTypes['PublishedDeck']> = {
  cover?: Resolver<Maybe<ResolversTypes['PublishedOutput']>, ParentType, ContextType>;
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  outputs?: Resolver<Maybe<ResolversTypes['PublishedOutputConnection']>, ParentType, ContextType, RequireFields<PublishedDeckOutputsArgs, 'first'>>;
  publishedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type PublishedOutputResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PublishedOutput'] = ResolversParentTypes['PublishedOutput']> = {
  height?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  mimeType?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  playbackUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  thumbnailUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  width?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type PublishedOutputConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PublishedOutputConnection'] = ResolversParentTypes['PublishedOutputConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['PublishedOutputEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['PublishedOutput']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type PublishedOutputEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['PublishedOutputEdge'] = ResolversParentTypes['PublishedOutputEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['PublishedOutput'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  collection?: Resolver<Maybe<ResolversTypes['Collection']>, ParentType, ContextType, RequireFields<QueryCollectionArgs, 'id'>>;
  collections?: Resolver<Maybe<ResolversTypes['CollectionConnection']>, ParentType, ContextType, RequireFields<QueryCollectionsArgs, 'first'>>;
  deck?: Resolver<Maybe<ResolversTypes['Deck']>, ParentType, ContextType, RequireFields<QueryDeckArgs, 'id'>>;
  decks?: Resolver<Maybe<ResolversTypes['DeckConnection']>, ParentType, ContextType, RequireFields<QueryDecksArgs, 'first' | 'isArchived'>>;
  developCollections?: Resolver<Maybe<ResolversTypes['CollectionConnection']>, ParentType, ContextType, RequireFields<QueryDevelopCollectionsArgs, 'first'>>;
  file?: Resolver<Maybe<ResolversTypes['File']>, ParentType, ContextType, RequireFields<QueryFileArgs, 'id'>>;
  files?: Resolver<Maybe<ResolversTypes['FileConnection']>, ParentType, ContextType, RequireFields<QueryFilesArgs, 'first'>>;
  image?: Resolver<Maybe<ResolversTypes['Image']>, ParentType, ContextType, RequireFields<QueryImageArgs, 'id'>>;
  images?: Resolver<Maybe<ResolversTypes['ImageConnection']>, ParentType, ContextType, RequireFields<QueryImagesArgs, 'first' | 'includeTemporary'>>;
  kiosk?: Resolver<Maybe<ResolversTypes['Kiosk']>, ParentType, ContextType, RequireFields<QueryKioskArgs, 'id'>>;
  kioskImage?: Resolver<Maybe<ResolversTypes['KioskImage']>, ParentType, ContextType, RequireFields<QueryKioskImageArgs, 'id' | 'kioskId'>>;
  kioskSettings?: Resolver<Maybe<ResolversTypes['KioskSettings']>, ParentType, ContextType>;
  kioskStyling?: Resolver<Maybe<ResolversTypes['KioskStyling']>, ParentType, ContextType, RequireFields<QueryKioskStylingArgs, 'id' | 'kioskId'>>;
  output?: Resolver<Maybe<ResolversTypes['Output']>, ParentType, ContextType, RequireFields<QueryOutputArgs, 'id'>>;
  outputs?: Resolver<Maybe<ResolversTypes['OutputConnection']>, ParentType, ContextType, RequireFields<QueryOutputsArgs, 'first'>>;
  publishedDeck?: Resolver<Maybe<ResolversTypes['PublishedDeck']>, ParentType, ContextType, RequireFields<QueryPublishedDeckArgs, 'id'>>;
  styles?: Resolver<Maybe<ResolversTypes['StyleConnection']>, ParentType, ContextType, RequireFields<QueryStylesArgs, 'first' | 'includeDisabled'>>;
};

export type SampleAllowanceResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SampleAllowance'] = ResolversParentTypes['SampleAllowance']> = {
  freeLeft?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  freeLimit?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  paidCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type SocialIdentityResolvers<ContextType = Context, ParentType extends ResolversParentTypes['SocialIdentity'] = ResolversParentTypes['SocialIdentity']> = {
  accountId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  platform?: Resolver<ResolversTypes['SocialPlatform'], ParentType, ContextType>;
};

export type StyleResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Style'] = ResolversParentTypes['Style']> = {
  description?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isEnabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  parameters?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  previewUrl?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  price?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  workflowName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type StyleConnectionResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StyleConnection'] = ResolversParentTypes['StyleConnection']> = {
  edges?: Resolver<ReadonlyArray<ResolversTypes['StyleEdge']>, ParentType, ContextType>;
  nodes?: Resolver<ReadonlyArray<ResolversTypes['Style']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StyleEdgeResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StyleEdge'] = ResolversParentTypes['StyleEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Style'], ParentType, ContextType>;
};

export type StylePayloadResolvers<ContextType = Context, ParentType extends ResolversParentTypes['StylePayload'] = ResolversParentTypes['StylePayload']> = {
  style?: Resolver<Maybe<ResolversTypes['Style']>, ParentType, ContextType>;
};

export type TraitResolvers<ContextType = Context, ParentType extends ResolversParentTypes['Trait'] = ResolversParentTypes['Trait']> = {
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  value?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
};

export type UserResolvers<ContextType = Context, ParentType extends ResolversParentTypes['User'] = ResolversParentTypes['User']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type UserErrorResolvers<ContextType = Context, ParentType extends ResolversParentTypes['UserError'] = ResolversParentTypes['UserError']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  field?: Resolver<Maybe<ReadonlyArray<ResolversTypes['String']>>, ParentType, ContextType>;
  message?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type Resolvers<ContextType = Context> = {
  CalendarDate?: GraphQLScalarType;
  Collection?: CollectionResolvers<ContextType>;
  CollectionConnection?: CollectionConnectionResolvers<ContextType>;
  CollectionEdge?: CollectionEdgeResolvers<ContextType>;
  CollectionPayload?: CollectionPayloadResolvers<ContextType>;
  CollectionSamplesPayload?: CollectionSamplesPayloadResolvers<ContextType>;
  CollectionVariable?: CollectionVariableResolvers<ContextType>;
  CustodyClaimPayload?: CustodyClaimPayloadResolvers<ContextType>;
  CustodyTokenPayload?: CustodyTokenPayloadResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Deck?: DeckResolvers<ContextType>;
  DeckConnection?: DeckConnectionResolvers<ContextType>;
  DeckEdge?: DeckEdgeResolvers<ContextType>;
  DeckPayload?: DeckPayloadResolvers<ContextType>;
  DeletionPayload?: DeletionPayloadResolvers<ContextType>;
  File?: FileResolvers<ContextType>;
  FileConnection?: FileConnectionResolvers<ContextType>;
  FileEdge?: FileEdgeResolvers<ContextType>;
  FilePayload?: FilePayloadResolvers<ContextType>;
  FileUploadPayload?: FileUploadPayloadResolvers<ContextType>;
  Image?: ImageResolvers<ContextType>;
  ImageConnection?: ImageConnectionResolvers<ContextType>;
  ImageEdge?: ImageEdgeResolvers<ContextType>;
  ImageJobPayload?: ImageJobPayloadResolvers<ContextType>;
  ImagePayload?: ImagePayloadResolvers<ContextType>;
  ImageStyleApplyBatchPayload?: ImageStyleApplyBatchPayloadResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Job?: JobResolvers<ContextType>;
  Kiosk?: KioskResolvers<ContextType>;
  KioskImage?: KioskImageResolvers<ContextType>;
  KioskImageConnection?: KioskImageConnectionResolvers<ContextType>;
  KioskImageEdge?: KioskImageEdgeResolvers<ContextType>;
  KioskSettings?: KioskSettingsResolvers<ContextType>;
  KioskSettingsPayload?: KioskSettingsPayloadResolvers<ContextType>;
  KioskStyling?: KioskStylingResolvers<ContextType>;
  KioskStylingPayload?: KioskStylingPayloadResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Output?: OutputResolvers<ContextType>;
  OutputConnection?: OutputConnectionResolvers<ContextType>;
  OutputCounts?: OutputCountsResolvers<ContextType>;
  OutputEdge?: OutputEdgeResolvers<ContextType>;
  OutputPayload?: OutputPayloadResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  PublishedDeck?: PublishedDeckResolvers<ContextType>;
  PublishedOutput?: PublishedOutputResolvers<ContextType>;
  PublishedOutputConnection?: PublishedOutputConnectionResolvers<ContextType>;
  PublishedOutputEdge?: PublishedOutputEdgeResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  SampleAllowance?: SampleAllowanceResolvers<ContextType>;
  SocialIdentity?: SocialIdentityResolvers<ContextType>;
  Style?: StyleResolvers<ContextType>;
  StyleConnection?: StyleConnectionResolvers<ContextType>;
  StyleEdge?: StyleEdgeResolvers<ContextType>;
  StylePayload?: StylePayloadResolvers<ContextType>;
  Trait?: TraitResolvers<ContextType>;
  User?: UserResolvers<ContextType>;
  UserError?: UserErrorResolvers<ContextType>;
};

