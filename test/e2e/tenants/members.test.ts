import { Client } from '../../support/client.js';
import { atOnce, tally } from '../../support/content.js';
import { accept, addPhoto, inviteMember, newEvent, newGuest } from '../../support/events.js';
import { eventually } from '../../support/eventually.js';
import { download, endedJob, startStyleJob } from '../../support/images.js';
import { mailedToken } from '../../support/mail.js';
import { useSharedServer } from '../../support/server.js';
import { newEmail, newKey, newMember, newTenant, PASSWORD } from '../../support/tenants.js';
import { saveUnservedWorkflow, submit } from '../../support/workflows.js';
import { leaksIn, rowsOf } from '../sweep/tenant-rows.js';

const server = useSharedServer();

test('an invitation works once, and an existing account must prove itself', async () => {
  const [owner, other] = [await newTenant(server), await newTenant(server)];
  const { token } = await inviteMember(owner, { email: other.email.toUpperCase(), role: 'ADMIN' });
  expect(await mailedToken(server, other.email, 'invitation')).toBe(token);
  expect(await owner.failureOf('invitationAccept', { token })).toBe('PASSWORD_REQUIRED');
  expect(await owner.failureOf('invitationAccept', { token, password: 'a guessed password' })).toBe(
    'INVALID_CREDENTIALS',
  );
  expect(tally(await atOnce(3, () => other.failureOf('invitationAccept', { token })))).toEqual({
    ok: 1,
    INVALID_TOKEN: 2,
  });

  const { accessToken } = await other.succeed(
    'tenantSwitch',
    { tenantId: owner.tenantId },
    'accessToken',
  );
  expect(
    await new Client(server, accessToken).query('{ viewer { role } members { totalCount } }'),
  ).toEqual({ viewer: { role: 'ADMIN' }, members: { totalCount: 2 } });
});

test('seats count against the plan, under a race, and an expired invitation frees its own', async () => {
  const owner = await newTenant(server);
  expect(
    tally(await atOnce(6, () => owner.failureOf('memberInvite', { email: newEmail() }))),
  ).toEqual({ ok: 2, ENTITLEMENT_REQUIRED: 4 });
  const guest = await accept(server, (await inviteMember(owner, { role: 'GUEST' })).token);
  expect(await owner.failureOf('memberRoleUpdate', { userId: guest.userId, role: 'MEMBER' })).toBe(
    'ENTITLEMENT_REQUIRED',
  );

  const expire = () =>
    server.sql('UPDATE tenants.invitations SET expires_at = now() WHERE tenant_id = $1', [
      owner.tenantId,
    ]);
  await expire();
  const { token } = await inviteMember(owner);
  await expire();
  expect(await server.anonymous.failureOf('invitationAccept', { token, password: PASSWORD })).toBe(
    'INVALID_TOKEN',
  );
});

test('nobody reaches above their role, and two owners cannot both leave', async () => {
  const owner = await newTenant(server);
  const [admin, second] = [await newMember(owner, 'ADMIN'), await newMember(owner, 'OWNER')];
  expect(
    tally([
      await admin.failureOf('memberRoleUpdate', { userId: admin.userId, role: 'OWNER' }),
      await admin.failureOf('memberRemove', { userId: owner.userId }),
      await admin.failureOf('memberInvite', { email: newEmail(), role: 'OWNER' }),
    ]),
  ).toEqual({ FORBIDDEN: 3 });
  const left = await Promise.all(
    [owner, second].map((client) => client.failureOf('memberRemove', { userId: client.userId })),
  );
  expect(tally(left)).toEqual({ ok: 1, LAST_OWNER: 1 });
});

test("removal ends a member's tokens, keys, sockets and invitations, and is in the audit log", async () => {
  const owner = await newTenant(server);
  const admin = await accept(server, (await inviteMember(owner, { role: 'ADMIN' })).token);
  const [key, backDoor] = [await newKey(admin), await inviteMember(admin)];
  const { ended } = admin.subscribe('subscription { jobAdded { id } }');
  await owner.succeed('memberRemove', { userId: admin.userId });

  expect(await ended).toEqual({ closeCode: 4403 });
  expect(
    await server.anonymous.failureOf('invitationAccept', {
      token: backDoor.token,
      password: PASSWORD,
    }),
  ).toBe('INVALID_TOKEN');
  const { auditLog } = await owner.query(
    '{ auditLog(first: 2) { nodes { action via user { email } } } }',
  );
  expect(auditLog.nodes).toEqual(
    ['member.removed', 'api_key.revoked'].map((action) => ({
      action,
      via: 'session',
      user: { email: owner.email },
    })),
  );

  await accept(server, (await inviteMember(owner, { email: admin.email })).token);
  for (const client of [admin, key])
    expect((await client.request('{ viewer { role } }')).status).toBe(401);
  expect(
    await server.anonymous.failureOf('sessionRefresh', { refreshToken: admin.refreshToken }),
  ).toBe('INVALID_REFRESH_TOKEN');
});

