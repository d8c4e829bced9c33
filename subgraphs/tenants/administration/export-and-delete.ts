import { Readable } from 'node:stream';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import { requireMember } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { forgetIdempotencyKeys } from '../../../platform/database/idempotency.js';
import { query, sql } from '../../../platform/database/sql.js';
import { exportRows } from '../../../platform/database/tenant-rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { invalidInput } from '../../../platform/input.js';
import { valueAt } from '../../../platform/json.js';
import { removeFilesLater } from '../../../platform/storage/remove-files.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { ApiKey } from '../api-keys/api-key.entity.js';
import { tenantExported } from '../events.js';
import { Invitation } from '../members/invitation.entity.js';
import { EventMember, PhotoEvent } from '../photo-events/event.entities.js';
import { Photo } from '../photos/photo.entity.js';
import type { TenantDeleteInput } from '../resolver-types.generated.js';
import { requireSignedInUser } from '../sessions/sessions.js';
import { EventTask, TaskTemplate } from '../tasks/task.entities.js';
import { Membership, Tenant } from '../tenants/tenant.entities.js';
import { lockTenant, tenantById } from '../tenants/tenant.loaders.js';
import { WebhookEndpoint } from '../webhooks/webhook.entities.js';
import { AuditEntry } from './audit-entry.entity.js';

export const EXPORTS_AREA = 'exports';

const TABLES = {
  apiKeys: ApiKey,
  invitations: Invitation,
  events: PhotoEvent,
  eventMembers: EventMember,
  photos: Photo,
  tasks: TaskTemplate,
  eventTasks: EventTask,
  webhookEndpoints: WebhookEndpoint,
  auditLog: AuditEntry,
};

async function requireTenant(ctx: Context, id: string, field: string): Promise<Tenant> {
  const tenant = await tenantById(ctx, id);
  if (!tenant) throw notFound('tenant', field);
  return tenant;
}

/** No row names the file, so the sweep removes it. */
export async function exportTenant(ctx: Context, id?: string | null): Promise<string> {
  const tenant = await requireTenant(ctx, id ?? requireMember(ctx).tenantId, 'tenantId');
  const tables: Record<string, object[]> = {
    members: await query(
      ctx,
      sql`SELECT user_id, email, role, memberships.created_at FROM tenants.memberships JOIN tenants.users ON users.id = user_id WHERE tenant_id = ${tenant.id}`,
    ),
    ...(await exportRows(ctx, tenant.id, TABLES)),
  };
  for (const { tenantData } of ctx.subgraphs)
    Object.assign(tables, await tenantData?.export(ctx, tenant.id));

  // Row by row, since the whole may be longer than a string can be.
  async function* json(): AsyncGenerator<string> {
    yield `{"tenant":${JSON.stringify(tenant)}`;
    for (const [name, rows] of Object.entries(tables)) {
      yield `,\n"${name}":[`;
      for (const [index, row] of rows.entries()) {
        const key = valueAt(row, ['file', 'key']);
        yield (
          (index ? ',\n' : '\n') +
          JSON.stringify({
            ...row,
            ...(typeof key === 'string' && { url: await ctx.storage.downloadUrl(key) }),
          })
        );
      }
      yield ']';
    }
    yield '}\n';
  }
  const key = newFileKey(EXPORTS_AREA, tenant.id, 'application/json');
  await ctx.storage.write(key, Readable.from(json(), { objectMode: false }));
  await transaction(ctx, (tx) => publish(tx, tenantExported, tenant.id, {}));
  return ctx.storage.downloadUrl(key);
}

export async function deleteTenant(ctx: Context, input: TenantDeleteInput): Promise<void> {
  if (ctx.principal.kind === 'member') requireSignedInUser(ctx);
  const { id: tenantId, name } = await requireTenant(ctx, input.id, 'id');
  if (input.name.trim() !== name) throw invalidInput(['name'], "must be the tenant's name");

  await transaction(ctx, async (tx) => {
    await lockTenant(tx, tenantId);
    for (const { tenantData } of tx.subgraphs) await tenantData?.erase(tx, tenantId);
    const photos = await tx.db.findBy(Photo, { tenantId });
    const members = await tx.db.findBy(Membership, { tenantId });
    await removeFilesLater(
      tx,
      photos.flatMap(({ file, thumbnailKey }) => [file.key, thumbnailKey]),
    );
    await forgetIdempotencyKeys(tx, tenantId);

    // Every other table here follows by its foreign key.
    await tx.db.delete(Tenant, tenantId);
    await query(
      tx,
      sql`DELETE FROM tenants.users WHERE id = ANY(${members.map(({ userId }) => userId)})
            AND NOT EXISTS (SELECT FROM tenants.memberships WHERE user_id = users.id)`,
    );
    announceAccessChange(tx, tenantId);
  });
}
