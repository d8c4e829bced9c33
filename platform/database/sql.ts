import type pg from 'pg';
import type { Context } from '../context.js';
import { poolOf } from './data-source.js';
import type { PreparingClient } from './preparing-client.js';

/** A statement whose values travel as parameters, never as text. Statements nest. */
export class Sql {
  constructor(
    private readonly strings: readonly string[],
    private readonly values: readonly unknown[],
  ) {}

  render(parameters: unknown[]): string {
    return this.strings.reduce((text, string, index) => {
      const value = this.values[index - 1];
      const part = value instanceof Sql ? value.render(parameters) : `$${parameters.push(value)}`;
      return text + part + string;
    });
  }
}

export function sql(strings: TemplateStringsArray, ...values: unknown[]): Sql {
  return new Sql(strings, values);
}

/** Values or statements, with commas between them. */
export function listOf(items: readonly unknown[]): Sql {
  return new Sql(['', ...items.map((_, index) => (index < items.length - 1 ? ', ' : ''))], items);
}

/** Runs hand-written SQL. Columns come back in camel case, so `RETURNING *` gives an entity. */
export async function query<Row>(ctx: Pick<Context, 'db'>, statement: Sql): Promise<Row[]> {
  const parameters: unknown[] = [];
  const text = statement.render(parameters);
  const { queryRunner, dataSource } = ctx.db;
  const client = (await (queryRunner ?? poolOf(dataSource)).connect()) as pg.PoolClient &
    PreparingClient;
  try {
    if (queryRunner?.isReleased) throw new Error('The transaction has ended.');
    return asRecords(await client.queryArrays(text, parameters)) as Row[];
  } finally {
    if (!queryRunner) client.release();
  }
}

/** For a statement that always gives a row. */
export async function queryOne<Row>(ctx: Pick<Context, 'db'>, statement: Sql): Promise<Row> {
  const [row] = await query<Row>(ctx, statement);
  if (row === undefined) throw new Error('The statement gave no row.');
  return row;
}

const propertyNames = new Map<string, string>();

function propertyOf({ name: column }: pg.FieldDef): string {
  const name =
    propertyNames.get(column) ??
    column.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  propertyNames.set(column, name);
  return name;
}

function asRecords({ fields, rows }: pg.QueryArrayResult): object[] {
  const names = fields.map(propertyOf);
  const blank = Object.fromEntries(names.map((name) => [name, null]));
  return rows.map((values: unknown[]) => {
    const record: Record<string, unknown> = { ...blank };
    names.forEach((name, index) => (record[name] = values[index]));
    return record;
  });
}
