import type { ServerResponse } from 'node:http';
import type { FastifyInstance } from 'fastify';
import type { FormattedExecutionResult } from 'graphql';
import { verifyCallers } from '../access/signed-caller.js';
import { createContext, type Caller, type Platform } from '../context.js';
import type { Executor, Operation } from '../graphql/executor.js';
import { MAX_JSON_BYTES } from './server.js';

/** Many clients' queries in one request. Only our own gateway uses it; other routers use /graphql. */
export const BATCH_PATH = '/graphql/batch';

export interface BatchRequest {
  /** Signed together, one for each operation. */
  callers: string;
  operations: Operation[];
}

/** One line of the answer: which operation, and its result. */
export type BatchLine = [index: number, result: FormattedExecutionResult];

/** Each result is sent as soon as it is ready, so a slow query holds up no other. */
export function mountBatchRoute(
  server: FastifyInstance,
  platform: Platform,
  execute: Executor,
): void {
  server.post(BATCH_PATH, { bodyLimit: 8 * MAX_JSON_BYTES }, ({ body }, reply) => {
    const { callers: signed, operations } = body as BatchRequest;
    const callers = verifyCallers(platform, signed);
    const response: ServerResponse = reply.hijack().raw;
    response.writeHead(200, {
      'content-type': 'application/x-ndjson',
      connection: reply.getHeader('connection')?.toString() ?? 'keep-alive',
    });

    let left = callers.length;
    const answer = async (caller: Caller, index: number) => {
      const line: BatchLine = [
        index,
        await execute(createContext(platform, caller), operations[index] as Operation),
      ];
      response[--left > 0 ? 'write' : 'end'](`${JSON.stringify(line)}\n`, 'utf8');
    };
    Promise.all(callers.map(answer)).catch((err: unknown) => {
      platform.log.error({ err }, 'a batch failed');
      response.destroy();
    });
  });
}
