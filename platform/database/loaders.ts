import DataLoader from 'dataloader';
import type { Context } from '../context.js';
import { isId } from '../ids.js';
import type { EntityClass } from './data-source.js';
import { scopedOrShared, tenantCondition } from './scope.js';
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

  async function loadBatch(ctx: Context, ids: readonly string[]): Promise<Found[][]> {
    const groups = new Map<string | null, Found[]>(ids.map((id) => [id, []]));
    const wellFormed = [...new Set(ids)].filter(isWellFormed);
    for (const row of wellFormed.length > 0 ? await fetch(ctx, wellFormed) : []) {
      groups.get(idOf(row))?.push(row);
    }
    return ids.map((id) => groups.get(id) ?? []);
  }

  return (ctx, id) => {
    let loader = loaders.get(ctx);
    if (!loader) {
      loader = new DataLoader((ids) => loadBatch(ctx, ids), { cache: false });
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
  const load = listLoader(fetch, idOf, isWellFormed);
  return async (ctx, id) => (await load(ctx, id))[0] ?? null;
}

type Owned = { id: string; tenantId: string | null };

function scopedRows<Entity extends Owned>(
  ctx: Context,
  entity: EntityClass<Entity>,
  property: string,
  ids: string[],
): Promise<Entity[]> {
  const { name, selection, columns } = tableOf(ctx, entity);
  return query(
    ctx,
    sql`SELECT ${selection} FROM ${name}
        WHERE ${tenantCondition(ctx)} AND ${columns.get(property)?.name} = ANY(${ids}) ORDER BY id`,
  );
}

/** Loads the caller's rows by id. */
export function scopedLoader<Entity extends Owned>(
  table: EntityClass<Entity>,
): Loader<Entity | null> {
  return rowLoader(
    (ctx, ids) => scopedRows(ctx, table, 'id', ids),
    (row) => row.id,
  );
}

/** Loads the caller's rows by their parent's id, oldest first. For lists that cannot grow. */
export function scopedListLoader<
  Parent extends string,
  Entity extends Owned & Record<Parent, string | null>,
>(table: EntityClass<Entity>, parent: Parent): Loader<Entity[]> {
  return listLoader(
    (ctx, ids) => scopedRows(ctx, table, parent, ids),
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
