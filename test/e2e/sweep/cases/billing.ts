export const fields = {
  creditBalance: () => ({}),
  creditLedger: () => ({}),
  creditGrant: ({ tenantId }) => ({ args: { input: { tenantId, amount: 5 } } }),
  plans: () => ({}),
  planAssign: ({ tenantId }) => ({ args: { input: { tenantId, plan: 'free' } } }),
};
