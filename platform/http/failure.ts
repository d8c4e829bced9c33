import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';
import { INTERNAL_ERROR, Refusal, UserError } from '../errors.js';

export interface Failure {
  code: string;
  message: string;
  [detail: string]: unknown;
}

/** Sets the status and headers that an error calls for, and gives what the caller may be told. */
export function describeFailure(error: unknown, reply: FastifyReply): Failure {
  if (error instanceof Refusal) {
    const { retryAfterSeconds } = error.details;
    if (retryAfterSeconds !== undefined) reply.header('retry-after', retryAfterSeconds);
    if (error.code === 'UNAUTHENTICATED') reply.header('www-authenticate', 'Bearer');
    reply.code(error.status);
    return { code: error.code, message: error.message, ...error.details };
  }
  if (error instanceof UserError) {
    reply.code(error.options.status ?? 400);
    return { code: error.code, message: error.message };
  }

  // Fastify marks the requests that it cannot read with a 4xx.
  const { statusCode = 500, message } = error as Error & { statusCode?: number };
  if (statusCode >= 400 && statusCode < 500) {
    reply.code(statusCode);
    const code = (STATUS_CODES[statusCode] ?? 'Bad Request').toUpperCase().replace(/\W+/g, '_');
    return { code, message };
  }

  const requestId = reply.request.id;
  reply.log.error({ err: error, requestId }, 'a request failed');
  reply.code(500);
  return { ...INTERNAL_ERROR, requestId };
}
