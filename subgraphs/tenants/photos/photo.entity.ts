import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { PhotoStatus } from '../resolver-types.generated.js';

@Entity({ schema: 'tenants', name: 'photos' })
export class Photo extends TenantRow {
  @Column('uuid') eventId!: string;
  @Column('uuid') userId!: string;
  @Column('text') caption!: string;
  @Column('jsonb') file!: Required<StoredFile>;
  @Column('text') thumbnailKey!: string;
  @Column('text') status!: PhotoStatus;
  @Column('text') rejectionReason!: string | null;
  @Column('integer') version!: number;
}

/** A place that is held for a photo, under the id that the photo will have. */
@Entity({ schema: 'tenants', name: 'photo_uploads' })
export class PhotoUpload extends TenantRow {
  @Column('uuid') eventId!: string;
  @Column('uuid') userId!: string;
  @Column('text') caption!: string;
  @Column('timestamptz') expiresAt!: Date;
}
