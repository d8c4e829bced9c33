import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { OutputSource, OutputStatus } from '../resolver-types.generated.js';

/** Writers lock the job and the wallet, then the output, then its deck. */
@Entity({ schema: 'content', name: 'outputs' })
export class Output extends TenantRow {
  @Column('uuid') userId!: string | null;
  @Column('text') heldFor!: string | null;
  /** It follows its job even while it is hidden, so hiding is kept apart. */
  @Column('text') status!: Exclude<OutputStatus, 'HIDDEN'>;
  @Column('text') source!: OutputSource;
  /** What it counts against. Allowances are counted from these rows, so a failure gives them back. */
  @Column('text') purpose!: 'ORDINARY' | 'EDITION' | 'FREE_SAMPLE' | 'PAID_SAMPLE' | 'KIOSK';
  /** The credits that were held for it. */
  @Column('integer') price!: number;
  /** Null for work that is done elsewhere. */
  @Column('uuid') jobId!: string | null;
  @Column('uuid') collectionId!: string | null;
  @Column('uuid') deckId!: string | null;
  @Column('integer') position!: number | null;
  @Column('uuid') sourceImageId!: string | null;
  @Column('uuid') sourceOutputId!: string | null;
  /** If it is set, the completed output is also an image, with the same id and the same file. */
  @Column('uuid') styleId!: string | null;
  @Column('jsonb') inputMetadata!: unknown;
  @Column('jsonb') outputMetadata!: unknown;
  @Column('jsonb') traits!: { name: string; value: unknown }[];
  @Column('jsonb') file!: StoredFile | null;
  @Column('text') thumbnailKey!: string | null;
  @Column('text') muxAssetId!: string | null;
  @Column('text') playbackId!: string | null;
  @Column('text') failureMessage!: string | null;
  @Column('timestamptz') hiddenAt!: Date | null;
  /** When its file was removed. */
  @Column('timestamptz') deletedAt!: Date | null;
}
