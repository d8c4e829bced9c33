import type { Context } from '../context.js';

/** Called with the id that was announced, or with none when announcements may have been missed. */
export type Listener = (id?: string) => void;

/** Tells every process that something changed. It carries no state: listeners read that afresh. */
export interface PubSub {
  /** Inside a transaction, listeners hear of it only after the commit. */
  announce(ctx: Context, topic: string, id?: string): Promise<void>;
  /** Gives the function that stops listening. */
  listen(topic: string, listener: Listener): () => void;
  close(): Promise<void>;
}
