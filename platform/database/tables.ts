import type { Context } from '../context.js';
import type { EntityClass } from './data-source.js';
import { listOf, Sql } from './sql.js';

export interface Table {
  name: Sql;
  /** By the entity's property. */
  columns: Map<string, { name: Sql; isJson: boolean }>;
  /** All of them, for a `SELECT`. */
  selection: Sql;
}

const tables = new WeakMap<EntityClass, Table>();

/** An entity's names, for statements that are too frequent to go through the query builder. */
export function tableOf({ database }: Pick<Context, 'database'>, entity: EntityClass): Table {
  const known = tables.get(entity);
  if (known) return known;
  const { tablePath, columns } = database.getMetadata(entity);
  const quoted = (name: string) => new Sql([`"${name}"`], []);
  const table = {
    name: new Sql([tablePath], []),
    columns: new Map(
      columns.map(({ propertyName, databaseName, type }) => [
        propertyName,
        { name: quoted(databaseName), isJson: type === 'jsonb' },
      ]),
    ),
    selection: listOf(columns.map(({ databaseName }) => quoted(databaseName))),
  };
  tables.set(entity, table);
  return table;
}

/** The columns that an object gives values for, in the table's order so that statements repeat. */
export function cellsOf({ columns }: Table, row: object): { name: Sql; value: unknown }[] {
  const cells = [];
  for (const [property, { name, isJson }] of columns) {
    const value = (row as Record<string, unknown>)[property];
    if (value !== undefined)
      cells.push({ name, value: isJson && value !== null ? JSON.stringify(value) : value });
  }
  return cells;
}
