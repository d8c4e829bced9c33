import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { JsonObject } from '../../../platform/json.js';

/** A workflow and the values to run it with. */
@Entity({ schema: 'content', name: 'styles' })
export class Style extends Row {
  /** Null for the operator's, which every tenant may apply. */
  @Column('uuid') tenantId!: string | null;
  /** Set on the styles that ship with Atelier. */
  @Column('text') key!: string | null;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text') searchText!: string;
  @Column('text') workflow!: string;
  @Column('jsonb') parameters!: JsonObject;
  @Column('text') previewKey!: string | null;
  @Column('boolean') isEnabled!: boolean;
  @Column('integer') position!: number;
}
