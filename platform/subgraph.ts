import type { Context, Transaction } from './context.js';
import type { EntityClass } from './database/data-source.js';
import type { Migration } from './database/migrations.js';
import type { EventHandler } from './events/events.js';
import type { Route } from './http/route.js';
import type { Task } from './queue/tasks.js';
import type { Settings } from './settings.js';
import type { StoredFile } from './storage/storage.js';
import type { DatabaseGauge } from './telemetry/metrics.js';

export const SUBGRAPH_NAMES = ['jobs', 'content', 'tenants', 'billing'] as const;
export type SubgraphName = (typeof SUBGRAPH_NAMES)[number];

/** How a resolver points at another subgraph's entity. */
export interface Reference {
  readonly id: string;
}

/**
 * Gives null for what the caller may not see, as for what does not exist. `fields` names all that
 * is selected, for a resolver that can then read less.
 */
export type EntityResolver = (
  ctx: Context,
  id: string,
  fields?: readonly string[],
) => Promise<object | null> | object | null;

/** Everything that a subgraph adds to Atelier. Its SDL is in `schema/<name>/`. */
export interface Subgraph {
  /** Also the name of its PostgreSQL schema. */
  readonly name: SubgraphName;
  readonly tables: readonly EntityClass[];
  readonly migrations: readonly Migration[];
  /** One map per feature, typed by the subgraph's generated `Resolvers`. */
  readonly resolvers: readonly object[];
  /** One resolver for each type that has a resolvable `@key` here. */
  readonly entities: Readonly<Record<string, EntityResolver>>;
  readonly routes?: readonly Route[];
  readonly tasks?: readonly Task[];
  readonly handlers?: readonly EventHandler[];
  readonly gauges?: readonly DatabaseGauge[];
  /** Checked when any process starts. */
  readonly settings?: readonly Settings[];
  /** Writes the rows that ship with Atelier. It runs after the migrations, on every start. */
  readonly seed?: (tx: Transaction) => Promise<void>;
  /** Loops that run in every worker until the signal aborts. */
  readonly background?: readonly ((ctx: Context, stopping: AbortSignal) => Promise<void>)[];
  /** Its part of exporting a tenant, as rows by name with no secrets, and of deleting one. */
  readonly tenantData?: {
    export(ctx: Context, tenantId: string): Promise<Record<string, object[]>>;
    erase(tx: Transaction, tenantId: string): Promise<void>;
  };
  /** The storage areas that it writes to, and which of the given keys its rows name. */
  readonly files?: {
    readonly areas: readonly string[];
    named(ctx: Context, keys: readonly string[]): Promise<string[]>;
    /** The file of one of its things, if the caller may give that to a job. */
    find?(ctx: Context, id: string): Promise<StoredFile | null>;
  };
}
