// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type {
  Reference as Event,
  Reference as Job,
  Reference as Tenant,
} from '../../platform/subgraph.js';
export type { Plan, Price, Product } from './catalog/catalog.entities.js';
export type { CreditEntry, Wallet as CreditBalance } from './credits/credit.entities.js';
export type { Benefit } from './entitlements/benefit.entity.js';
export type { Entitlements } from './entitlements/entitlements.js';
export type { Money } from './money.js';
export type { Invoice, Order } from './payments/payment.entities.js';
export type { PlanSubscription } from './subscriptions/subscription.entity.js';
export type { PaymentEvent } from './sync/payment-event.entity.js';
