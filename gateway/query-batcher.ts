import type { Readable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import type { FormattedExecutionResult } from 'graphql';
import { signCallers } from '../platform/access/signed-caller.js';
import type { Caller, Platform } from '../platform/context.js';
import type { Operation } from '../platform/graphql/executor.js';
import type { BatchLine } from '../platform/http/batch-route.js';

const MAX_QUERIES = 64;
/** With more text than this, a query goes alone, so that no batch can pass the limit on bodies. */
const MAX_CHARACTERS = 32_000;

interface Waiting {
  caller: Caller;
  json: string;
  resolve: (result: FormattedExecutionResult) => void;
  reject: (error: unknown) => void;
}

/** Sends the queries of one turn of the event loop together: an HTTP request costs more than most. */
export class QueryBatcher {
  #waiting: Waiting[] = [];

  constructor(
    private readonly platform: Platform,
    /** Gives the body of a successful answer. */
    private readonly post: (body: string) => Promise<Readable>,
  ) {}

  execute(caller: Caller, operation: Operation): Promise<FormattedExecutionResult> {
    return new Promise((resolve, reject) => {
      const query = { caller, json: JSON.stringify(operation), resolve, reject };
      if (query.json.length > MAX_CHARACTERS) void this.#send([query]);
      else if (this.#waiting.push(query) === 1) setImmediate(() => this.#flush());
    });
  }

  #flush(): void {
    while (this.#waiting.length > 0) void this.#send(this.#waiting.splice(0, MAX_QUERIES));
  }

  async #send(batch: Waiting[]): Promise<void> {
    const callers = signCallers(
      this.platform,
      batch.map(({ caller }) => caller),
    );
    const decoder = new StringDecoder();
    let unfinished = '';
    try {
      const body = `{"callers":"${callers}","operations":[${batch.map(({ json }) => json).join()}]}`;
      for await (const chunk of await this.post(body)) {
        const lines = decoder.write(chunk as Buffer).split('\n');
        lines[0] = unfinished + lines[0];
        unfinished = lines.pop() ?? '';
        for (const line of lines) {
          const [index, result] = JSON.parse(line) as BatchLine;
          batch[index]?.resolve(result);
        }
      }
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }
}
