import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { JsonObject } from '../../../platform/json.js';

/** A workflow and the variables to run it with. */
@Entity({ schema: 'content', name: 'styles' })
export class Style extends Row {
  /** Set on the styles that ship with Atelier. */
  @Column('text') key!: string | null;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text') workflow!: string;
  @Column('jsonb') variables!: JsonObject;
  @Column('integer') position!: number;
}
