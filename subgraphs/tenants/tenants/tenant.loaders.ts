import type { Context } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { Membership, type Tenant } from './tenant.entities.js';

export const tenantById = rowLoader(
  (ctx, ids) =>
    query<Tenant>(
      ctx,
      sql`SELECT * FROM tenants.tenants
          WHERE id = ANY(${ids}) AND ${tenantCondition(ctx, sql`id`)}`,
    ),
  (tenant) => tenant.id,
);

/** Unscoped: holding a membership is what shows that its tenant may be named. */
export const tenantOfMembership = rowLoader(
  (ctx, ids) => query<Tenant>(ctx, sql`SELECT * FROM tenants.tenants WHERE id = ANY(${ids})`),
  (tenant) => tenant.id,
);

/** A key belongs to one tenant, and must not reveal its user's others. */
export async function viewersMemberships({ db, principal }: Context): Promise<Membership[]> {
  if (principal.kind !== 'member') return [];
  const { userId, tenantId, credential } = principal;
  const where = credential.type === 'session' ? { userId } : { userId, tenantId };
  return db.find(Membership, { where, order: { id: 'ASC' } });
}
