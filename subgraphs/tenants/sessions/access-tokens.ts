import { errors, jwtVerify, SignJWT } from 'jose';
import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { Refusal } from '../../../platform/errors.js';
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

export async function verifyAccessToken(ctx: Context, token: string): Promise<Claims> {
  try {
    const options = { algorithms: ['HS256'], currentDate: ctx.clock.now() };
    return (await jwtVerify<Claims>(token, ctx.secrets.key(PURPOSE), options)).payload;
  } catch (error) {
    const problem = error instanceof errors.JWTExpired ? 'has expired' : 'is not valid';
    throw new Refusal('UNAUTHENTICATED', `The access token ${problem}.`);
  }
}
