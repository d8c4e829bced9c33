import { Column, PrimaryColumn } from 'typeorm';
import type { Context } from '../context.js';
import { newId } from '../ids.js';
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
