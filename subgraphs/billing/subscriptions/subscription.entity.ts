import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';
import type { SubscriptionState } from '../providers/facts.js';
import type { Discount } from '../providers/provider.js';
import type { PaymentProviderName, PlanSubscriptionStatus } from '../resolver-types.generated.js';

/** What we need to bill a subscription ourselves, for a provider that only charges. */
export interface Mandate {
  id: string | null;
  /** Periods are counted from here, so that 31 January leads to 28 February and then 31 March. */
  anchor: number;
  /** Money from downgrades, which later charges use first. */
  carried: number;
  discount: Discount | null;
  /** What this period cost for each millisecond, as a fraction, after its coupon. */
  paid: { amount: number; forMs: number };
  /** The end of the last period that was paid for. */
  paidUntil: number;
}

@Entity({ schema: 'billing', name: 'subscriptions' })
export class PlanSubscription extends TenantRow {
  /** The tenant, or one of its resources. */
  @Column('uuid') subjectId!: string;
  @Column('text') name!: string;
  @Column('text') provider!: PaymentProviderName;
  @Column('text') externalId!: string;
  @Column('uuid') planId!: string;
  @Column('uuid') priceId!: string;
  @Column('integer') quantity!: number;
  /** What its provider says. */
  @Column('text') state!: SubscriptionState;
  /** What that meant when it was last refreshed, given the time and the plan's grace. */
  @Column('text') status!: PlanSubscriptionStatus;
  @Column('timestamptz') startedAt!: Date;
  @Column('timestamptz') periodStartsAt!: Date;
  @Column('timestamptz') periodEndsAt!: Date;
  @Column('timestamptz') trialEndsAt!: Date | null;
  /** Extra days are a trial too, to a provider, but grant no credits and use up no trial. */
  @Column('boolean') beganAsTrial!: boolean;
  @Column('timestamptz') cancelAt!: Date | null;
  @Column('timestamptz') endedAt!: Date | null;
  @Column('uuid') scheduledPriceId!: string | null;
  /** Null while nothing is set to end it. Entitlements are read against this, so they end on time. */
  @Column('timestamptz') entitledUntil!: Date | null;
  /** When it next needs refreshing. */
  @Column('timestamptz') dueAt!: Date | null;
  @Column('jsonb') mandate!: Mandate | null;
  @Column('bigint') ticket!: number;
}
