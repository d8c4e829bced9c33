import type { Context, Transaction } from '../context.js';
import type { EntityClass } from './data-source.js';

type TenantTable = EntityClass<{ id: string; tenantId: string | null }>;

/** Columns that hold a secret, or what a secret can be checked against. */
const SECRET_COLUMN = /^hash$|Hash$|^sealed/;

/** A tenant's rows of some tables, by the names that its export gives them. */
export async function exportRows(
  ctx: Context,
  tenantId: string,
  tables: Record<string, TenantTable>,
): Promise<Record<string, object[]>> {
  const exported: Record<string, object[]> = {};
  for (const [name, table] of Object.entries(tables)) {
    const rows = await ctx.db.find(table, { where: { tenantId }, order: { id: 'ASC' } });
    exported[name] = rows.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([column]) => !SECRET_COLUMN.test(column))),
    );
  }
  return exported;
}

/** In the order given, which must put rows before those that they refer to. */
export async function eraseRows(
  tx: Transaction,
  tenantId: string,
  tables: TenantTable[],
): Promise<void> {
  for (const table of tables) await tx.db.delete(table, { tenantId });
}
