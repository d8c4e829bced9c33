import { Column, PrimaryColumn } from 'typeorm';
import type { Context } from '../context.js';
import { newId } from '../ids.js';
import { givenIn } from '../input.js';
import type { EntityClass } from './data-source.js';
import { listOf, query, sql } from './sql.js';
import { cellsOf, tableOf } from './tables.js';

export abstract class Row {
  @PrimaryColumn('uuid') id!: string;
  @Column('timestamptz') createdAt!: Date;
}

export abstract class TenantRow extends Row {
  @Column('uuid') tenantId!: string;
}

/** Inserts a row, giving it its time and, unless it has one, its id. */
export async function insertRow<Entity extends Row>(
  ctx: Context,
  table: EntityClass<Entity>,
  values: NoInfer<Omit<Entity, keyof Row> & Partial<Row>>,
): Promise<Entity> {
  const row = Object.assign(new table(), { id: newId(), createdAt: ctx.clock.now() }, values);
  const target = tableOf(ctx, table);
  const cells = cellsOf(target, row);
  await query(
    ctx,
    sql`INSERT INTO ${target.name} (${listOf(cells.map(({ name }) => name))})
        VALUES (${listOf(cells.map(({ value }) => value))})`,
  );
  return row;
}

/** Changes a row, in the database and in the object. Members that are undefined stay. */
export async function updateRow<Entity extends Row>(
  ctx: Context,
  table: EntityClass<Entity>,
  row: Entity,
  change: NoInfer<Partial<Entity>>,
): Promise<Entity> {
  const given = givenIn(change);
  const target = tableOf(ctx, table);
  const changes = cellsOf(target, given).map(({ name, value }) => sql`${name} = ${value}`);
  if (changes.length > 0)
    await query(ctx, sql`UPDATE ${target.name} SET ${listOf(changes)} WHERE id = ${row.id}`);
  return Object.assign(row, given);
}
