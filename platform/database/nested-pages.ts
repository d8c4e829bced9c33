import type { Context } from '../context.js';
import { listLoader, rowLoader, type Loader } from './loaders.js';
import { decodeCursor, pageSize, toPage, type Page, type PageArguments } from './paging.js';
import { pooledLoader, type Database } from './pooled-loader.js';
import { query, sql, type Sql } from './sql.js';

interface NestedList<Node> {
  /**
   * A `SELECT * … WHERE …` of one parent's rows. With `scope` they are narrowed to the caller's.
   * Without, whoever has the parent may see them all, and requests share a statement.
   */
  rowsOf(parentId: Sql): Sql;
  scope?(ctx: Context): Sql;
  /** An integer column to sort by, rising. Without one, the newest come first. */
  by?: { column: Sql; key: keyof Node };
}

/** A connection under each item of a list, in one statement for all the items and one for their counts. */
export function nestedPages<Node extends { id: string }>(
  list: NestedList<Node>,
): (ctx: Context, parentId: string, page: PageArguments) => Promise<Page<Node>> {
  const { by } = list;
  const parents = (ids: string[]) => sql`unnest(${ids}::uuid[]) AS parent_id`;

  const rowsOf = (ctx?: Context) =>
    sql`${list.rowsOf(sql`parent_id`)} AND ${(ctx && list.scope?.(ctx)) ?? sql`true`}`;
  const isPooled = ({ after }: PageArguments) => !list.scope && after == null;

  const countOf = rowLoader(
    (ctx, ids) =>
      query<{ parentId: string; count: number }>(
        ctx,
        sql`SELECT parent_id, (SELECT count(*) FROM (${rowsOf(ctx)}) AS rows) AS count FROM ${parents(ids)}`,
      ),
    ({ parentId }) => parentId,
  );

  function loaderOf(page: PageArguments): Loader<Node[]> {
    const { first, after } = page;
    const [value, id] = after == null ? [] : decodeCursor(after, by && 'integer');
    const rest =
      after == null
        ? sql`true`
        : by
          ? sql`(${by.column}, id) > (${value}, ${id})`
          : sql`id < ${value}`;
    const order = by ? sql`${by.column}, id` : sql`id DESC`;
    type Child = Node & { parentId: string };
    const fetch = (source: Database, ids: string[], rows = rowsOf()) =>
      query<Child>(
        source,
        sql`SELECT parent_id, page.* FROM ${parents(ids)}, LATERAL (
              ${rows} AND ${rest} ORDER BY ${order} LIMIT ${pageSize(first) + 1}
            ) AS page ORDER BY ${order}`,
      );
    const idOf = ({ parentId }: Child) => parentId;
    return isPooled(page)
      ? pooledLoader({ fetch, idOf, isVisible: () => true })
      : listLoader((ctx, ids) => fetch(ctx, ids, rowsOf(ctx)), idOf);
  }

  const loaders = new WeakMap<object, Map<string, Loader<Node[]>>>();
  return async (ctx, parentId, page) => {
    const sharers = isPooled(page) ? ctx.db : ctx;
    const known = loaders.get(sharers) ?? new Map<string, Loader<Node[]>>();
    const key = JSON.stringify([pageSize(page.first), page.after]);
    const load = known.get(key) ?? loaderOf(page);
    loaders.set(sharers, known.set(key, load));
    const keysetOf = (node: Node) => (by ? [node[by.key], node.id] : [node.id]);
    return toPage(
      await load(ctx, parentId),
      page,
      keysetOf,
      async () => (await countOf(ctx, parentId))?.count ?? 0,
    );
  };
}
