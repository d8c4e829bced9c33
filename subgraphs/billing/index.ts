import type { EntitlementPolicy } from '../../platform/access/entitlement-policy.js';
import { canSeeTenant } from '../../platform/database/scope.js';
import { onSchedule, onTask } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { Plan, Price, Product } from './catalog/catalog.entities.js';
import { catalogResolvers } from './catalog/catalog.resolvers.js';
import { syncPrices, syncPricesTask } from './catalog/provider-prices.js';
import { seedDefaultCatalog } from './catalog/save-catalog.js';
import { CreditEntry, Hold, Lot, Wallet } from './credits/credit.entities.js';
import { creditResolvers } from './credits/credit.resolvers.js';
import { Customer, StoredDetails } from './customers/customer.entities.js';
import { customerResolvers } from './customers/customer.resolvers.js';
import { Benefit } from './entitlements/benefit.entity.js';
import { entitlementResolvers } from './entitlements/entitlement.resolvers.js';
import { planChange } from './entitlements/entitlements.js';
import { meterReport } from './entitlements/meters.js';
import { takeQuota } from './entitlements/quotas.js';
import { countRequest } from './entitlements/rates.js';
import { requireFeature } from './entitlements/refusals.js';
import { createBillingTables } from './migrations/0001-billing.js';
import { createPaymentTables } from './migrations/0002-payments.js';
import { invoicePdfRoute } from './payments/invoice-route.js';
import { Invoice, Order, RefundRequest } from './payments/payment.entities.js';
import { paymentResolvers } from './payments/payment.resolvers.js';
import { refundSending } from './payments/refunds.js';
import { providerSettings } from './providers/settings.js';
import { billingSettings } from './settings.js';
import { duplicateEnding, scheduleRestoring } from './subscriptions/repairs.js';
import { seatSync } from './subscriptions/seats.js';
import { PlanSubscription } from './subscriptions/subscription.entity.js';
import { subscriptionResolvers } from './subscriptions/subscription.resolvers.js';
import { eventProcessing, inboxLag, pruneEvents, webhookRoutes } from './sync/inbox.js';
import { PaymentEvent } from './sync/payment-event.entity.js';
import { processBilling, reconcile } from './sync/reconcile.js';
import { accountClosing, billingTenantData } from './tenant-data.js';

export const billing: Subgraph = {
  name: 'billing',
  tables: [
    Plan,
    Product,
    Price,
    Wallet,
    Lot,
    Hold,
    CreditEntry,
    Benefit,
    Customer,
    StoredDetails,
    Order,
    Invoice,
    RefundRequest,
    PlanSubscription,
    PaymentEvent,
  ],
  migrations: [createBillingTables, createPaymentTables],
  resolvers: [
    creditResolvers,
    catalogResolvers,
    entitlementResolvers,
    subscriptionResolvers,
    paymentResolvers,
    customerResolvers,
  ],
  entities: {
    Tenant: (ctx, id) => (canSeeTenant(ctx, id) ? { id } : null),
    // Whether these exist is not ours to know; their fields read the caller's rows only.
    Job: (_, id) => ({ id }),
    Event: (_, id) => ({ id }),
  },
  routes: [...webhookRoutes, invoicePdfRoute],
  tasks: [
    eventProcessing,
    refundSending,
    meterReport,
    seatSync,
    duplicateEnding,
    scheduleRestoring,
    planChange,
    accountClosing,
    onTask(syncPricesTask, async (ctx) => void (await syncPrices(ctx, { isDryRun: false }))),
    onSchedule('billing.process', '* * * * *', processBilling),
    onSchedule('billing.reconcile', '23 */6 * * *', async (ctx) => void (await reconcile(ctx))),
    onSchedule('billing.prune-events', '37 3 * * *', pruneEvents),
  ],
  gauges: [inboxLag],
  settings: [billingSettings, providerSettings],
  seed: seedDefaultCatalog,
  tenantData: billingTenantData,
};

/** What `@entitled`, `@quota` and `@rateLimit` do, in every subgraph. */
export const entitlementPolicy: EntitlementPolicy = { requireFeature, takeQuota, countRequest };
