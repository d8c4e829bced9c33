import { IsNull } from 'typeorm';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import { requireMember, type Member } from '../../../platform/access/principal.js';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import { randomToken, sha256 } from '../../../platform/secrets.js';
import { tenantSettings } from '../settings.js';
import { Membership, Tenant } from '../tenants/tenant.entities.js';
import { User } from '../users/user.entity.js';
import { signAccessToken } from './access-tokens.js';
import { RefreshToken, Session } from './session.entities.js';

export interface SignedIn {
  accessToken: string;
  expiresAt: Date;
  refreshToken: string;
  tenant: Tenant;
  user: User;
}

/** For what would let a leaked key outlive its own revocation, such as making another. */
export function requireSignedInUser(ctx: Context): Member {
  const member = requireMember(ctx);
  if (member.credential.type === 'session') return member;
  throw new Refusal('FORBIDDEN', 'This needs a signed-in user, not an API key.');
}

export function sessionExpiry(ctx: Context): Date {
  return secondsAfter(ctx.clock.now(), tenantSettings(ctx).ATELIER_SESSION_DAYS * 86_400);
}

export async function startSession(tx: Transaction, tenant: Tenant, user: User): Promise<SignedIn> {
  const session = await insertRow(tx, Session, {
    tenantId: tenant.id,
    userId: user.id,
    expiresAt: sessionExpiry(tx),
    revokedAt: null,
  });
  return { ...(await issueTokens(tx, session)), tenant, user };
}

async function issueTokens(tx: Transaction, session: Session) {
  const refreshToken = randomToken('atl_rt_');
  const { tenantId, id: sessionId } = session;
  await insertRow(tx, RefreshToken, {
    tenantId,
    sessionId,
    hash: sha256(refreshToken),
    usedAt: null,
  });
  return { ...(await signAccessToken(tx, session)), refreshToken };
}

function invalidRefreshToken(): UserError {
  return new UserError('INVALID_REFRESH_TOKEN', 'The session has ended. Sign in again.', {
    field: ['input', 'refreshToken'],
  });
}

export async function refreshSession(ctx: Context, refreshToken: string): Promise<SignedIn> {
  // It returns null instead of throwing, because revoking a stolen token's family must commit.
  const signedIn = await transaction(ctx, async (tx) => {
    const { db, clock } = tx;
    const token = await db.findOneBy(RefreshToken, { hash: sha256(refreshToken) });
    const session = token && (await lockSession(tx, token.sessionId));
    if (!session || session.revokedAt || session.expiresAt <= clock.now()) return null;

    const { tenantId, userId } = session;
    const unused = { id: token.id, usedAt: IsNull() };
    const { affected } = await db.update(RefreshToken, unused, { usedAt: clock.now() });
    if (!affected || !(await db.existsBy(Membership, { tenantId, userId }))) {
      await revoke(tx, session);
      return null;
    }
    await db.update(Session, session.id, { expiresAt: sessionExpiry(tx) });
    return {
      ...(await issueTokens(tx, session)),
      tenant: await db.findOneByOrFail(Tenant, { id: tenantId }),
      user: await db.findOneByOrFail(User, { id: userId }),
    };
  });
  if (!signedIn) throw invalidRefreshToken();
  return signedIn;
}

/** Ends the session of a refresh token or, with none, the caller's own. Gives when it ended. */
export function revokeSession(ctx: Context, refreshToken?: string | null): Promise<Date> {
  return transaction(ctx, async (tx) => {
    const id =
      refreshToken == null
        ? requireSignedInUser(tx).credential.id
        : (await tx.db.findOneBy(RefreshToken, { hash: sha256(refreshToken) }))?.sessionId;
    const session = id === undefined ? null : await lockSession(tx, id);
    if (!session) throw invalidRefreshToken();
    return session.revokedAt ?? revoke(tx, session);
  });
}

function lockSession({ db }: Transaction, id: string): Promise<Session | null> {
  return db.findOne(Session, { where: { id }, lock: { mode: 'for_no_key_update' } });
}

async function revoke(tx: Transaction, session: Session): Promise<Date> {
  const revokedAt = tx.clock.now();
  await tx.db.update(Session, session.id, { revokedAt });
  announceAccessChange(tx, session.userId);
  return revokedAt;
}
