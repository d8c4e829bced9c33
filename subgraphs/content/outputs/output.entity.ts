import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { OutputStatus } from '../resolver-types.generated.js';

@Entity({ schema: 'content', name: 'outputs' })
export class Output extends TenantRow {
  @Column('uuid') userId!: string | null;
  @Column('uuid') jobId!: string;
  @Column('uuid') sourceImageId!: string | null;
  @Column('text') status!: OutputStatus;
  @Column('jsonb') file!: StoredFile | null;
}
