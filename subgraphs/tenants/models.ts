// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { Principal as Viewer } from '../../platform/access/principal.js';
export type { ApiKey } from './api-keys/api-key.entity.js';
export type { Membership, Tenant } from './tenants/tenant.entities.js';
export type { User } from './users/user.entity.js';
