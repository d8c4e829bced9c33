import { secondsAfter } from '../../../platform/clock.js';
import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { canSeeTenant, scoped } from '../../../platform/database/scope.js';
import { queryOne, sql } from '../../../platform/database/sql.js';
import { etagOf } from '../etags.js';
import { PhotoEvent } from '../photo-events/event.entities.js';
import { Photo } from '../photos/photo.entity.js';
import type { Dashboard, Resolvers } from '../resolver-types.generated.js';
import { Tenant } from '../tenants/tenant.entities.js';
import { User } from '../users/user.entity.js';
import { userById } from '../users/user.loaders.js';
import { AuditEntry } from './audit-entry.entity.js';
import { deleteTenant, exportTenant } from './export-and-delete.js';
import { updateSettings } from './tenant-settings.js';

function dashboardOf(ctx: Context, tenantId: string): Promise<Dashboard> {
  const active = sql`SELECT id FROM tenants.events WHERE tenant_id = ${tenantId} AND status = 'ACTIVE'`;
  return queryOne(
    ctx,
    sql`SELECT (SELECT count(*) FROM (${active}) AS events) AS active_events,
               (SELECT count(*) FROM tenants.photos WHERE tenant_id = ${tenantId} AND created_at > ${secondsAfter(ctx.clock.now(), -7 * 86_400)}) AS new_photos,
               (SELECT coalesce(floor(avg(progress)), 0)::integer FROM tenants.event_tasks WHERE tenant_id = ${tenantId} AND event_id IN (${active})) AS task_progress`,
  );
}

export const administrationResolvers: Resolvers = {
  Query: {
    auditLog: (_, page, ctx) => paginate(scoped(ctx, AuditEntry), page),
    platformTotals: async (_, __, { db }) => ({
      tenants: await db.count(Tenant),
      users: await db.count(User),
      events: await db.count(PhotoEvent),
      photos: await db.count(Photo),
    }),
  },
  Mutation: {
    tenantSettingsUpdate: async (_, { input }, ctx) => ({
      settings: await updateSettings(ctx, input),
    }),
    tenantExport: async (_, { input }, ctx) => ({ url: await exportTenant(ctx, input.tenantId) }),
    tenantDelete: (_, { input }, ctx) =>
      deleteTenant(ctx, input).then(() => ({ deletedId: input.id })),
  },
  // A membership leads to the user's other tenants, which these credentials are not for.
  Tenant: {
    settings: (tenant, _, ctx) => (canSeeTenant(ctx, tenant.id) ? tenant : null),
    dashboard: ({ id }, _, ctx) => (canSeeTenant(ctx, id) ? dashboardOf(ctx, id) : null),
  },
  TenantSettings: { etag: etagOf },
  AuditEntry: {
    user: ({ userId }, _, ctx) => (userId ? userById(ctx, userId) : null),
  },
};
