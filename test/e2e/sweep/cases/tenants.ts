import { newEmail, newKey, PASSWORD } from '../../../support/tenants.js';

const withRefreshToken = ({ refreshToken }) => ({
  args: { input: { refreshToken } },
  othersArgs: { input: { refreshToken: `${refreshToken.slice(0, -4)}AAAA` } },
});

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
  apiKeys: async (owner) => void (await newKey(owner)),
  apiKeyCreate: () => ({ args: { input: { name: 'A key' } } }),
  apiKeyRevoke: async (owner) => ({ args: { input: { id: (await newKey(owner)).keyId } } }),
};

export const entities = {
  Tenant: ({ tenantId }) => tenantId,
  User: ({ userId }) => userId,
};
