import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { Json } from '../../../platform/json.js';
import type { WorkflowType } from '../resolver-types.generated.js';
import type { Variable } from './variables.js';

export interface StepDefinition {
  name: string;
  connector: string;
  input: Json;
  needs: string[];
  isOutput: boolean;
  timeoutSeconds: number | null;
}

@Entity({ schema: 'jobs', name: 'workflows' })
export class Workflow extends Row {
  /** Null for the operator's, which every tenant may run. */
  @Column('uuid') tenantId!: string | null;
  @Column('text') name!: string;
  @Column('text') label!: string;
  @Column('text') description!: string;
  @Column('text') type!: WorkflowType;
  @Column('text') outputMimeType!: string | null;
  @Column('boolean') isDisplayed!: boolean;
  @Column('integer') displayOrder!: number;
  /** Those that its author listed. Its graphs may name more. */
  @Column('text', { array: true }) models!: string[];
  @Column('text', { array: true }) customNodes!: string[];
  @Column('boolean') needsProviderKeys!: boolean;
  /** Set by the operator. Null for the sum of its connectors' prices. */
  @Column('integer') price!: number | null;
  @Column('integer') version!: number;
  @Column('jsonb') variables!: Variable[];
  /** Each after those that it needs. */
  @Column('jsonb') steps!: StepDefinition[];
  @Column('timestamptz') archivedAt!: Date | null;
}