test('settings need the current etag and stay within the plan; preferences are the user’s own', async () => {
  const owner = await newTenant(server);
  const update = (input) =>
    owner.mutate('tenantSettingsUpdate', input, 'settings { primaryColor etag }');
  expect((await update({ ifMatch: 'v1', eventsPerMonth: 2 })).userErrors).toMatchObject([
    { field: ['input', 'eventsPerMonth'] },
  ]);
  expect(
    (await update({ ifMatch: 'v1', imprintUrl: 'javascript:alert(1)' })).userErrors,
  ).toMatchObject([{ field: ['input', 'imprintUrl'] }]);
  await update({ ifMatch: 'v1', primaryColor: '#AABBCC', eventsPerMonth: 0 });
  expect(await update({ ifMatch: 'v1', primaryColor: '#000000' })).toMatchObject({
    settings: { primaryColor: '#aabbcc', etag: 'v2' },
    userErrors: [{ code: 'PRECONDITION_FAILED' }],
  });
  expect(await owner.failureOf('eventCreate', { title: 'No', date: '2031-01-01' })).toBe(
    'EVENT_LIMIT_REACHED',
  );

  const member = await newMember(owner);
  expect(await member.failureOf('tenantSettingsUpdate', { ifMatch: 'v2' })).toBe('FORBIDDEN');
  const preferences = { theme: 'DARK', locale: 'de-CH', navigationState: { open: ['events'] } };
  await member.succeed('userPreferencesUpdate', preferences);
  expect(await member.query('{ viewer { preferences { theme locale navigationState } } }')).toEqual(
    { viewer: { preferences } },
  );
});

test('an export has every record and no secret; deleting leaves only the financial ones', async () => {
  const owner = await newTenant(server);
  const elsewhere = await newMember(owner);
  const event = await newEvent(owner);
  await addPhoto(await newGuest(owner, event), event);
  await newKey(owner);
  await owner.succeed('providerKeySet', { name: 'openai', secret: 'a provider key' });
  const { outputs } = await endedJob(owner, await startStyleJob(owner), 'outputs { url }');
  await submit(owner, await saveUnservedWorkflow(owner));

  const text = (await download((await owner.succeed('tenantExport', {}, 'url')).url)).toString();
  const exported = JSON.parse(text);
  expect(exported).toMatchObject({
    tenant: { name: owner.name },
    members: [{}, {}, {}],
    events: [{}],
    jobs: [{}, {}],
    creditEntries: [{}, {}],
  });
  expect(await download(exported.photos[0].url)).not.toHaveLength(0);
  expect(text).not.toMatch(/hash"|sealed|argon2/i);

  await owner.succeed('tenantDelete', { id: owner.tenantId, name: owner.name });
  const tables = await server.sql(
    `SELECT table_schema AS schema, table_name AS name FROM information_schema.columns WHERE column_name = 'tenant_id' AND table_schema <> 'billing'`,
  );
  for (const { schema, name } of tables)
    expect([
      name,
      await server.sql(`SELECT FROM ${schema}.${name} WHERE tenant_id = $1`, [owner.tenantId]),
    ]).toEqual([name, []]);
  expect(leaksIn(await rowsOf(owner), [owner.name, owner.email])).toEqual([]);
  expect(
    await server.sql('SELECT held FROM billing.wallets WHERE tenant_id = $1 AND balance <> 0', [
      owner.tenantId,
    ]),
  ).toEqual([{ held: 0 }]);
  await server.anonymous.succeed('sessionCreate', { email: elsewhere.email, password: PASSWORD });
  await eventually(async () => expect((await fetch(outputs[0].url)).status).toBe(404));
});
