import type { SelectQueryBuilder } from 'typeorm';
import type { Context, Transaction } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { nestedPages } from '../../../platform/database/nested-pages.js';
import { havingId, scoped, tenantCondition } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { notFound } from '../../../platform/errors.js';
import type { EventStats } from '../resolver-types.generated.js';
import { PhotoEvent, type EventMember } from './event.entities.js';

/** The caller's user id if they are only a guest, whose view is narrowed to what they have joined. */
export function guestIn({ principal }: Context): string | undefined {
  return principal.kind === 'member' && principal.role === 'GUEST' ? principal.userId : undefined;
}

export function visibleEvents(ctx: Context): SelectQueryBuilder<PhotoEvent> {
  const guestId = guestIn(ctx);
  const rows = scoped(ctx, PhotoEvent);
  const hasJoined =
    'EXISTS (SELECT FROM tenants.event_members WHERE event_id = row.id AND user_id = :guestId)';
  return guestId ? rows.andWhere(`row.status = 'ACTIVE' AND ${hasJoined}`, { guestId }) : rows;
}

export const eventById = rowLoader(
  (ctx, ids) => visibleEvents(ctx).andWhere('row.id = ANY(:ids)', { ids }).getMany(),
  ({ id }) => id,
);

export async function lockEvent(
  tx: Transaction,
  id: string,
  field = 'eventId',
): Promise<PhotoEvent> {
  const event = await havingId(visibleEvents(tx), 'id', id).setLock('for_no_key_update').getOne();
  if (!event) throw notFound('event', field);
  return event;
}

export const membersOfEvent = nestedPages<EventMember>({
  rowsOf: (id) => sql`SELECT * FROM tenants.event_members WHERE event_id = ${id}`,
  scope: tenantCondition,
});

export const statsOfEvent = rowLoader(
  (ctx, ids) =>
    query<EventStats & { id: string }>(
      ctx,
      sql`SELECT events.id, uploads, count(DISTINCT photos.id) AS photos,
               count(DISTINCT photos.id) FILTER (WHERE photos.status = 'PENDING') AS pending_photos,
               count(*) FILTER (WHERE kind = 'LIKE') AS likes, count(*) FILTER (WHERE kind = 'VIEW') AS views
        FROM tenants.events
          LEFT JOIN tenants.photos ON photos.tenant_id = events.tenant_id AND event_id = events.id
          LEFT JOIN tenants.photo_reactions ON photo_id = photos.id AND removed_at IS NULL
        WHERE events.id = ANY(${ids}) AND ${tenantCondition(ctx, sql`events.tenant_id`)} GROUP BY events.id`,
    ),
  ({ id }) => id,
);
