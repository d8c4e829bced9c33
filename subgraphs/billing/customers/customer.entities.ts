import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { Address, PaymentProviderName, TaxId } from '../resolver-types.generated.js';

/** A tenant, as one provider knows it. */
@Entity({ schema: 'billing', name: 'customers' })
export class Customer extends TenantRow {
  @Column('text') provider!: PaymentProviderName;
  @Column('text') externalId!: string;
}

@Entity({ schema: 'billing', name: 'details' })
export class StoredDetails extends TenantRow {
  @Column('text') name!: string | null;
  @Column('text') email!: string | null;
  @Column('jsonb') address!: Address | null;
  @Column('jsonb') taxIds!: readonly TaxId[];
  @Column('boolean') isTaxExempt!: boolean;
}
