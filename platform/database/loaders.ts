import DataLoader from 'dataloader';
import type { Context } from '../context.js';
import { isId } from '../ids.js';
import type { EntityClass } from './data-source.js';
import { groupRows } from './group-rows.js';
import { firstOf, pooledLoader, type Database } from './pooled-loader.js';
import { isOfVisibleTenant, scopedOrShared, tenantCondition } from './scope.js';
import { query, sql } from './sql.js';
import { tableOf } from './tables.js';

export type Loader<Value> = (ctx: Context, id: string) => Promise<Value>;
type Fetch<Found> = (ctx: Context, ids: string[]) => Promise<Found[]>;

/**
 * Gathers one context's reads into one statement, and gives each id its rows in the order fetched.
 * Nothing is cached, so a mutation's payload never shows what was read before the write.
 */
export function listLoader<Found>(
  fetch: Fetch<Found>,
  idOf: (row: Found) => string | null,
  isWellFormed = isId,
): Loader<Found[]> {
  const loaders = new WeakMap<Context, DataLoader<string, Found[]>>();

  return (ctx, id) => {
    let loader = loaders.get(ctx);
    if (!loader) {
      loader = new DataLoader(
        (ids) => groupRows(ids, (wanted) => fetch(ctx, wanted), idOf, isWellFormed),
        { cache: false },
      );
      loaders.set(ctx, loader);
    }
    return loader.load(id);
  };
}

export function rowLoader<Found>(
  fetch: Fetch<Found>,
  idOf: (row: Found) => string | null,
  isWellFormed = isId,
): Loader<Found | null> {
  return firstOf(listLoader(fetch, idOf, isWellFormed));
}

type Owned = { id: string; tenantId: string | null };

function rowsBy<Entity extends Owned>(
  source: Database,
  entity: EntityClass<Entity>,
  property: string,
  ids: string[],
  condition = sql`true`,
): Promise<Entity[]> {
  const { name, selection, columns } = tableOf(source, entity);
  return query(
    source,
    sql`SELECT ${selection} FROM ${name} WHERE ${condition} AND ${columns.get(property)?.name} = ANY(${ids}) ORDER BY id`,
  );
}

/** Loads the caller's rows by id. */
export function scopedLoader<Entity extends Owned>(
  table: EntityClass<Entity>,
): Loader<Entity | null> {
  return firstOf(
    pooledLoader({
      fetch: (source, ids) => rowsBy(source, table, 'id', ids),
      idOf: (row) => row.id,
      isVisible: isOfVisibleTenant,
    }),
  );
}

/** Loads the caller's rows by their parent's id, oldest first. For lists that cannot grow. */
export function scopedListLoader<
  Parent extends string,
  Entity extends Owned & Record<Parent, string | null>,
>(table: EntityClass<Entity>, parent: Parent): Loader<Entity[]> {
  return listLoader(
    (ctx, ids) => rowsBy(ctx, table, parent, ids, tenantCondition(ctx)),
    (row) => row[parent],
  );
}

const loadOnce = <Value>(read: (ctx: Context) => Promise<Value>) =>
  rowLoader(
    async (ctx) => [{ value: await read(ctx) }],
    () => '',
    () => true,
  );

/** Shares one read among all the fields that ask for it together. */
export function perRequest<Value>(
  read: (ctx: Context) => Promise<Value>,
): (ctx: Context) => Promise<Value> {
  const load = loadOnce(read);
  return async (ctx) => (await load(ctx, ''))?.value as Value;
}

/** Loads by id the caller's rows, and those that the operator shares with all. */
export function sharedLoader<Entity extends Owned>(
  table: EntityClass<Entity>,
): Loader<Entity | null> {
  return rowLoader(
    (ctx, ids) => scopedOrShared(ctx, table).andWhere('row.id = ANY(:ids)', { ids }).getMany(),
    (row) => row.id,
  );
}
