import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { Json, JsonObject } from '../../../platform/json.js';
import type { Chain, CollectionVariableKind, MediaKind } from '../resolver-types.generated.js';

export interface CollectionVariable {
  name: string;
  mapping: string;
  kind: CollectionVariableKind;
  options: Json[];
  defaultValue: Json;
}

@Entity({ schema: 'content', name: 'collections' })
export class Collection extends Row {
  /** Null for a global one. */
  @Column('uuid') tenantId!: string | null;
  @Column('uuid') userId!: string | null;
  @Column('text') heldFor!: string | null;
  @Column('text') title!: string;
  @Column('text') description!: string;
  @Column('text') coverKey!: string | null;
  @Column('integer') price!: number | null;
  @Column('integer') editions!: number | null;
  @Column('text') chain!: Chain | null;
  @Column('text') projectId!: string | null;
  @Column('text') workflow!: string;
  @Column('jsonb') variables!: CollectionVariable[];
  @Column('jsonb') parameters!: JsonObject;
  @Column('text') inputType!: MediaKind | null;
}
