import type { Context } from '../context.js';
import type { Principal } from './principal.js';

export interface Credentials {
  /** An access token, an API key or the operator's key. */
  readonly token: string;
  /** The user that a service key acts for. */
  readonly onBehalfOf?: string;
}

/** Says whose credentials these are, or throws a refusal. */
export type Authenticator = (ctx: Context, credentials: Credentials) => Promise<Principal>;

/**
 * Announced for a user, or for a whole tenant, whose access has shrunk or changed, so that their
 * open sockets check their credentials again.
 */
export function accessTopic(userOrTenantId: string): string {
  return `access:${userOrTenantId}`;
}

export function announceAccessChange(ctx: Context, userOrTenantId: string): void {
  ctx.pubsub.announce(ctx, accessTopic(userOrTenantId), userOrTenantId);
}
