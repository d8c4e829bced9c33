import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { errorCode, notFound, UserError } from '../../../platform/errors.js';
import { tenantSettings } from '../settings.js';
import { foundTenant, requireOpenRegistration } from '../tenants/tenants.js';
import { takeOver } from '../users/account-recovery.js';
import { emailAddress } from '../users/email.js';
import { User } from '../users/user.entity.js';
import { createUser } from '../users/users.js';
import * as client from 'openid-client';

const failed = (message: string) => new UserError('SIGN_IN_FAILED', message);

function discover(ctx: Context): Promise<client.Configuration> {
  const {
    ATELIER_OIDC_ISSUER: issuer,
    ATELIER_OIDC_CLIENT_ID: id,
    ATELIER_OIDC_CLIENT_SECRET: secret,
  } = tenantSettings(ctx);
  if (!issuer) throw notFound('sign-in provider');
  const execute = issuer.startsWith('http:') ? [client.allowInsecureRequests] : [];
  return client.discovery(new URL(issuer), id, secret, undefined, { execute, timeout: 10 });
}

/** They derive from the sign-in's id, which a cookie ties to one browser, so nothing need be stored. */
function checksFor({ secrets }: Context, uid: string) {
  return {
    expectedState: uid,
    expectedNonce: secrets.sign('oidc nonce', uid),
    pkceCodeVerifier: secrets.sign('oidc verifier', uid),
  };
}

const callbackUrl = ({ publicUrl }: Context) => `${publicUrl}/oauth/callback`;

async function atProvider<Result>(
  ctx: Context,
  work: (config: client.Configuration) => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work(await discover(ctx));
  } catch (error) {
    ctx.log.warn({ code: errorCode(error) }, 'the outside sign-in provider failed');
    throw failed(`Signing in with ${tenantSettings(ctx).ATELIER_OIDC_NAME} did not work.`);
  }
}

export async function outsideSignInUrl(ctx: Context, uid: string): Promise<URL> {
  const { expectedState: state, expectedNonce: nonce, pkceCodeVerifier } = checksFor(ctx, uid);
  const code_challenge = await client.calculatePKCECodeChallenge(pkceCodeVerifier);
  return atProvider(ctx, (config) =>
    client.buildAuthorizationUrl(config, {
      redirect_uri: callbackUrl(ctx),
      scope: 'openid email',
      state,
      nonce,
      code_challenge,
      code_challenge_method: 'S256',
    }),
  );
}

export async function userFromOutside(
  ctx: Context,
  uid: string,
  answer: URLSearchParams,
): Promise<User> {
  const claims = await atProvider(ctx, async (config) => {
    const tokens = await client.authorizationCodeGrant(
      config,
      new URL(`${callbackUrl(ctx)}?${answer.toString()}`),
      checksFor(ctx, uid),
    );
    const stated = tokens.claims() as client.IDToken;
    return stated.email
      ? stated
      : {
          ...(await client.fetchUserInfo(config, tokens.access_token, stated.sub)),
          iss: stated.iss,
        };
  });

  return transaction(ctx, async (tx) => {
    await lockName(tx, `outside identity ${claims.sub}`);
    const [linked] = await query<{ userId: string }>(
      tx,
      sql`SELECT user_id FROM tenants.outside_identities WHERE issuer = ${claims.iss} AND subject = ${claims.sub}`,
    );
    if (linked) return tx.db.findOneByOrFail(User, { id: linked.userId });

    const email = emailAddress.safeParse(claims.email).data;
    if (!email || claims.email_verified !== true)
      throw failed('That provider has not verified your e-mail address.');
    const user = await userWithProvenEmail(tx, email);
    await query(
      tx,
      sql`INSERT INTO tenants.outside_identities VALUES (${claims.iss}, ${claims.sub}, ${user.id})`,
    );
    return user;
  });
}

async function userWithProvenEmail(tx: Transaction, email: string): Promise<User> {
  const existing = await tx.db.findOneBy(User, { email });
  if (existing) return existing.emailVerifiedAt ? existing : takeOver(tx, existing, null);
  requireOpenRegistration(tx);
  const user = await createUser(tx, { email, passwordHash: null, isVerified: true });
  await foundTenant(tx, 'My workspace', user);
  return user;
}
