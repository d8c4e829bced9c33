import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { WebhookDeliveryStatus } from '../resolver-types.generated.js';

@Entity({ schema: 'tenants', name: 'webhook_endpoints' })
export class WebhookEndpoint extends TenantRow {
  @Column('text') url!: string;
  /** Empty for all. */
  @Column('text', { array: true }) eventTypes!: string[];
  @Column('boolean') isEnabled!: boolean;
  @Column('text') sealedSecret!: string;
}

@Entity({ schema: 'tenants', name: 'webhook_deliveries' })
export class WebhookDelivery extends TenantRow {
  @Column('uuid') endpointId!: string;
  @Column('text') eventType!: string;
  /** As text, since a signature covers its exact bytes. */
  @Column('text') body!: string;
  @Column('text') status!: WebhookDeliveryStatus;
  @Column('integer') attempts!: number;
  @Column('integer') responseStatus!: number | null;
  @Column('text') error!: string | null;
}
