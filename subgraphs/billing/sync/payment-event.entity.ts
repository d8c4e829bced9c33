import { Column, Entity } from 'typeorm';
import { Row } from '../../../platform/database/rows.js';
import type { Lookup } from '../providers/facts.js';
import type { PaymentEventStatus, PaymentProviderName } from '../resolver-types.generated.js';

/** Only what says where to look is kept, so the inbox holds no personal data. */
@Entity({ schema: 'billing', name: 'payment_events' })
export class PaymentEvent extends Row {
  @Column('text') provider!: PaymentProviderName;
  @Column('text') externalId!: string;
  @Column('text') type!: string;
  @Column('jsonb') subject!: Lookup | null;
  @Column('text') status!: PaymentEventStatus;
  @Column('text') error!: string | null;
}
