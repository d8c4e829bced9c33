import { inviteMember } from '../../../support/events.js';
import { mailedToken } from '../../../support/mail.js';
import { newEmail, newKey, newMember, PASSWORD } from '../../../support/tenants.js';

const withRefreshToken = ({ refreshToken }) => ({
  args: { input: { refreshToken } },
  othersArgs: { input: { refreshToken: `${refreshToken.slice(0, -4)}AAAA` } },
});

const withToken = (token, more) => ({
  args: { input: { token, ...more } },
  othersArgs: { input: { token: 'a guess', ...more } },
});
const withMailedToken = async ({ server, email }, page, more) =>
  withToken(await mailedToken(server, email, page), more);

const APP = { name: 'An app', redirectUris: ['https://app.example.com/callback'] };
const oauthClientId = async ({ server }) =>
  (await server.operator.succeed('oauthClientCreate', APP, 'oauthClient { id }')).oauthClient.id;

// Nothing is ever sent there, as the event does not happen.
const ENDPOINT = { url: 'http://127.0.0.1:1/', eventTypes: ['deck.published'] };
const endpointId = async (owner) =>
  (await owner.succeed('webhookEndpointCreate', ENDPOINT, 'webhookEndpoint { id }')).webhookEndpoint
    .id;

async function deliveryId(owner) {
  const id = await endpointId(owner);
  await owner.succeed('webhookEndpointUpdate', { id, isEnabled: false });
  const [delivery] = await owner.server.sql(
    `INSERT INTO tenants.webhook_deliveries (id, tenant_id, endpoint_id, event_type, body, status, attempts, created_at)
     VALUES (gen_random_uuid(), $1, $2, 'deck.published', '{}', 'FAILED', 1, now()) RETURNING id`,
    [owner.tenantId, id],
  );
  return delivery.id;
}

export const fields = {
  viewer: () => ({}),
  tenant: ({ tenantId }) => ({ args: { id: tenantId } }),
  tenants: () => ({}),
  tenantRegister: ({ email }) => ({
    args: { input: { name: 'Another', email: newEmail(), password: PASSWORD } },
    othersArgs: { input: { name: 'Another', email, password: 'a guessed password' } },
  }),
  tenantCreate: () => ({ args: { input: { name: 'Another' } } }),
  async sessionCreate({ server, email, tenantId }) {
    const outsider = { name: 'Outsider', email: newEmail(), password: PASSWORD };
    await server.anonymous.succeed('tenantRegister', outsider);
    return {
      args: { input: { email, password: PASSWORD, tenantId } },
      othersArgs: { input: { email: outsider.email, password: PASSWORD, tenantId } },
    };
  },
  sessionRefresh: withRefreshToken,
  sessionRevoke: withRefreshToken,
  tenantSwitch: ({ tenantId }) => ({ args: { input: { tenantId } } }),
  emailVerificationRequest: () => ({}),
  emailVerify: (owner) => withMailedToken(owner, 'verify-email'),
  passwordResetRequest: ({ email }) => ({ args: { input: { email } } }),
  async passwordReset(owner) {
    await owner.server.anonymous.succeed('passwordResetRequest', { email: owner.email });
    return withMailedToken(owner, 'reset-password', { password: PASSWORD });
  },
  userPreferencesUpdate: () => ({ args: { input: { theme: 'DARK' } } }),

  members: () => ({}),
  invitations: async (owner) => void (await inviteMember(owner)),
  memberInvite: () => ({ args: { input: { email: newEmail() } } }),
  invitationRevoke: async (owner) => ({ args: { input: { id: (await inviteMember(owner)).id } } }),
  invitationAccept: async (owner) =>
    withToken((await inviteMember(owner)).token, { password: PASSWORD }),
  memberRoleUpdate: async (owner) => ({
    args: { input: { userId: (await newMember(owner)).userId, role: 'ADMIN' } },
  }),
  memberRemove: async (owner) => ({ args: { input: { userId: (await newMember(owner)).userId } } }),

  oauthClients: async (owner) => void (await oauthClientId(owner)),
  oauthClientCreate: () => ({ args: { input: APP } }),
  oauthClientDelete: async (owner) => ({ args: { input: { id: await oauthClientId(owner) } } }),

  auditLog: () => ({}),
  platformTotals: () => ({}),
  tenantSettingsUpdate: () => ({ args: { input: { ifMatch: 'v1', name: 'Changed' } } }),
  tenantExport: ({ tenantId }) => ({ args: { input: { tenantId } } }),
  tenantDelete: ({ tenantId, name }) => ({ args: { input: { id: tenantId, name } } }),

  webhookEventTypes: () => ({}),
  webhookEndpoints: async (owner) => void (await endpointId(owner)),
  webhookEndpointCreate: () => ({ args: { input: ENDPOINT } }),
  webhookEndpointUpdate: async (owner) => ({
    args: { input: { id: await endpointId(owner), isEnabled: false } },
  }),
  webhookEndpointDelete: async (owner) => ({ args: { input: { id: await endpointId(owner) } } }),
  webhookDeliveries: async (owner) => void (await deliveryId(owner)),
  webhookDeliveryReplay: async (owner) => ({ args: { input: { id: await deliveryId(owner) } } }),

  apiKeys: async (owner) => void (await newKey(owner)),
  apiKeyCreate: () => ({ args: { input: { name: 'A key' } } }),
  apiKeyRevoke: async (owner) => ({ args: { input: { id: (await newKey(owner)).keyId } } }),
};

export const entities = {
  Tenant: ({ tenantId }) => tenantId,
  User: ({ userId }) => userId,
};
