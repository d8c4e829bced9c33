import type { Context } from '../context.js';

/** Called with the id that was announced, or with none when announcements may have been missed. */
export type Listener = (id?: string) => void;

/** Tells every process that something changed. It carries no state: listeners read that afresh. */
export interface PubSub {
  /** Inside a transaction, listeners hear of it only after the commit. */
  announce(ctx: Context, topic: string, id?: string): void;
  /** Gives the function that stops listening. */
  listen(topic: string, listener: Listener): () => void;
  close(): Promise<void>;
}

/** Carries text to every process that is receiving, the sender included. It may lose some. */
export interface Channel {
  send(text: string): Promise<void>;
  /** Resolves once texts are arriving. They go on until `connection` aborts, which a drop also does. */
  receive(onText: (text: string) => void, connection: AbortController): Promise<void>;
}
