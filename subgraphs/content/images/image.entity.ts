import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';

@Entity({ schema: 'content', name: 'images' })
export class Image extends TenantRow {
  /** Null for a visitor of the kiosk. */
  @Column('uuid') userId!: string | null;
  /** A styled image shares its id and its file with its output. */
  @Column('jsonb') file!: StoredFile;
  @Column('text') thumbnailKey!: string | null;
  @Column('boolean') isPublic!: boolean;
  @Column('uuid') originalId!: string | null;
  @Column('uuid') styleId!: string | null;
  /** Null once it is kept. */
  @Column('timestamptz') expiresAt!: Date | null;
}
