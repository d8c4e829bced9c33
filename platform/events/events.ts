import type { Context, Transaction } from '../context.js';
import { newId } from '../ids.js';

/** A kind of event. Its name and data are public: webhooks and the audit log carry them. */
export interface EventType<Data> {
  /** Noun first, in the past tense: `job.completed`. */
  readonly name: string;
  /** Never set; it ties the name to the type of its data. */
  readonly data?: Data;
}

export interface DomainEvent<Data = object> {
  readonly id: string;
  readonly name: string;
  readonly tenantId: string;
  readonly occurredAt: Date;
  readonly data: Data;
}

export interface EventHandler {
  /** With no name, it handles every event. */
  readonly eventName?: string;
  handle(tx: Transaction, event: DomainEvent): Promise<void>;
}

const names = new Set<string>();

export function defineEvent<Data extends object>(name: string): EventType<Data> {
  names.add(name);
  return { name };
}

export function eventNames(): string[] {
  return [...names].sort();
}

/**
 * A handler runs in the publisher's transaction, so it commits with the event or not at all. It
 * makes no network call: for that, it enqueues a task.
 */
export function onEvent<Data extends object>(
  type: EventType<Data>,
  handle: (tx: Transaction, event: DomainEvent<Data>) => Promise<void>,
): EventHandler {
  return { eventName: type.name, handle };
}

export function onEveryEvent(handle: EventHandler['handle']): EventHandler {
  return { handle };
}

export async function publish<Data extends object>(
  tx: Transaction,
  type: EventType<Data>,
  tenantId: string,
  data: NoInfer<Data>,
): Promise<void> {
  const event = { id: newId(), name: type.name, tenantId, occurredAt: tx.clock.now(), data };
  for (const handler of handlersOf(tx, type.name)) await handler.handle(tx, event);
}

function handlersOf(ctx: Context, name: string): EventHandler[] {
  return ctx.subgraphs
    .flatMap((subgraph) => subgraph.handlers ?? [])
    .filter(({ eventName = name }) => eventName === name);
}
