import { exportJWK, generateKeyPair } from 'jose';
import Provider, { type JWK } from 'oidc-provider';
import { IsNull } from 'typeorm';
import { SCOPES } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Session } from '../sessions/session.entities.js';
import { tenantSettings } from '../settings.js';
import { User } from '../users/user.entity.js';
import { OauthStorage } from './oauth-storage.js';
import { PAGE_HEADERS, problemPage } from './pages.js';

const KEY_PURPOSE = 'oauth signing key';
const SIGN_IN_SECONDS = 900;

/** All processes share one. It is filed under a digest of the secret, so a new secret makes a new key. */
async function signingKey(ctx: Context): Promise<JWK> {
  const hash = ctx.secrets.sign(KEY_PURPOSE, 'name');
  const read = () =>
    query<{ sealedPayload: string }>(
      ctx,
      sql`SELECT sealed_payload FROM tenants.oauth_records WHERE model = 'SigningKey' AND hash = ${hash}`,
    );
  const [stored] = await read();
  if (stored) return JSON.parse(ctx.secrets.unseal(KEY_PURPOSE, stored.sealedPayload)) as JWK;

  const { privateKey } = await generateKeyPair('RS256', { extractable: true });
  const sealed = ctx.secrets.seal(KEY_PURPOSE, JSON.stringify(await exportJWK(privateKey)));
  await query(
    ctx,
    sql`INSERT INTO tenants.oauth_records (model, hash, sealed_payload) VALUES ('SigningKey', ${hash}, ${sealed}) ON CONFLICT DO NOTHING`,
  );
  return signingKey(ctx);
}

export async function openProvider(ctx: Context): Promise<Provider> {
  const { ATELIER_ACCESS_TOKEN_SECONDS: accessSeconds, ATELIER_SESSION_DAYS: sessionDays } =
    tenantSettings(ctx);
  const provider = new Provider(ctx.publicUrl, {
    adapter: (model) => new OauthStorage(ctx, model),
    jwks: { keys: [await signingKey(ctx)] },
    cookies: { keys: [ctx.secrets.key('oauth cookies')] },
    routes: {
      authorization: '/oauth/authorize',
      token: '/oauth/token',
      revocation: '/oauth/revoke',
      jwks: '/oauth/jwks',
      userinfo: '/oauth/userinfo',
    },
    interactions: { url: (_, { uid }) => `${ctx.publicUrl}/oauth/sign-in/${uid}` },
    features: {
      revocation: { enabled: true },
      devInteractions: { enabled: false },
      rpInitiatedLogout: { enabled: false },
      pushedAuthorizationRequests: { enabled: false },
      resourceIndicators: { enabled: false },
    },
    responseTypes: ['code'],
    pkce: { methods: ['S256'], required: () => true },
    scopes: ['openid', 'offline_access', ...SCOPES],
    claims: { openid: ['sub'], email: ['email', 'email_verified'] },
    allowOmittingSingleRegisteredRedirectUri: false,
    issueRefreshToken: () => true,
    rotateRefreshToken: true,
    expiresWithSession: () => false,
    // Tokens travel in headers and bodies, never in cookies.
    clientBasedCORS: () => true,
    ttl: {
      AccessToken: accessSeconds,
      IdToken: accessSeconds,
      AuthorizationCode: 60,
      Interaction: SIGN_IN_SECONDS,
      Session: SIGN_IN_SECONDS,
      RefreshToken: sessionDays * 86_400,
      // The session's row decides when a grant ends.
      Grant: 3650 * 86_400,
    },

    async findAccount(_, id, token) {
      const isLive =
        !token ||
        (await ctx.db.existsBy(Session, { grantId: token.grantId ?? '', revokedAt: IsNull() }));
      const user = isLive && (await ctx.db.findOneBy(User, { id }));
      return user
        ? {
            accountId: id,
            claims: () => ({
              sub: id,
              email: user.email,
              email_verified: user.emailVerifiedAt !== null,
            }),
          }
        : undefined;
    },

    renderError(response, { error, error_description: description }) {
      response.set(PAGE_HEADERS);
      response.body = problemPage(description ?? error);
    },
  });
  // The routes set the forwarded headers themselves, from the public URL.
  provider.proxy = true;
  provider.on('server_error', (_, err) => ctx.log.error({ err }, 'the OAuth provider failed'));
  return provider;
}
