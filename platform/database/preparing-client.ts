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

/** Prepares each statement that has parameters, since planning costs more than running ours. */
export class PreparingClient extends pg.Client {
  #last: Promise<unknown> = Promise.resolve();

  /** Statements wait their turn here: pg's own queue is deprecated. */
  override query(...args: unknown[]): never {
    const [text, values] = args as [string, unknown[] | undefined];
    const result = this.#last.then(() => this.#run(text, values));
    this.#last = result.catch(() => undefined);
    return result as never;
  }

  async #run(text: string, values?: unknown[]): Promise<pg.QueryResult> {
    if (!values?.length) return super.query(text);
    try {
      return await super.query({ name: nameOf(text), text, values });
    } catch (error) {
      if (!isStalePlan(error)) throw error;
      names.clear();
      // Inside a transaction this fails too, and `transaction` starts again.
      return super.query(text, values).catch(() => Promise.reject(error as Error));
    }
  }
}
