import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { useOpenidProvider } from '../../fakes/openid-provider.js';
import { browserTest, useBrowser } from '../../support/browser.js';
import { Client } from '../../support/client.js';
import { atOnce, tally } from '../../support/content.js';
import { inviteMember } from '../../support/events.js';
import { eventually } from '../../support/eventually.js';
import { useHttpServer } from '../../support/http-server.js';
import { tokenIn } from '../../support/mail.js';
import { useOwnServer } from '../../support/server.js';
import { newEmail, newTenant, PASSWORD } from '../../support/tenants.js';
import * as oauth from 'openid-client';

const mails = [];
const smtp = new SMTPServer({
  authOptional: true,
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  onData: (stream, { envelope }, done) =>
    void buffer(stream).then((raw) => {
      mails.push({
        to: envelope.rcptTo.map(({ address }) => address),
        text: raw.toString().replaceAll('=\r\n', '').replaceAll('=3D', '='),
      });
      done();
    }),
});
afterAll(() => new Promise((resolve) => smtp.close(resolve)));

const outside = useOpenidProvider();
const app = useHttpServer((_, response) => response.end('Back in the app'));
const browser = useBrowser();
const server = useOwnServer(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  return {
    SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}`,
    ATELIER_OIDC_ISSUER: outside.url,
    ATELIER_OIDC_CLIENT_ID: 'atelier',
    ATELIER_OIDC_CLIENT_SECRET: 'shh',
    ATELIER_OIDC_NAME: 'Elsewhere',
  };
});

const mailTo = (email, page) =>
  eventually(() =>
    tokenIn(mails.findLast(({ to, text }) => to[0] === email && text.includes(page)).text),
  );

async function registerApp(input = {}) {
  const given = { name: 'My <b>app</b>', redirectUris: [`${app.url}/callback`], ...input };
  const { oauthClient, secret } = await server.operator.succeed(
    'oauthClientCreate',
    given,
    'oauthClient { id } secret',
  );
  return oauth.discovery(
    new URL(server.url),
    oauthClient.id,
    undefined,
    secret ? oauth.ClientSecretBasic(secret) : oauth.None(),
    { execute: [oauth.allowInsecureRequests] },
  );
}

/** Opens the sign-in page in a new browser. `tokens` waits for the way back, and redeems the code. */
async function begin(config, scope) {
  const pkceCodeVerifier = oauth.randomPKCECodeVerifier();
  const code_challenge = await oauth.calculatePKCECodeChallenge(pkceCodeVerifier);
  const page = await browser.newPage();
  await page.goto(
    oauth.buildAuthorizationUrl(config, {
      redirect_uri: `${app.url}/callback`,
      scope,
      state: 'xyz',
      code_challenge,
      code_challenge_method: 'S256',
    }).href,
  );
  return Object.assign(page, {
    async signIn(email, password = PASSWORD) {
      await page.getByLabel('E-mail').fill(email);
      await page.getByLabel('Password').fill(password);
      await page.getByRole('button', { name: 'Sign in' }).click();
    },
    async tokens(verifier = pkceCodeVerifier) {
      await page.waitForURL(`${app.url}/**`);
      return oauth.authorizationCodeGrant(config, new URL(page.url()), {
        pkceCodeVerifier: verifier,
        expectedState: 'xyz',
      });
    },
  });
}

const viewerOf = ({ access_token }) =>
  new Client(server, access_token).request('{ viewer { scopes user { email } tenant { name } } }');

browserTest(
  'a user signs in, chooses a tenant, and the app refreshes until a token is reused',
  async () => {
    const owner = await newTenant(server);
    await owner.succeed('tenantCreate', { name: 'Second' });
    const config = await registerApp({ isConfidential: true });
    const page = await begin(config, 'openid tenant:read tenant:write');
    await page.getByText('My <b>app</b> will be able to read and change').waitFor();
    await page.signIn(owner.email, 'a wrong password');
    await page.getByRole('alert').waitFor();
    await page.signIn(owner.email);
    await page.getByRole('button', { name: 'Second' }).click();

    await expect(page.tokens(oauth.randomPKCECodeVerifier())).rejects.toMatchObject({
      error: 'invalid_grant',
    });
    const first = await page.tokens();
    expect([first.claims().sub, page.problems]).toEqual([owner.userId, []]);
    const second = await oauth.refreshTokenGrant(config, first.refresh_token);
    expect((await viewerOf(second)).data.viewer).toEqual({
      scopes: ['tenant:read', 'tenant:write'],
      user: { email: owner.email },
      tenant: { name: 'Second' },
    });

    await expect(oauth.refreshTokenGrant(config, first.refresh_token)).rejects.toMatchObject({
      error: 'invalid_grant',
    });
    expect((await viewerOf(second)).status).toBe(401);
    await expect(oauth.refreshTokenGrant(config, second.refresh_token)).rejects.toMatchObject({
      error: 'invalid_grant',
    });
  },
);

browserTest('a read-only token changes nothing, and revoking it closes its socket', async () => {
  const config = await registerApp();
  const page = await begin(config, 'tenant:read');
  await page.signIn((await newTenant(server)).email);
  const tokens = await page.tokens();
  const client = new Client(server, tokens.access_token);
  expect(await client.failureOf('eventCreate', { title: 'No', date: '2031-01-01' })).toBe(
    'FORBIDDEN',
  );
  expect(await client.failureOf('tenantCreate', { name: 'No' })).toBe('FORBIDDEN');

  const { ended } = client.subscribe('subscription { jobAdded { id } }');
  await oauth.tokenRevocation(config, tokens.refresh_token);
  expect([await ended, (await viewerOf(tokens)).status]).toEqual([{ closeCode: 4403 }, 401]);
});

browserTest(
  'an outside identity is linked by a verified address only, and evicts whoever squatted on it',
  async () => {
    const config = await registerApp();
    const squatter = await newTenant(server);
    const page = await begin(config, 'tenant:read');
    outside.person = { sub: 'one', email: squatter.email.toUpperCase(), email_verified: false };
    await page.getByRole('link', { name: 'Continue with Elsewhere' }).click();
    await page.getByText('has not verified your e-mail').waitFor();

    outside.person.email_verified = true;
    await page.getByRole('link', { name: 'Continue with Elsewhere' }).click();
    expect((await viewerOf(await page.tokens())).data.viewer.user).toEqual({
      email: squatter.email,
    });
    expect((await squatter.request('{ viewer { role } }')).status).toBe(401);
    expect(
      await server.anonymous.failureOf('sessionCreate', {
        email: squatter.email,
        password: PASSWORD,
      }),
    ).toBe('INVALID_CREDENTIALS');
  },
);

test('redirects match exactly, native apps have their own, and PKCE must be S256', async () => {
  const config = await registerApp({
    isNative: true,
    redirectUris: ['com.example.app:/back', 'http://127.0.0.1/back'],
  });
  const authorize = async (given) => {
    const url = oauth.buildAuthorizationUrl(config, {
      scope: 'tenant:read',
      code_challenge: 'a'.repeat(43),
      code_challenge_method: 'S256',
      ...given,
    });
    const { status, headers } = await fetch(url, { redirect: 'manual' });
    return headers.get('location') ?? status;
  };
  expect(await authorize({ redirect_uri: 'com.example.app:/back' })).toContain('/oauth/sign-in/');
  expect(await authorize({ redirect_uri: 'http://127.0.0.1:50123/back' })).toContain(
    '/oauth/sign-in/',
  );
  expect(await authorize({ redirect_uri: 'com.example.app:/back/more' })).toBe(400);
  expect(
    await authorize({ redirect_uri: 'com.example.app:/back', code_challenge_method: 'plain' }),
  ).toContain('error=invalid_request');
  expect(
    await server.operator.failureOf('oauthClientCreate', {
      name: 'Web',
      redirectUris: ['com.example.app:/back'],
    }),
  ).toBe('INVALID_INPUT');
  expect((await (await fetch(config.serverMetadata().jwks_uri)).json()).keys).toEqual([
    expect.not.objectContaining({ d: expect.anything() }),
  ]);
});

test('mail goes by SMTP: verifying, resetting, and a name that tries to be a header', async () => {
  const owner = await newTenant(server);
  const { email } = owner;
  await server.anonymous.succeed('emailVerify', { token: await mailTo(email, 'verify-email') });
  expect(
    (await owner.query('{ viewer { user { emailVerifiedAt } } }')).viewer.user.emailVerifiedAt,
  ).not.toBeNull();

  await owner.succeed('tenantSettingsUpdate', {
    ifMatch: 'v1',
    name: 'Us\r\nBcc: spy@example.com',
  });
  const invited = await inviteMember(owner);
  expect(await mailTo(invited.email, 'invitation')).toBe(invited.token);
  expect(mails.flatMap(({ to }) => to)).not.toContain('spy@example.com');

  const stranger = newEmail();
  expect(await server.anonymous.mutate('passwordResetRequest', { email: stranger })).toEqual(
    await server.anonymous.mutate('passwordResetRequest', { email }),
  );
  const input = { token: await mailTo(email, 'reset-password'), password: 'a new password' };
  expect(tally(await atOnce(3, () => server.anonymous.failureOf('passwordReset', input)))).toEqual({
    ok: 1,
    INVALID_TOKEN: 2,
  });
  expect((await owner.request('{ viewer { role } }')).status).toBe(401);
  await server.anonymous.succeed('sessionCreate', { email, password: input.password });
  expect(mails.flatMap(({ to }) => to)).not.toContain(stranger);
  expect(server.output()).not.toContain(email);
});
