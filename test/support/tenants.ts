import { randomUUID } from 'node:crypto';
import { Client } from './client.js';

export const PASSWORD = 'correct horse battery staple';

export const newEmail = () => `${randomUUID()}@example.com`;

/** A client signed in as the owner of a new tenant, with its `tenantId`, `userId` and `email`. */
export async function newTenant(server, { plan = undefined } = {}) {
  const email = newEmail();
  const name = `Tenant ${randomUUID()}`;
  const { accessToken, refreshToken, tenant, user } = await server.anonymous.succeed(
    'tenantRegister',
    { name, email, password: PASSWORD },
    'accessToken refreshToken tenant { id } user { id }',
  );
  if (plan) await server.operator.succeed('planAssign', { tenantId: tenant.id, plan });
  const identity = { tenantId: tenant.id, userId: user.id, name, email, refreshToken };
  return Object.assign(new Client(server, accessToken), identity);
}

/** A client signed in as a new user of the owner's tenant. It skips the invitation, and takes no seat. */
export async function newMember(owner, role = 'MEMBER') {
  const { server, tenantId } = owner;
  const { userId, email } = await newTenant(server);
  await server.sql(
    `WITH member AS (
       INSERT INTO tenants.memberships (id, tenant_id, user_id, role, created_at)
       VALUES (gen_random_uuid(), $1, $2, $3, now())
     )
     INSERT INTO billing.wallets (id, tenant_id, user_id, balance, held, created_at)
     VALUES (gen_random_uuid(), $1, $2, 0, 0, now())`,
    [tenantId, userId, role],
  );
  const input = { email, password: PASSWORD, tenantId };
  const { accessToken } = await server.anonymous.succeed('sessionCreate', input, 'accessToken');
  return Object.assign(new Client(server, accessToken), { tenantId, userId, email });
}

/** A client that uses a new API key of the owner's, with its `keyId`. */
export async function newKey(owner, input = {}) {
  const { apiKey, secret } = await owner.succeed(
    'apiKeyCreate',
    { name: 'A key', ...input },
    'apiKey { id } secret',
  );
  const { server, tenantId, userId } = owner;
  return Object.assign(new Client(server, secret), { keyId: apiKey.id, tenantId, userId });
}

export async function balanceOf(client) {
  return (await client.query('{ creditBalance { available held } }')).creditBalance;
}
