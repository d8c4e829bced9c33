import { decodeJwt } from 'jose';
import { Client } from '../../support/client.js';
import { useSharedServer } from '../../support/server.js';
import { newKey, newMember, newTenant, PASSWORD } from '../../support/tenants.js';

const server = useSharedServer();
const TOKENS = 'accessToken refreshToken tenant { id }';
const statusWith = async (token) =>
  (await new Client(server, token).request('{ viewer { role } }')).status;

test('an e-mail address is matched without regard to case or outer spaces', async () => {
  const { email, tenantId } = await newTenant(server);
  const typed = { email: `  ${email.toUpperCase()} `, password: PASSWORD };

  const { accessToken } = await server.anonymous.succeed('sessionCreate', typed, TOKENS);
  expect(decodeJwt(accessToken).tenant_id).toBe(tenantId);
  const again = { ...typed, name: 'Again' };
  expect(await server.anonymous.failureOf('tenantRegister', again)).toBe('EMAIL_TAKEN');
});

test('a wrong password and an unknown address get the same answer', async () => {
  const { email } = await newTenant(server);
  const signIn = (input) => server.anonymous.mutate('sessionCreate', input, TOKENS);

  const wrong = await signIn({ email, password: 'not the password' });
  expect(wrong).toMatchObject({ accessToken: null, userErrors: [{ code: 'INVALID_CREDENTIALS' }] });
  expect(await signIn({ email: `x${email}`, password: PASSWORD })).toEqual(wrong);
});

test('guesses at one account are throttled, even when they are sent together', async () => {
  const { email } = await newTenant(server);
  const guess = (password) => server.anonymous.failureOf('sessionCreate', { email, password });

  const codes = await Promise.all(Array.from({ length: 14 }, (_, index) => guess(`no ${index}`)));
  expect(codes.filter((code) => code === 'INVALID_CREDENTIALS')).toHaveLength(10);
  expect(await guess(PASSWORD)).toBe('RATE_LIMITED');
});

test('a refresh token works once, and using it again ends the whole session', async () => {
  const first = await newTenant(server);
  const refresh = ({ refreshToken }) =>
    server.anonymous.mutate('sessionRefresh', { refreshToken }, TOKENS);

  const second = await refresh(first);
  expect(await statusWith(second.accessToken)).toBe(200);
  expect((await refresh(first)).userErrors).toMatchObject([{ code: 'INVALID_REFRESH_TOKEN' }]);
  expect((await refresh(second)).userErrors).toMatchObject([{ code: 'INVALID_REFRESH_TOKEN' }]);
  expect(await statusWith(second.accessToken)).toBe(401);
});

test('revoking a session ends it, and no other', async () => {
  const client = await newTenant(server);
  const credentials = { email: client.email, password: PASSWORD };
  const other = await server.anonymous.succeed('sessionCreate', credentials, TOKENS);

  await client.succeed('sessionRevoke', {});
  expect(await statusWith(client.token)).toBe(401);
  expect(await statusWith(other.accessToken)).toBe(200);
});

test('a user in two tenants signs in to the one that they name', async () => {
  const client = await newTenant(server);
  const { tenant } = await client.succeed('tenantCreate', { name: 'Second' }, 'tenant { id }');
  const input = { email: client.email, password: PASSWORD, tenantId: tenant.id };
  const { accessToken } = await server.anonymous.succeed('sessionCreate', input, TOKENS);

  const { viewer } = await new Client(server, accessToken).query(
    '{ viewer { tenant { name } memberships { role } } }',
  );
  expect(viewer).toEqual({
    tenant: { name: 'Second' },
    memberships: [{ role: 'OWNER' }, { role: 'OWNER' }],
  });
});

test('an API key works in either header until it is revoked', async () => {
  const owner = await newTenant(server);
  const key = await newKey(owner);
  const byHeader = new Client(server, undefined, { 'x-api-key': key.token });

  const { viewer } = await byHeader.query('{ viewer { role tenant { id } } }');
  expect(viewer).toEqual({ role: 'MEMBER', tenant: { id: owner.tenantId } });
  expect(await statusWith(key.token)).toBe(200);
  await owner.succeed('apiKeyRevoke', { id: key.keyId });
  expect(await statusWith(key.token)).toBe(401);
});

test('a role or a scope that falls short is refused', async () => {
  const owner = await newTenant(server);
  const [admin, member, guest, readOnly] = await Promise.all([
    newMember(owner, 'ADMIN'),
    newMember(owner, 'MEMBER'),
    newMember(owner, 'GUEST'),
    newKey(owner, { scopes: ['tenant:read'] }),
  ]);
  const codeOfListing = async (client) =>
    (await client.request('{ jobs { totalCount } }')).errors?.[0].extensions.code;

  expect(await admin.failureOf('apiKeyCreate', { name: 'Key' })).toBeUndefined();
  expect(await admin.failureOf('apiKeyCreate', { name: 'Key', role: 'OWNER' })).toBeDefined();
  expect(await member.failureOf('apiKeyCreate', { name: 'Key' })).toBe('FORBIDDEN');
  expect(await codeOfListing(guest)).toBe('FORBIDDEN');
  expect(await codeOfListing(readOnly)).toBeUndefined();
  expect((await readOnly.upload(Buffer.from('x'))).status).toBe(403);
});

test('neither the database nor the log holds a password, a token or a key', async () => {
  const owner = await newTenant(server);
  const key = await newKey(owner);
  const rows = await server.sql(
    `SELECT (SELECT json_agg(users) FROM tenants.users WHERE id = $1) AS users,
            (SELECT json_agg(api_keys) FROM tenants.api_keys WHERE tenant_id = $2) AS keys,
            (SELECT json_agg(refresh_tokens) FROM tenants.refresh_tokens WHERE tenant_id = $2) AS tokens`,
    [owner.userId, owner.tenantId],
  );

  expect(rows[0].users[0].password_hash).toMatch(/^\$argon2id\$/);
  for (const secret of [PASSWORD, owner.token, owner.refreshToken, key.token]) {
    expect(JSON.stringify(rows) + server.output()).not.toContain(secret);
  }
  expect(server.output()).not.toContain(owner.email);
});
