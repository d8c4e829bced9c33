// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { Reference as Job, Reference as Tenant } from '../../platform/subgraph.js';
export type { CreditEntry, Wallet as CreditBalance } from './credits/credit.entities.js';
export type { Plan } from './plans/plan.entity.js';
