import pg from 'pg';
import { errorCode } from '../errors.js';

/** Each connection keeps a plan for each of these. Any further statement is planned every time. */
const MAX_PREPARED = 1000;

const names = new Map<string, string>();
let namesGiven = 0;

function nameOf(text: string): string | undefined {
  if (!names.has(text) && names.size < MAX_PREPARED) names.set(text, `atelier_${++namesGiven}`);
  return names.get(text);
}

/** A newer release added a column under a prepared `SELECT *`. The statement did not run. */
export function isStalePlan(error: unknown): boolean {
  const { routine } = error as { routine?: string };
  return errorCode(error) === '0A000' && routine === 'RevalidateCachedQuery';
}

type Statement = pg.QueryConfig<unknown[]> & { rowMode?: 'array' };

/** Prepares each statement that has parameters, since planning costs more than running ours. */
export class PreparingClient extends pg.Client {
  #last: Promise<unknown> = Promise.resolve();

  constructor(config?: pg.ClientConfig) {
    super(config);
    // A lost connection fails its statement. With no listener it would end the process too.
    this.on('error', () => undefined);
  }

  /** What TypeORM calls. */
  override query(...args: unknown[]): never {
    const [text, values] = args as [string, unknown[] | undefined];
    return this.#inTurn({ text, values }) as never;
  }

  queryArrays(text: string, values: unknown[]): Promise<pg.QueryArrayResult> {
    return this.#inTurn({ text, values, rowMode: 'array' });
  }

  /** Statements wait their turn here: pg's own queue is deprecated. */
  #inTurn(statement: Statement): Promise<pg.QueryResult> {
    const result = this.#last.then(() => this.#run(statement));
    this.#last = result.catch(() => undefined);
    return result;
  }

  async #run(statement: Statement): Promise<pg.QueryResult> {
    const name = statement.values?.length ? nameOf(statement.text) : undefined;
    try {
      return await super.query({ ...statement, name });
    } catch (error) {
      if (!isStalePlan(error)) throw error;
      names.clear();
      // Inside a transaction this fails too, and `transaction` starts again.
      return super.query(statement).catch(() => Promise.reject(error as Error));
    }
  }
}
