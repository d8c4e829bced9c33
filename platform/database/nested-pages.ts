import type { Context } from '../context.js';
import { listLoader, rowLoader, type Loader } from './loaders.js';
import { decodeCursor, pageSize, toPage, type Page, type PageArguments } from './paging.js';
import { query, sql, type Sql } from './sql.js';

interface NestedList<Node> {
  /** A `SELECT * … WHERE …` of one parent's rows. It must scope them to the caller. */
  rowsOf(ctx: Context, parentId: Sql): Sql;
  /** An integer column to sort by, rising. Without one, the newest come first. */
  by?: { column: Sql; key: keyof Node };
}

/** A connection under each item of a list, in one statement for all the items and one for their counts. */
export function nestedPages<Node extends { id: string }>(
  list: NestedList<Node>,
): (ctx: Context, parentId: string, page: PageArguments) => Promise<Page<Node>> {
  const { by } = list;
  const parents = (ids: string[]) => sql`unnest(${ids}::uuid[]) AS parent_id`;

  const countOf = rowLoader(
    (ctx, ids) =>
      query<{ parentId: string; count: number }>(
        ctx,
        sql`SELECT parent_id, (SELECT count(*) FROM (${list.rowsOf(ctx, sql`parent_id`)}) AS rows) AS count FROM ${parents(ids)}`,
      ),
    ({ parentId }) => parentId,
  );

  function loaderOf({ first, after }: PageArguments): Loader<Node[]> {
    const [value, id] = after == null ? [] : decodeCursor(after, by && 'integer');
    const rest =
      after == null
        ? sql`true`
        : by
          ? sql`(${by.column}, id) > (${value}, ${id})`
          : sql`id < ${value}`;
    const order = by ? sql`${by.column}, id` : sql`id DESC`;
    return listLoader(
      (ctx, ids) =>
        query<Node & { parentId: string }>(
          ctx,
          sql`SELECT parent_id, page.* FROM ${parents(ids)}, LATERAL (
              ${list.rowsOf(ctx, sql`parent_id`)} AND ${rest} ORDER BY ${order} LIMIT ${pageSize(first) + 1}
            ) AS page ORDER BY ${order}`,
        ),
      ({ parentId }) => parentId,
    );
  }

  const loaders = new WeakMap<Context, Map<string, Loader<Node[]>>>();
  return async (ctx, parentId, page) => {
    const known = loaders.get(ctx) ?? new Map<string, Loader<Node[]>>();
    const key = JSON.stringify([pageSize(page.first), page.after]);
    const load = known.get(key) ?? loaderOf(page);
    loaders.set(ctx, known.set(key, load));
    const keysetOf = (node: Node) => (by ? [node[by.key], node.id] : [node.id]);
    return toPage(
      await load(ctx, parentId),
      page,
      keysetOf,
      async () => (await countOf(ctx, parentId))?.count ?? 0,
    );
  };
}
