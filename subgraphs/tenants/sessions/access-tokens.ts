import { errors, jwtVerify, SignJWT } from 'jose';
import { LRUCache } from 'lru-cache';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { Refusal } from '../../../platform/errors.js';
import { perEnvironment } from '../../../platform/settings.js';
import { tenantSettings } from '../settings.js';
import type { Session } from './session.entities.js';

const PURPOSE = 'access token';

interface Claims {
  sub: string;
  tenant_id: string;
  sid: string;
  exp: number;
}

/** The token names a session and no rights: those are read on each request, so changes apply at once. */
export async function signAccessToken(
  ctx: Context,
  session: Session,
): Promise<{ accessToken: string; expiresAt: Date }> {
  const now = ctx.clock.now();
  const lifetime = tenantSettings(ctx).ATELIER_ACCESS_TOKEN_SECONDS;
  const exp = Math.floor(secondsAfter(now, lifetime).getTime() / 1000);
  const claims: Claims = { sub: session.userId, tenant_id: session.tenantId, sid: session.id, exp };
  const accessToken = await new SignJWT({ ...claims })
    .setProtectedHeader({ alg: 'HS256' })
    .setIssuedAt(now)
    .sign(ctx.secrets.key(PURPOSE));
  return { accessToken, expiresAt: new Date(exp * 1000) };
}

/** Checking a signature takes longer than the query that follows it, and one token comes many times. */
const verifiedBy = perEnvironment(() => new LRUCache<string, Claims>({ max: 10_000 }));

export async function verifyAccessToken(ctx: Context, token: string): Promise<Claims> {
  const verified = verifiedBy(ctx);
  const known = verified.get(token);
  if (known && known.exp * 1000 > ctx.clock.now().getTime()) return known;
  try {
    const options = { algorithms: ['HS256'], currentDate: ctx.clock.now() };
    const { payload } = await jwtVerify<Claims>(token, ctx.secrets.key(PURPOSE), options);
    verified.set(token, payload);
    return payload;
  } catch (error) {
    const problem = error instanceof errors.JWTExpired ? 'has expired' : 'is not valid';
    throw new Refusal('UNAUTHENTICATED', `The access token ${problem}.`);
  }
}
