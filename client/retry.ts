import pRetry, { AbortError } from 'p-retry';
import { hasCode } from './errors.js';

/** A longer wait is the caller's to decide on: it gets the error, with `retryAfterSeconds`. */
const LONGEST_WAIT_SECONDS = 60;
const OUTAGES = ['NETWORK_ERROR', 'SUBGRAPH_UNAVAILABLE', 'PROVIDER_UNAVAILABLE'];

/** Waits out rate limits and, where a repeat can do no harm, short outages. */
export function withRetries<Value>(
  attempt: () => Promise<Value>,
  { isRepeatable, signal }: { isRepeatable: boolean; signal?: AbortSignal },
): Promise<Value> {
  const once = () =>
    attempt().catch((error: Error) => {
      const isPassing = hasCode(error, 'RATE_LIMITED')
        ? (error.details.retryAfterSeconds ?? 0) <= LONGEST_WAIT_SECONDS
        : isRepeatable && hasCode(error, ...OUTAGES);
      throw isPassing ? error : new AbortError(error);
    });
  return pRetry(once, {
    retries: 4,
    minTimeout: 200,
    randomize: true,
    signal,
    async onFailedAttempt(error) {
      if (error.retriesLeft === 0 || !hasCode(error, 'RATE_LIMITED')) return;
      const seconds = error.details.retryAfterSeconds ?? 1;
      await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
    },
  });
}
