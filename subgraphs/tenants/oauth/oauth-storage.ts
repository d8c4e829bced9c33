import { errors, type Adapter, type AdapterPayload } from 'oidc-provider';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { isId } from '../../../platform/ids.js';
import { sha256 } from '../../../platform/secrets.js';
import { Session } from '../sessions/session.entities.js';
import { OauthClient } from './oauth-client.entity.js';
import { metadataOf } from './oauth-clients.js';

const PURPOSE = 'oauth record';

/** oidc-provider's storage. A record's id is often a token, so it is hashed, and its payload is sealed. */
export class OauthStorage implements Adapter {
  constructor(
    private readonly ctx: Context,
    private readonly model: string,
  ) {}

  async upsert(id: string, payload: AdapterPayload, expiresIn?: number): Promise<void> {
    const { ctx } = this;
    const { grantId = null, uid = null, scope = null } = payload;
    const expiresAt = expiresIn ? secondsAfter(ctx.clock.now(), expiresIn) : null;
    await query(
      ctx,
      sql`INSERT INTO tenants.oauth_records (model, hash, sealed_payload, grant_id, uid, scope, expires_at)
          VALUES (${this.model}, ${sha256(id)}, ${ctx.secrets.seal(PURPOSE, JSON.stringify(payload))}, ${grantId}, ${uid}, ${scope}, ${expiresAt})
          ON CONFLICT (model, hash) DO UPDATE SET sealed_payload = excluded.sealed_payload, uid = excluded.uid, expires_at = excluded.expires_at`,
    );
    if (this.model === 'RefreshToken' && grantId && expiresAt)
      await ctx.db.update(Session, { grantId }, { expiresAt });
  }

  async find(id: string): Promise<AdapterPayload | undefined> {
    if (this.model !== 'Client') return this.#findWhere(sql`hash = ${sha256(id)}`);
    const client = isId(id) && (await this.ctx.db.findOneBy(OauthClient, { id }));
    return client ? metadataOf(this.ctx, client) : undefined;
  }

  findByUid(uid: string): Promise<AdapterPayload | undefined> {
    return this.#findWhere(sql`uid = ${uid}`);
  }

  /** For the device flow, which is off. */
  findByUserCode(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  /** The provider reads and then consumes. Of two requests that both read it unused, one must lose. */
  async consume(id: string): Promise<void> {
    const [first] = await query(
      this.ctx,
      sql`UPDATE tenants.oauth_records SET consumed_at = now() WHERE ${this.#named(id)} AND consumed_at IS NULL RETURNING hash`,
    );
    if (first) return;
    const { grantId } = (await this.find(id)) ?? {};
    if (grantId) await this.revokeByGrantId(grantId);
    throw new errors.InvalidGrant('it was already used');
  }

  async destroy(id: string): Promise<void> {
    const [gone] = await query<{ grantId: string | null }>(
      this.ctx,
      sql`DELETE FROM tenants.oauth_records WHERE ${this.#named(id)} RETURNING grant_id`,
    );
    const session =
      this.model === 'AccessToken' &&
      gone?.grantId &&
      (await this.ctx.db.findOneBy(Session, { grantId: gone.grantId }));
    if (session) announceAccessChange(this.ctx, session.userId);
  }

  async revokeByGrantId(grantId: string): Promise<void> {
    const [ended] = await query<Session>(
      this.ctx,
      sql`UPDATE tenants.sessions SET revoked_at = ${this.ctx.clock.now()} WHERE grant_id = ${grantId} AND revoked_at IS NULL RETURNING user_id`,
    );
    if (ended) announceAccessChange(this.ctx, ended.userId);
  }

  #named(id: string): Sql {
    return sql`model = ${this.model} AND hash = ${sha256(id)}`;
  }

  async #findWhere(condition: Sql): Promise<AdapterPayload | undefined> {
    const [record] = await query<{ sealedPayload: string; consumedAt: Date | null }>(
      this.ctx,
      sql`SELECT sealed_payload, consumed_at FROM tenants.oauth_records WHERE model = ${this.model} AND ${condition}`,
    );
    if (!record) return undefined;
    const payload = JSON.parse(
      this.ctx.secrets.unseal(PURPOSE, record.sealedPayload),
    ) as AdapterPayload;
    return record.consumedAt
      ? { ...payload, consumed: Math.floor(record.consumedAt.getTime() / 1000) }
      : payload;
  }
}
