// All that another subgraph may import from billing.
export { captureHold, holdCredits, releaseHold, spendCredits } from './credits/holds.js';
export { openWallet } from './credits/wallets.js';
export { entitlementsOf, limitOfTenants } from './entitlements/entitlements.js';
export { requireWithinLimit, returnQuota, takeQuota, tryTakeQuota } from './entitlements/quotas.js';
export { recordUsdcPayment, verifyUsdcPayment } from './payments/usdc-payments.js';
export { openAccount } from './plans/plans.js';
export { recordSeats } from './subscriptions/seats.js';
