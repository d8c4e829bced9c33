import { firstOf, pooledLoader } from '../../../platform/database/pooled-loader.js';
import { isOfVisibleTenant } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { User } from './user.entity.js';

/** Users belong to no one tenant. A member sees those of theirs, and a guest only themselves. */
export const userById = firstOf(
  pooledLoader({
    fetch: (source, ids) =>
      query<User & { tenantId: string }>(
        source,
        sql`SELECT users.*, tenant_id FROM tenants.users JOIN tenants.memberships ON user_id = users.id
            WHERE users.id = ANY(${ids})`,
      ),
    idOf: (user) => user.id,
    isVisible(ctx, user) {
      const { principal } = ctx;
      const isGuest = principal.kind === 'member' && principal.role === 'GUEST';
      return isOfVisibleTenant(ctx, user) && (!isGuest || user.id === principal.userId);
    },
  }),
);
