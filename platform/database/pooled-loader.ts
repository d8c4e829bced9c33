import DataLoader from 'dataloader';
import type { EntityManager } from 'typeorm';
import type { Context } from '../context.js';
import { groupRows } from './group-rows.js';
import type { Loader } from './loaders.js';

/** The database with no caller: what a statement that serves many requests may depend on. */
export type Database = Pick<Context, 'db' | 'database'>;

interface PooledRead<Found> {
  /** Reads the rows of any tenant. */
  fetch: (source: Database, ids: string[]) => Promise<Found[]>;
  idOf: (row: Found) => string | null;
  /** Whether this caller may have the row. It is all that keeps tenants apart here. */
  isVisible: (ctx: Context, row: Found) => boolean;
}

const MAX_IDS = 1000;

/**
 * Like `listLoader`, but one statement serves every request that asks in the same turn of the event
 * loop: a round trip costs far more than a row. A transaction's reads stay its own. Callers may get
 * the same row object, so outside a transaction they must not change it.
 */
export function pooledLoader<Found>({
  fetch,
  idOf,
  isVisible,
}: PooledRead<Found>): Loader<Found[]> {
  const loaders = new WeakMap<EntityManager, DataLoader<string, Found[]>>();
  const options = { cache: false, maxBatchSize: MAX_IDS, batchScheduleFn: setImmediate };

  return (ctx, id) => {
    const { db, database } = ctx;
    let loader = loaders.get(db);
    if (!loader) {
      loader = new DataLoader(
        (ids) => groupRows(ids, (wanted) => fetch({ db, database }, wanted), idOf),
        options,
      );
      loaders.set(db, loader);
    }
    return loader.load(id).then((rows) => rows.filter((row) => isVisible(ctx, row)));
  };
}

export function firstOf<Found>(load: Loader<Found[]>): Loader<Found | null> {
  return (ctx, id) => load(ctx, id).then((rows) => rows[0] ?? null);
}
