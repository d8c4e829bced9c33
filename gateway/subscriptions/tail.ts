import { Doorbell } from '../../platform/doorbell.js';
import { readPatiently, subjectOf, type Result } from './feed.js';

interface TailPage {
  nodes: unknown[];
  isFinal: boolean;
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

const RECHECK_MS = 30_000;

/**
 * Follows a list that only grows. A page is read when the subscriber has taken the one before, so a
 * slow one misses nothing and holds no backlog.
 */
export function tail(
  read: (after: unknown) => Promise<Result>,
  listen: (wake: () => void) => () => void,
  start: unknown,
): AsyncIterableIterator<Result> {
  const left = new AbortController();

  async function* results(): AsyncGenerator<Result, unknown, unknown> {
    const doorbell = new Doorbell();
    const stopListening = listen(doorbell.ring);
    try {
      for (let after = start; !left.signal.aborted;) {
        const result = await readPatiently(() => read(after), left.signal);
        const page = subjectOf(result) as TailPage | null;
        const [key = ''] = Object.keys(result.data ?? {});
        if (!page) return yield result;
        for (const node of page.nodes) yield { data: { [key]: node } };
        after = page.pageInfo.endCursor ?? after;
        if (page.pageInfo.hasNextPage) continue;
        if (page.isFinal) return;
        await doorbell.wait(RECHECK_MS, left.signal);
      }
    } finally {
      stopListening();
    }
  }

  const iterator = results();
  return {
    next: () => iterator.next(),
    return() {
      // A generator that is waiting would not notice `return` by itself.
      left.abort();
      return iterator.return(undefined);
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}
