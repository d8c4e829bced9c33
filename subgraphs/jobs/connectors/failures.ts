import { errorCode, Refusal, UserError } from '../../../platform/errors.js';
import { OutboundRefused } from '../../../platform/http/outbound.js';
import { isRecord } from '../../../platform/json.js';
import type { FailureClass } from '../resolver-types.generated.js';

const PERMANENT: readonly FailureClass[] = [
  'CONFIGURATION',
  'AUTHENTICATION',
  'RESOURCE_EXHAUSTED',
];

/** A failure whose message an end user may read. Any other error is logged and masked. */
export class StepFailure extends Error {
  readonly failure: { class: FailureClass; reason: string; message: string };
  readonly isPermanent: boolean;

  constructor(
    failureClass: FailureClass,
    reason: string,
    message: string,
    readonly retryAfterSeconds?: number,
  ) {
    super(message);
    this.failure = { class: failureClass, reason, message };
    this.isPermanent = PERMANENT.includes(failureClass);
  }
}

/** The step was taken from this worker, or the worker is stopping. Nothing is wrong with the step. */
export class Interrupted extends Error {
  constructor(cause: 'stopped' | 'draining') {
    super(`The step was interrupted: ${cause}.`);
  }
}

export function contentFiltered(): StepFailure {
  return new StepFailure(
    'CONFIGURATION',
    'CONTENT_FILTERED',
    "The provider's content filter refused this. Try other words or another image.",
  );
}

export function providerOutOfCredit(): StepFailure {
  return new StepFailure(
    'RESOURCE_EXHAUSTED',
    'PROVIDER_OUT_OF_CREDIT',
    'The account at the provider has run out of credit.',
  );
}

export function outOfMemory(): StepFailure {
  return new StepFailure(
    'RESOURCE_EXHAUSTED',
    'OUT_OF_MEMORY',
    'The worker ran out of memory. Try a smaller size.',
  );
}

/** Retry-After holds either seconds or a date. */
export function secondsUntil(retryAfter: string | null | undefined): number | undefined {
  if (!retryAfter) return undefined;
  const seconds = /^[\d.]+$/.test(retryAfter)
    ? Number(retryAfter)
    : (Date.parse(retryAfter) - Date.now()) / 1000;
  return seconds > 0 ? seconds : undefined;
}

/** What an HTTP status means for a step. `detail` is shown only where the input is at fault. */
export function failureOfStatus(
  status: number,
  retryAfter?: string | null,
  detail = '',
): StepFailure {
  const wait = secondsUntil(retryAfter);
  if (status === 401 || status === 403)
    return new StepFailure(
      'AUTHENTICATION',
      'PROVIDER_KEY_REFUSED',
      'The provider refused the key.',
    );
  if (status === 402) return providerOutOfCredit();
  if (status === 429)
    return new StepFailure('RATE_LIMITED', 'PROVIDER_BUSY', 'The provider is busy.', wait);
  if (status === 408 || status === 504) return timedOut();
  if (status >= 500)
    return new StepFailure('SERVICE', 'PROVIDER_ERROR', 'The provider had a fault.', wait);
  return new StepFailure(
    'CONFIGURATION',
    'REQUEST_REFUSED',
    `The provider refused the request (${status}). ${detail.slice(0, 300)}`.trim(),
  );
}

const timedOut = () =>
  new StepFailure('TIMEOUT', 'PROVIDER_TIMED_OUT', 'The provider took too long.');

const NETWORK_CODE =
  /^(ECONN|EHOST|ENET|ENOTFOUND|EAI_|EPIPE|ETIMEDOUT|UND_ERR|ERR_TLS|ERR_SSL|.*CERT)/;

export function classify(error: unknown): StepFailure {
  // Errors of `fetch` and of SDKs carry the real one as their cause.
  for (let cause = error; isRecord(cause); cause = cause.cause) {
    if (cause instanceof StepFailure) return cause;
    if (cause instanceof OutboundRefused)
      return new StepFailure('CONFIGURATION', 'URL_REFUSED', cause.message);
    if (cause instanceof UserError || cause instanceof Refusal)
      return new StepFailure('CONFIGURATION', cause.code, cause.message);
    if (cause.name === 'TimeoutError') return timedOut();
    if (NETWORK_CODE.test(errorCode(cause) ?? ''))
      return new StepFailure(
        'NETWORK',
        'PROVIDER_UNREACHABLE',
        'The provider could not be reached.',
      );
    if (cause.name === 'ZodError' || cause.name === 'SyntaxError') {
      return new StepFailure(
        'SERVICE',
        'ANSWER_UNREADABLE',
        "The provider's answer could not be read.",
      );
    }
  }
  return new StepFailure('SERVICE', 'INTERNAL_ERROR', 'The job failed on our side.');
}
