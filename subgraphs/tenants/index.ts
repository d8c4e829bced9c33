import { onSchedule } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { ApiKey } from './api-keys/api-key.entity.js';
import { apiKeyResolvers } from './api-keys/api-key.resolvers.js';
import { createTenantTables } from './migrations/0001-tenants.js';
import { RefreshToken, Session } from './sessions/session.entities.js';
import { sessionResolvers } from './sessions/session.resolvers.js';
import { pruneSessions } from './sessions/sessions.js';
import { tenantSettings } from './settings.js';
import { Membership, Tenant } from './tenants/tenant.entities.js';
import { tenantById } from './tenants/tenant.loaders.js';
import { tenantResolvers } from './tenants/tenant.resolvers.js';
import { User } from './users/user.entity.js';
import { userById } from './users/user.loaders.js';

export { authenticate } from './authenticate.js';

export const tenants: Subgraph = {
  name: 'tenants',
  tables: [Tenant, User, Membership, Session, RefreshToken, ApiKey],
  migrations: [createTenantTables],
  resolvers: [tenantResolvers, sessionResolvers, apiKeyResolvers],
  entities: { Tenant: tenantById, User: userById },
  tasks: [onSchedule('tenants.prune-sessions', '17 3 * * *', pruneSessions)],
  settings: [tenantSettings],
};
