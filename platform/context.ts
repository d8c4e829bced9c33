import type { Registry } from 'prom-client';
import type { DataSource, EntityManager } from 'typeorm';
import type { EntitlementPolicy } from './access/entitlement-policy.js';
import { SYSTEM, type Principal } from './access/principal.js';
import type { RateLimiter } from './access/rate-limiter.js';
import type { Clock } from './clock.js';
import type { PubSub } from './events/pubsub.js';
import { newId } from './ids.js';
import type { Logger } from './log.js';
import type { Secrets } from './secrets.js';
import type { Environment } from './settings.js';
import type { Storage } from './storage/storage.js';
import type { Subgraph } from './subgraph.js';
import type { Tracer } from './telemetry/tracing.js';

/** What a process opens once and every request shares. */
export interface Platform {
  readonly environment: Environment;
  /** Where clients reach the gateway, with no trailing slash. */
  readonly publicUrl: string;
  readonly clock: Clock;
  readonly log: Logger;
  readonly secrets: Secrets;
  readonly database: DataSource;
  readonly storage: Storage;
  readonly pubsub: PubSub;
  readonly rateLimiter: RateLimiter;
  readonly metrics: Registry;
  readonly tracer?: Tracer;
  readonly entitlements: EntitlementPolicy;
  readonly subgraphs: readonly Subgraph[];
}

/** Who is asking. The gateway works it out once and passes it to each subgraph. */
export interface Caller {
  readonly principal: Principal;
  readonly requestId: string;
  readonly clientAddress?: string;
  /** The Origin header, which browsers set truthfully and other clients as they please. */
  readonly origin?: string;
  /** The W3C trace context of the span that this work belongs to. */
  readonly traceparent?: string;
}

/** The first argument of nearly every function: the platform, the caller and the database. */
export interface Context extends Platform, Caller {
  readonly db: EntityManager;
}

/** A context inside a transaction. A function that takes one commits with its caller. */
export interface Transaction extends Context {
  readonly onCommit: (() => void)[];
}

export function createContext(platform: Platform, caller: Caller): Context {
  // Several times faster than spreading two objects, and it runs for each subgraph in each request.
  return Object.assign({}, platform, caller, { db: platform.database.manager });
}

/** For work that no user asked for. It sees every tenant. */
export function systemContext(platform: Platform, cause: Partial<Caller> = {}): Context {
  const { requestId = newId(), traceparent } = cause;
  return createContext(platform, { principal: SYSTEM, requestId, traceparent });
}
