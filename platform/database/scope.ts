import type { SelectQueryBuilder } from 'typeorm';
import { signInRequired } from '../access/principal.js';
import type { Context } from '../context.js';
import { notFound } from '../errors.js';
import { isId } from '../ids.js';
import type { EntityClass } from './data-source.js';
import { sql, type Sql } from './sql.js';

/** The one rule of tenancy: members see their tenant, the operator sees all, others see none. */
function visibleTenant({ principal }: Context): { id: string } | 'all' | 'none' {
  switch (principal.kind) {
    case 'member':
      return { id: principal.tenantId };
    case 'operator':
    case 'system':
      return 'all';
    case 'anonymous':
      return 'none';
  }
}

export function canSeeTenant(ctx: Context, tenantId: string): boolean {
  const visible = visibleTenant(ctx);
  return visible === 'all' ? isId(tenantId) : visible !== 'none' && visible.id === tenantId;
}

/** The same rule for a row that has been read. */
export function isOfVisibleTenant(
  ctx: Context,
  { tenantId }: { tenantId: string | null },
): boolean {
  const visible = visibleTenant(ctx);
  return visible === 'all' || (visible !== 'none' && visible.id === tenantId);
}

/** The caller's rows of a table, under the alias `row`. Narrow it with `andWhere` only. */
export function scoped<Entity extends { tenantId: string | null }>(
  ctx: Context,
  table: EntityClass<Entity>,
): SelectQueryBuilder<Entity> {
  const rows = ctx.db.createQueryBuilder(table, 'row');
  const visible = visibleTenant(ctx);
  if (visible === 'all') return rows;
  if (visible === 'none') return rows.where('false');
  return rows.where('row.tenantId = :visibleTenantId', { visibleTenantId: visible.id });
}

/** The same rule as a condition for hand-written SQL. */
export function tenantCondition(ctx: Context, column = sql`tenant_id`): Sql {
  const visible = visibleTenant(ctx);
  if (visible === 'all') return sql`true`;
  return visible === 'none' ? sql`false` : sql`${column} = ${visible.id}`;
}

/** One of the caller's rows. With `lock`, nobody else changes it until the transaction ends. */
export async function findScoped<Entity extends { id: string; tenantId: string | null }>(
  ctx: Context,
  table: EntityClass<Entity>,
  id: string,
  { lock = false } = {},
): Promise<Entity | null> {
  if (!isId(id)) return null;
  const rows = scoped(ctx, table).andWhere('row.id = :id', { id });
  return (lock ? rows.setLock('for_no_key_update') : rows).getOne();
}

/** Like `findScoped`, for a mutation's input: what is not there is `NOT_FOUND` at that field. */
export async function requireScoped<Entity extends { id: string; tenantId: string | null }>(
  ctx: Context,
  table: EntityClass<Entity>,
  id: string,
  { field = 'id', lock = false } = {},
): Promise<Entity> {
  const row = await findScoped(ctx, table, id, { lock });
  if (row) return row;
  throw notFound(table.name.replace(/\B[A-Z]/g, ' $&').toLowerCase(), field);
}

/** The caller's rows, and those of no tenant, which the operator shares with all. */
export function scopedOrShared<Entity extends { tenantId: string | null }>(
  ctx: Context,
  table: EntityClass<Entity>,
): SelectQueryBuilder<Entity> {
  const rows = ctx.db.createQueryBuilder(table, 'row');
  const visible = visibleTenant(ctx);
  if (visible === 'all') return rows;
  if (visible === 'none') return rows.where('row.tenantId IS NULL');
  return rows.where('(row.tenantId IS NULL OR row.tenantId = :visibleTenantId)', {
    visibleTenantId: visible.id,
  });
}

/** Who owns what the caller creates: their tenant or, for the operator, none. */
export function owningTenant({ principal }: Context): string | null {
  if (principal.kind === 'anonymous') throw signInRequired();
  return principal.kind === 'member' ? principal.tenantId : null;
}

/** Narrows rows to those whose column holds an id that a client gave, if it gave one. */
export function havingId<Entity extends object>(
  rows: SelectQueryBuilder<Entity>,
  column: keyof Entity & string,
  id?: string | null,
): SelectQueryBuilder<Entity> {
  if (id == null) return rows;
  return isId(id)
    ? rows.andWhere(`row.${column} = :${column}`, { [column]: id })
    : rows.andWhere('false');
}
