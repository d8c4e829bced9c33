import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import {
  decodeCursor,
  pageSize,
  parseCursor,
  toPage,
  type Page,
} from '../../../platform/database/paging.js';
import { query, queryOne, sql, type Sql } from '../../../platform/database/sql.js';
import { isId } from '../../../platform/ids.js';
import { EventMember } from '../photo-events/event.entities.js';
import { eventById, guestIn } from '../photo-events/event.loaders.js';
import { requireOpenGallery } from '../photo-events/package-limits.js';
import type { QueryEventPhotosArgs } from '../resolver-types.generated.js';
import type { Photo } from './photo.entity.js';

/** The one rule of who sees which of an event's photos. Null if the caller does not see the event. */
async function visiblePhotosOf(ctx: Context, eventId: string): Promise<Sql | null> {
  const event = await eventById(ctx, eventId);
  if (!event) return null;
  const ofEvent = sql`tenant_id = ${event.tenantId} AND event_id = ${eventId}`;
  const userId = guestIn(ctx);
  if (!userId) return ofEvent;
  await requireOpenGallery(ctx, event);
  const seesAll = await ctx.db.existsBy(EventMember, { eventId, userId, role: 'MEMBER' });
  return seesAll
    ? ofEvent
    : sql`${ofEvent} AND (status IN ('APPROVED', 'FEATURED') OR user_id = ${userId})`;
}

export async function findPhoto(
  ctx: Context,
  eventId: string,
  id: string,
  lock = sql``,
): Promise<Photo | null> {
  const visible = isId(id) && (await visiblePhotosOf(ctx, eventId));
  const [photo] = visible
    ? await query<Photo>(
        ctx,
        sql`SELECT * FROM tenants.photos WHERE id = ${id} AND ${visible} ${lock}`,
      )
    : [];
  return photo ?? null;
}

const likesCursor = z.tuple([z.int().min(0).max(1e14), z.int32(), z.string().refine(isId)]);

export async function listPhotos(
  ctx: Context,
  { eventId, status, sort, ...page }: QueryEventPhotosArgs,
): Promise<Page<Photo> | null> {
  const visible = await visiblePhotosOf(ctx, eventId);
  if (!visible) return null;
  const listed = sql`FROM tenants.photos WHERE ${visible} AND ${status ? sql`status = ANY(${status})` : sql`true`}`;
  const count = async () =>
    (await queryOne<{ count: number }>(ctx, sql`SELECT count(*) ${listed}`)).count;
  const limit = sql`LIMIT ${pageSize(page.first) + 1}`;

  if (sort !== 'MOST_LIKED') {
    const [after] = page.after == null ? [] : decodeCursor(page.after);
    const [rest, order] =
      sort === 'OLDEST' ? [sql`id > ${after}`, sql`id`] : [sql`id < ${after}`, sql`id DESC`];
    const found = await query<Photo>(
      ctx,
      sql`SELECT * ${listed} AND ${after ? rest : sql`true`} ORDER BY ${order} ${limit}`,
    );
    return toPage(found, page, ({ id }) => [id], count);
  }

  // The cursor carries the time of the first page, so a like that comes later moves no photo past it.
  const [asOf = ctx.clock.now().getTime(), likes, id] =
    page.after == null ? [] : parseCursor(page.after, likesCursor);
  const time = new Date(asOf);
  const found = await query<Photo & { likesThen: number }>(
    ctx,
    sql`SELECT * FROM (
          SELECT *, (
            SELECT count(*) FROM tenants.photo_reactions
            WHERE photo_id = photos.id AND kind = 'LIKE' AND photo_reactions.created_at <= ${time} AND (removed_at IS NULL OR removed_at > ${time})
          ) AS likes_then ${listed}
        ) AS ranked
        WHERE ${id ? sql`(likes_then, id) < (${likes}, ${id})` : sql`true`} ORDER BY likes_then DESC, id DESC ${limit}`,
  );
  return toPage(found, page, (photo) => [asOf, photo.likesThen, photo.id], count);
}

export const reactionsOf = rowLoader(
  (ctx, ids) =>
    query<{ id: string; likes: number; views: number; isLiked: boolean | null }>(
      ctx,
      sql`SELECT photo_id AS id, count(*) FILTER (WHERE kind = 'LIKE') AS likes, count(*) FILTER (WHERE kind = 'VIEW') AS views,
               bool_or(kind = 'LIKE' AND user_id = ${ctx.principal.kind === 'member' ? ctx.principal.userId : null}) AS is_liked
        FROM tenants.photo_reactions WHERE photo_id = ANY(${ids}) AND removed_at IS NULL GROUP BY photo_id`,
    ),
  ({ id }) => id,
);
