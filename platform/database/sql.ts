import type { Context } from '../context.js';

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

/** Runs hand-written SQL. Columns come back in camel case, so `RETURNING *` gives an entity. */
export async function query<Row>(ctx: Pick<Context, 'db'>, statement: Sql): Promise<Row[]> {
  const parameters: unknown[] = [];
  const text = statement.render(parameters);
  const runner = ctx.db.queryRunner ?? ctx.db.dataSource.createQueryRunner();
  try {
    const result = await runner.query(text, parameters, true);
    return result.records.map((record: object) => camelCaseKeys(record) as Row);
  } finally {
    if (runner !== ctx.db.queryRunner) await runner.release();
  }
}

/** For a statement that always gives a row. */
export async function queryOne<Row>(ctx: Pick<Context, 'db'>, statement: Sql): Promise<Row> {
  const [row] = await query<Row>(ctx, statement);
  if (row === undefined) throw new Error('The statement gave no row.');
  return row;
}

function camelCaseKeys(record: object): object {
  return Object.fromEntries(
    Object.entries(record).map(([column, value]) => [
      column.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase()),
      value,
    ]),
  );
}
