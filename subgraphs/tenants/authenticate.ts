import type { Authenticator, Credentials } from '../../platform/access/authenticator.js';
import { operatorKey } from '../../platform/access/operator-key.js';
import {
  isAtLeast,
  OPERATOR,
  SCOPES,
  type Member,
  type Role,
} from '../../platform/access/principal.js';
import type { Context } from '../../platform/context.js';
import { pooledLoader } from '../../platform/database/pooled-loader.js';
import { query, sql } from '../../platform/database/sql.js';
import { Refusal } from '../../platform/errors.js';
import { isId } from '../../platform/ids.js';
import { isSameSecret, sha256 } from '../../platform/secrets.js';
import { API_KEY_PREFIX, type ApiKey } from './api-keys/api-key.entity.js';
import { verifyAccessToken } from './sessions/access-tokens.js';
import { Membership } from './tenants/tenant.entities.js';

/** Read for each request, with no cache, so that a revocation applies at once. */
export const authenticate: Authenticator = async (ctx, credentials) => {
  const { token, onBehalfOf } = credentials;
  const isOperator = isSameSecret(operatorKey(ctx), token);
  if (!isOperator && token.startsWith(API_KEY_PREFIX)) return memberByKey(ctx, credentials);

  const principal = isOperator
    ? OPERATOR
    : await (token.includes('.') ? memberByAccessToken : memberByOauthToken)(ctx, token);
  if (onBehalfOf !== undefined) throw notAServiceKey();
  return principal;
};

const notAServiceKey = () => new Refusal('FORBIDDEN', 'Only a service key may send user_id.');
const lesserOf = (a: Role, b: Role) => (isAtLeast(a, b) ? b : a);

/** A session's id comes only from a token that we signed. */
const memberOfSession = pooledLoader({
  fetch: (source, ids) =>
    query<Pick<Member, 'tenantId' | 'userId' | 'role'> & { id: string }>(
      source,
      sql`SELECT sessions.id, tenant_id, user_id, role
          FROM tenants.sessions JOIN tenants.memberships USING (tenant_id, user_id)
          WHERE sessions.id = ANY(${ids}) AND revoked_at IS NULL`,
    ),
  idOf: ({ id }) => id,
  isVisible: () => true,
});

async function memberByAccessToken(ctx: Context, token: string): Promise<Member> {
  const { sid, exp } = await verifyAccessToken(ctx, token);
  const [member] = await memberOfSession(ctx, sid);
  if (!member) throw new Refusal('UNAUTHENTICATED', 'The session has ended. Sign in again.');
  const credential = { type: 'session', id: sid } as const;
  const { tenantId, userId, role } = member;
  return {
    kind: 'member',
    tenantId,
    userId,
    role,
    scopes: SCOPES,
    credential,
    expiresAt: exp * 1000,
  };
}

/** Unlike ours, OAuth's access tokens are opaque. Their grant is a session like any other. */
async function memberByOauthToken(ctx: Context, token: string): Promise<Member> {
  const [found] = await query<
    Pick<Member, 'tenantId' | 'userId' | 'role'> & {
      id: string;
      scope: string | null;
      expiresAt: Date;
    }
  >(
    ctx,
    sql`SELECT sessions.id, tenant_id, user_id, role, scope, oauth_records.expires_at
        FROM tenants.oauth_records JOIN tenants.sessions USING (grant_id) JOIN tenants.memberships USING (tenant_id, user_id)
        WHERE model = 'AccessToken' AND hash = ${sha256(token)} AND revoked_at IS NULL AND oauth_records.expires_at > ${ctx.clock.now()}`,
  );
  if (!found)
    throw new Refusal('UNAUTHENTICATED', 'The access token is not valid, or has expired.');
  const { id, scope, expiresAt, ...member } = found;
  const scopes = SCOPES.filter((name) => scope?.split(' ').includes(name));
  return {
    kind: 'member',
    ...member,
    scopes,
    credential: { type: 'session', id },
    expiresAt: expiresAt.getTime(),
  };
}

async function memberByKey(ctx: Context, { token, onBehalfOf }: Credentials): Promise<Member> {
  const [key] = await query<ApiKey & { creatorRole: Role }>(
    ctx,
    sql`SELECT api_keys.*, memberships.role AS creator_role
        FROM tenants.api_keys JOIN tenants.memberships USING (tenant_id, user_id)
        WHERE hash = ${sha256(token)} AND revoked_at IS NULL`,
  );
  if (!key) throw new Refusal('UNAUTHENTICATED', 'The API key is not valid, or was revoked.');

  const { id, tenantId, userId, scopes } = key;
  const role = lesserOf(key.role, key.creatorRole);
  const credential = { type: key.isServiceKey ? 'serviceKey' : 'apiKey', id } as const;
  const member: Member = { kind: 'member', tenantId, userId, role, scopes, credential };
  if (onBehalfOf === undefined) return member;

  if (!key.isServiceKey) throw notAServiceKey();
  const other =
    isId(onBehalfOf) && (await ctx.db.findOneBy(Membership, { tenantId, userId: onBehalfOf }));
  if (!other) throw new Refusal('FORBIDDEN', 'user_id names no member of this tenant.');
  return { ...member, userId: other.userId, role: lesserOf(role, other.role) };
}
