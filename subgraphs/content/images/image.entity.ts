import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';

@Entity({ schema: 'content', name: 'images' })
export class Image extends TenantRow {
  @Column('uuid') userId!: string | null;
  @Column('jsonb') file!: Required<StoredFile>;
}
