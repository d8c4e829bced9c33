import type { FastifyReply, FastifyRequest } from 'fastify';
import { throttleAddress } from '../../../platform/access/rate-limiter.js';
import type { Context } from '../../../platform/context.js';
import { insertRow } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import { readBody } from '../../../platform/http/request-body.js';
import { searchParameters, type Route } from '../../../platform/http/route.js';
import { toStorableText } from '../../../platform/input.js';
import { Session } from '../sessions/session.entities.js';
import { sessionExpiry } from '../sessions/sessions.js';
import { checkPassword } from '../sessions/sign-in.js';
import { tenantSettings } from '../settings.js';
import type { Tenant } from '../tenants/tenant.entities.js';
import {
  PAGE_HEADERS,
  problemPage,
  signInPage,
  tenantChoicePage,
  type SignInForm,
} from './pages.js';
import { providerOf } from './provider.js';

const PROOF = 'oauth signed-in user';

/** Whatever a proxy or the gateway did to the request, the provider must see the public URL. */
function asPublic({ publicUrl }: Context, { raw }: FastifyRequest): void {
  const { host, protocol, pathname } = new URL(publicUrl);
  raw.headers['x-forwarded-host'] = host;
  raw.headers['x-forwarded-proto'] = protocol.slice(0, -1);
  Object.assign(raw, { originalUrl: pathname.replace(/\/$/, '') + raw.url });
  // There is no single sign-on: each authorization asks who it is, and for which tenant.
  raw.headers.cookie = raw.headers.cookie?.replace(/(^|;\s*)_session[^;]*/g, '');
}

const providerRoute = (path: string): Route => ({
  method: ['GET', 'POST'],
  path,
  access: 'own',
  async handle(ctx, request, reply) {
    if (request.url.startsWith('/oauth/authorize?'))
      await throttleAddress(ctx, { name: 'authorizations', limit: 120, windowSeconds: 60 });
    const provider = await providerOf(ctx);
    asPublic(ctx, request);
    await provider.callback()(request.raw, reply.hijack().raw);
    return reply;
  },
});

/** One authorization, from its first page to its redirect. */
async function signInOf(ctx: Context, request: FastifyRequest, reply: FastifyReply) {
  const provider = await providerOf(ctx);
  asPublic(ctx, request);
  const { uid, params } = await provider.interactionDetails(request.raw, reply.raw).catch(() => {
    throw new UserError(
      'SIGN_IN_EXPIRED',
      'This sign-in has expired, or was begun in another browser.',
    );
  });
  const { client_id: clientId, scope = '' } = params as { client_id: string; scope?: string };
  const { ATELIER_OIDC_ISSUER: issuer, ATELIER_OIDC_NAME: issuerName } = tenantSettings(ctx);
  const form: SignInForm = {
    url: `${ctx.publicUrl}/oauth/sign-in/${uid}`,
    appName: (await provider.Client.find(clientId))?.clientName ?? 'The app',
    mayWrite: scope.includes('tenant:write'),
    outsideProvider: issuer && issuerName,
  };

  async function finish(userId: string, chosenTenantId?: string | null): Promise<string | URL> {
    const tenants = await query<Tenant>(
      ctx,
      sql`SELECT tenants.* FROM tenants.tenants JOIN tenants.memberships ON tenant_id = tenants.id WHERE user_id = ${userId} ORDER BY memberships.id`,
    );
    if (tenants.length === 0) throw new UserError('NOT_FOUND', 'You belong to no workspace.');
    const tenant = tenants.find(({ id }) => tenants.length === 1 || id === chosenTenantId);
    if (!tenant)
      return tenantChoicePage(form, `${userId}.${ctx.secrets.sign(PROOF, uid + userId)}`, tenants);

    const grant = new provider.Grant({ accountId: userId, clientId });
    grant.addOIDCScope(scope);
    const grantId = await grant.save();
    await insertRow(ctx, Session, {
      tenantId: tenant.id,
      userId,
      grantId,
      oauthClientId: clientId,
      expiresAt: sessionExpiry(ctx),
      revokedAt: null,
    });
    return new URL(
      await provider.interactionResult(request.raw, reply.raw, {
        login: { accountId: userId, remember: false },
        consent: { grantId },
      }),
    );
  }
  return { uid, form, finish };
}

type SignIn = Awaited<ReturnType<typeof signInOf>>;

/** `answer` gives a page or a place to go. What it refuses is shown on the sign-in page. */
function pageRoute(
  method: 'GET' | 'POST',
  path: string,
  answer: (ctx: Context, signIn: SignIn, fields: URLSearchParams) => string | Promise<string | URL>,
): Route {
  return {
    method,
    path: `/oauth/sign-in/:uid${path}`,
    access: 'own',
    async handle(ctx, request, reply) {
      const fields =
        method === 'GET'
          ? searchParameters(request)
          : new URLSearchParams(
              toStorableText((await readBody(request, 16_384)).toString().replaceAll('%00', '')),
            );
      let signIn: SignIn | undefined;
      try {
        signIn = await signInOf(ctx, request, reply);
        const next = await answer(ctx, signIn, fields);
        return await (next instanceof URL
          ? reply.redirect(next.href, 303)
          : reply.headers(PAGE_HEADERS).send(next));
      } catch (error) {
        if (!(error instanceof UserError || error instanceof Refusal)) throw error;
        if (!signIn) return reply.code(400).headers(PAGE_HEADERS).send(problemPage(error.message));
        return reply
          .headers(PAGE_HEADERS)
          .send(signInPage(signIn.form, fields.get('email') ?? '', error.message));
      }
    },
  };
}

export const oauthRoutes: Route[] = [
  providerRoute('/.well-known/openid-configuration'),
  providerRoute('/oauth/*'),

  pageRoute('GET', '', (_, { form }) => signInPage(form)),
  pageRoute('POST', '', async (ctx, { uid, finish }, fields) => {
    const [userId = '', signature = ''] = fields.get('proof')?.split('.') ?? [];
    if (ctx.secrets.verify(PROOF, uid + userId, signature))
      return finish(userId, fields.get('tenantId'));
    return finish(
      (await checkPassword(ctx, fields.get('email') ?? '', fields.get('password') ?? '')).id,
    );
  }),

  pageRoute('GET', '/outside', async (ctx, { uid }) =>
    (await import('./outside-provider.js')).outsideSignInUrl(ctx, uid),
  ),
  pageRoute('GET', '/back', async (ctx, { uid, finish }, answer) => {
    const { userFromOutside } = await import('./outside-provider.js');
    return finish((await userFromOutside(ctx, uid, answer)).id);
  }),
  {
    // The outside provider knows one URL. The sign-in's cookie is sent under its own path only.
    method: 'GET',
    path: '/oauth/callback',
    access: 'own',
    async handle({ publicUrl }, request, reply) {
      const answer = searchParameters(request);
      return reply.redirect(
        `${publicUrl}/oauth/sign-in/${(answer.get('state') ?? '').replace(/[^\w-]/g, '')}/back?${answer.toString()}`,
        303,
      );
    },
  },
];
