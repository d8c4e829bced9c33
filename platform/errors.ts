import { GraphQLError } from 'graphql';

interface UserErrorOptions {
  /** The path to the input at fault, such as `['input', 'email']`. */
  field?: readonly string[];
  /** The status that a REST route answers with. */
  status?: number;
  /** Other fields of the mutation's payload, such as the current object after a conflict. */
  payload?: object;
  /** Further faults found in the same input. */
  others?: readonly UserError[];
}

/**
 * An expected failure. Throwing it rolls the transaction back; it then reaches the caller in a
 * mutation's `userErrors`, as a query's error, or as a route's 4xx.
 */
export class UserError extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly options: UserErrorOptions = {},
  ) {
    super(message);
  }
}

/** Says the same of another tenant's id as of an id that never existed. */
export function notFound(thing: string, inputField?: string): UserError {
  return new UserError('NOT_FOUND', `There is no such ${thing}.`, {
    status: 404,
    field: inputField === undefined ? undefined : ['input', inputField],
  });
}

const REFUSAL_STATUS = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  ENTITLEMENT_REQUIRED: 403,
  RATE_LIMITED: 429,
} as const;

/** A refusal at the door. It is a top-level error, even in a mutation. */
export class Refusal extends GraphQLError {
  readonly status: number;

  constructor(
    readonly code: keyof typeof REFUSAL_STATUS,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message, { extensions: { code, ...details } });
    this.status = REFUSAL_STATUS[code];
  }
}

/** Something that the operator can put right. The command prints it with no stack trace. */
export class OperatorError extends Error {}

export const INTERNAL_ERROR = {
  code: 'INTERNAL_SERVER_ERROR',
  message: 'Something went wrong on our side.',
} as const;

/** The `code` of a system or database error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error && error.message ? error.message : (errorCode(error) ?? 'unknown');
}
