import {
  createSourceEventStream,
  type ExecutionArgs,
  type GraphQLFormattedError,
  type GraphQLResolveInfo,
} from 'graphql';
import { admit } from '../../platform/access/access-rule.js';
import { createContext, type Caller, type Platform } from '../../platform/context.js';
import { INTERNAL_ERROR, Refusal } from '../../platform/errors.js';
import { canonicalJson } from '../../platform/json.js';
import type { Federation } from '../federation.js';
import { asQueries, CURSOR_VARIABLE, ID_VARIABLE } from './as-query.js';
import { EachFeed } from './each-feed.js';
import type { Feed, Result } from './feed.js';
import { LiveFeed, readUntorn } from './live-feed.js';
import { readRelayRules, topicOf, type RelayRule } from './relay-rules.js';
import { tail } from './tail.js';

/**
 * @apollo/gateway does not run subscriptions, so the relay turns each into a query and runs that,
 * as the subscriber, whenever its topic is announced. Every subgraph's fields and checks then apply.
 */
export class Relay {
  readonly #feeds = new Map<string, Feed>();

  constructor(
    private readonly platform: Platform,
    private readonly federation: Federation,
    private readonly rules = readRelayRules(),
  ) {}

  /** Takes a valid subscription. Gives its results, or the one result that refuses it. */
  async subscribe(caller: Caller, args: ExecutionArgs): Promise<AsyncIterable<Result> | Result> {
    const stream = await createSourceEventStream({
      ...args,
      subscribeFieldResolver: (_root, fieldArgs: Record<string, unknown>, _context, info) =>
        this.#join(caller, fieldArgs, { ...args.variableValues }, info),
    });
    if (Symbol.asyncIterator in stream) return stream as AsyncIterable<Result>;
    const errors = (stream.errors ?? []).map((error) =>
      error.path
        ? this.#publicError(caller, error.originalError)
        : { message: error.message, extensions: { code: 'BAD_USER_INPUT' } },
    );
    return { errors };
  }

  async #join(
    caller: Caller,
    fieldArgs: Record<string, unknown>,
    variables: Record<string, unknown>,
    info: GraphQLResolveInfo,
  ): Promise<AsyncIterable<Result>> {
    const rule = this.rules.get(info.fieldName);
    if (!rule) throw new Error(`Subscription.${info.fieldName} says nothing of how to relay it.`);
    await admit(createContext(this.platform, caller), rule.access);

    const { whole: query, finalOnly } = asQueries(rule, info);
    const topic = topicOf(rule, fieldArgs, caller.principal);
    if (rule.kind === 'tail') {
      const read = (after: unknown) =>
        this.#read(caller, rule, query, { ...variables, [CURSOR_VARIABLE]: after });
      return tail(read, (wake) => this.platform.pubsub.listen(topic, wake), fieldArgs.after);
    }

    const key = canonicalJson([
      info.fieldName,
      topic,
      query,
      variables,
      caller.principal,
      caller.origin,
    ]);
    let feed = this.#feeds.get(key);
    if (!feed) {
      const stopListening = this.platform.pubsub.listen(topic, (id) => feed?.notify(id));
      const onClose = () => {
        stopListening();
        this.#feeds.delete(key);
      };
      const read = (id?: string) =>
        this.#read(caller, rule, query, { ...variables, [ID_VARIABLE]: id });
      const readState = finalOnly
        ? () =>
            readUntorn(read, () => this.#read(caller, rule, finalOnly, variables), rule.finalValues)
        : read;
      feed =
        rule.kind === 'live'
          ? new LiveFeed(readState, rule.finalValues ?? [], onClose)
          : new EachFeed(read, onClose);
      this.#feeds.set(key, feed);
    }
    return feed.join();
  }

  async #read(
    caller: Caller,
    { access }: RelayRule,
    query: string,
    variables: Record<string, unknown>,
  ): Promise<Result> {
    try {
      // A plan can lose a feature while a subscription runs. Only subscribing counts as a request.
      await admit(createContext(this.platform, caller), { ...access, rateLimit: undefined });
      const { data, errors } = await this.federation.execute(caller, { query, variables });
      return errors ? { data, errors } : { data };
    } catch (error) {
      return { errors: [this.#publicError(caller, error)] };
    }
  }

  #publicError({ requestId }: Caller, error: unknown): GraphQLFormattedError {
    if (error instanceof Refusal) return error.toJSON();
    this.platform.log.error({ err: error, requestId }, 'a subscription failed');
    const { code, message } = INTERNAL_ERROR;
    return { message, extensions: { code, requestId } };
  }
}
