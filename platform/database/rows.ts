import { Column, PrimaryColumn } from 'typeorm';
import type { Context } from '../context.js';
import { newId } from '../ids.js';
import { givenIn } from '../input.js';
import type { EntityClass } from './data-source.js';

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
  await ctx.db.insert<Row>(table, row);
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
  if (Object.keys(given).length > 0) await ctx.db.update<Row>(table, row.id, given);
  return Object.assign(row, given);
}
