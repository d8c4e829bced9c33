import { hasRole } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { rowLoader } from '../../../platform/database/loaders.js';
import { nestedPages } from '../../../platform/database/nested-pages.js';
import { tenantCondition } from '../../../platform/database/scope.js';
import { query, sql, type Sql } from '../../../platform/database/sql.js';
import { notFound } from '../../../platform/errors.js';
import type { Image } from './image.entity.js';

/** Public or own; admins can reach any, since they answer for what the tenant stores. */
function visibleTo(ctx: Context): Sql {
  const { principal } = ctx;
  const isLimited = principal.kind === 'member' && !hasRole(principal, 'ADMIN');
  return sql`${tenantCondition(ctx)} AND ${isLimited ? sql`(is_public OR user_id = ${principal.userId})` : sql`true`}`;
}

export const imageById = rowLoader(
  (ctx, ids) =>
    query<Image>(
      ctx,
      sql`SELECT * FROM content.images WHERE id = ANY(${ids}) AND ${visibleTo(ctx)}`,
    ),
  ({ id }) => id,
);

export async function requireImage(ctx: Context, id: string, field: string): Promise<Image> {
  const image = await imageById(ctx, id);
  if (!image) throw notFound('image', field);
  return image;
}

export const historyOfImage = nestedPages<Image>({
  rowsOf: (id) => sql`SELECT * FROM content.images WHERE original_id = ${id}`,
  scope: visibleTo,
});
