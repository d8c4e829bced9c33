export interface ErrorDetails {
  /** The path to the input at fault. */
  readonly field?: readonly string[] | null;
  readonly retryAfterSeconds?: number;
  /** With `ENTITLEMENT_REQUIRED`: the keys of the plans that would allow it. */
  readonly plans?: readonly string[];
  readonly [detail: string]: unknown;
}

/** Every failure: a refusal, a user error, a job that failed, or `NETWORK_ERROR`. */
export class AtelierError extends Error {
  override readonly name = 'AtelierError';

  constructor(
    readonly code: string,
    message: string,
    readonly details: ErrorDetails = {},
  ) {
    super(message);
  }
}

export interface WireError {
  readonly message: string;
  readonly extensions?: Readonly<Record<string, unknown>>;
}

export function fromWire({ message, extensions = {} }: WireError): AtelierError {
  const { code, ...details } = extensions;
  return new AtelierError(typeof code === 'string' ? code : 'BAD_REQUEST', message, details);
}

export function networkError(cause: unknown): AtelierError {
  return new AtelierError('NETWORK_ERROR', 'The server cannot be reached.', { cause });
}

export function hasCode(error: unknown, ...codes: string[]): error is AtelierError {
  return error instanceof AtelierError && codes.includes(error.code);
}

/** For a field that the schema leaves nullable only so that it can fail alone. */
export function present<Value>(value: Value | null | undefined): Value {
  if (value == null) throw new AtelierError('NOT_FOUND', 'There is no such thing.');
  return value;
}
