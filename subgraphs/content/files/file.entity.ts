import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';

@Entity({ schema: 'content', name: 'files' })
export class UploadedFile extends TenantRow {
  @Column('uuid') userId!: string;
  /** What it takes of the storage quota. */
  @Column('bigint') bytes!: number;
  /** Where the client puts it. That stays writable, so what is kept is a checked copy. */
  @Column('text') uploadKey!: string | null;
  @Column('jsonb') file!: StoredFile | null;
  @Column('text') relationType!: string | null;
  @Column('timestamptz') expiresAt!: Date | null;
}
