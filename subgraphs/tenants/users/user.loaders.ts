import { rowLoader } from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import type { User } from './user.entity.js';

/** Users belong to no one tenant. The caller sees those who are members of theirs. */
export const userById = rowLoader(
  (ctx, ids) =>
    query<User>(
      ctx,
      sql`SELECT * FROM tenants.users WHERE id = ANY(${ids}) AND EXISTS (
            SELECT FROM tenants.memberships WHERE user_id = users.id AND ${tenantCondition(ctx)})`,
    ),
  (user) => user.id,
);
