import type { Context, Transaction } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { notFound } from '../../../platform/errors.js';
import { Membership, Tenant } from './tenant.entities.js';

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

export async function lockTenant({ db }: Transaction, id: string): Promise<Tenant> {
  const tenant = await db.findOne(Tenant, { where: { id }, lock: { mode: 'for_no_key_update' } });
  if (!tenant) throw notFound('tenant');
  return tenant;
}
