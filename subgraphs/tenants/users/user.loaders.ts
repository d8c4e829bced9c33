import { rowLoader } from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { User } from './user.entity.js';

/** Users belong to no one tenant. A member sees those of theirs, and a guest only themselves. */
export const userById = rowLoader(
  (ctx, ids) => {
    const { principal } = ctx;
    const isGuest = principal.kind === 'member' && principal.role === 'GUEST';
    return query<User>(
      ctx,
      sql`SELECT * FROM tenants.users WHERE id = ANY(${isGuest ? [principal.userId] : ids}) AND EXISTS (
            SELECT FROM tenants.memberships WHERE user_id = users.id AND ${tenantCondition(ctx)})`,
    );
  },
  (user) => user.id,
);
