import type { FormattedExecutionResult } from 'graphql';
import { INTERNAL_ERROR } from '../../platform/errors.js';
import { pause } from '../../platform/repeat.js';
import { SUBGRAPH_UNAVAILABLE } from '../subgraph-link.js';
import { Mailbox } from './mailbox.js';

export type Result = FormattedExecutionResult;

const RETRY_MS = 500;
/** An internal error may be a database restarting, or a bug that no retry will cure. */
const INTERNAL_ERROR_TRIES = 20;

/** The results of one operation for one principal, read once for all who subscribe to it. */
export abstract class Feed {
  protected readonly mailboxes = new Set<Mailbox<Result>>();
  readonly #closed = new AbortController();

  constructor(
    private readonly capacity: number,
    private readonly onClose: () => void,
  ) {}

  /** Called for each announcement on the feed's topic. */
  abstract notify(id?: string): void;

  join(): Mailbox<Result> {
    const mailbox: Mailbox<Result> = new Mailbox(this.capacity, () => {
      if (this.mailboxes.delete(mailbox) && this.mailboxes.size === 0) this.close();
    });
    this.mailboxes.add(mailbox);
    return mailbox;
  }

  protected get isClosed(): boolean {
    return this.#closed.signal.aborted;
  }

  protected close(): void {
    if (this.isClosed) return;
    this.#closed.abort();
    for (const mailbox of this.mailboxes) mailbox.end();
    this.onClose();
  }

  protected readPatiently(read: () => Promise<Result>): Promise<Result> {
    return readPatiently(read, this.#closed.signal);
  }
}

/** Waits out an outage: no later announcement would make up for a final state that was missed. */
export async function readPatiently(
  read: () => Promise<Result>,
  until: AbortSignal,
): Promise<Result> {
  for (let tries = 1; ; tries++) {
    const result = await read();
    const codes = result.errors?.map(({ extensions }) => extensions?.code) ?? [];
    const isPassing =
      codes.includes(SUBGRAPH_UNAVAILABLE) ||
      (codes.includes(INTERNAL_ERROR.code) && tries < INTERNAL_ERROR_TRIES);
    if (!isPassing || until.aborted) return result;
    await pause(RETRY_MS, until);
  }
}

/** The value of a result's one root field. */
export function subjectOf({ data }: Result): Record<string, unknown> | null {
  return (Object.values(data ?? {})[0] ?? null) as Record<string, unknown> | null;
}
