import { Column, Entity } from 'typeorm';
import { TenantRow } from '../../../platform/database/rows.js';

/** One sign-in, and the family of tokens that descends from it. */
@Entity({ schema: 'tenants', name: 'sessions' })
export class Session extends TenantRow {
  @Column('uuid') userId!: string;
  /** Both are set if it began with an OAuth authorization. */
  @Column('uuid') oauthClientId?: string | null;
  @Column('text') grantId?: string | null;
  /** Each refresh moves it on. */
  @Column('timestamptz') expiresAt!: Date;
  @Column('timestamptz') revokedAt!: Date | null;
}

/** Used tokens are kept, because seeing one again means that it was stolen. */
@Entity({ schema: 'tenants', name: 'refresh_tokens' })
export class RefreshToken extends TenantRow {
  @Column('uuid') sessionId!: string;
  @Column('text') hash!: string;
  @Column('timestamptz') usedAt!: Date | null;
}
