import type { Context, Transaction } from '../context.js';

/** What the directives ask of billing. Each method throws a refusal that names the way out. */
export interface EntitlementPolicy {
  requireFeature(ctx: Context, tenantId: string, feature: string): Promise<void>;
  /** Uses up part of a limit, in the operation's own transaction. */
  takeQuota(tx: Transaction, tenantId: string, key: string, amount?: number): Promise<void>;
  /** Counts one request of the calling member against a rate. */
  countRequest(ctx: Context, key: string): Promise<void>;
}
