import { Refusal } from '../errors.js';

/** From least to most trusted. */
export const ROLES = ['GUEST', 'MEMBER', 'ADMIN', 'OWNER'] as const;
export type Role = (typeof ROLES)[number];

export const SCOPES = ['tenant:read', 'tenant:write'] as const;
export type Scope = (typeof SCOPES)[number];

/** A user acting in one tenant. */
export interface Member {
  readonly kind: 'member';
  readonly tenantId: string;
  readonly userId: string;
  readonly role: Role;
  readonly scopes: readonly Scope[];
  /** A service key is an API key that the tenant's own backend holds. */
  readonly credential: { readonly type: 'session' | 'apiKey' | 'serviceKey'; readonly id: string };
  /** When the credential stops working, in milliseconds since the epoch. */
  readonly expiresAt?: number;
}

export type Principal =
  | Member
  | { readonly kind: 'anonymous' }
  | { readonly kind: 'operator' }
  | { readonly kind: 'system' };

export const ANONYMOUS: Principal = { kind: 'anonymous' };
export const OPERATOR: Principal = { kind: 'operator' };
export const SYSTEM: Principal = { kind: 'system' };

export function isAtLeast(role: Role, required: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(required);
}

/** The operator and the system outrank every role. */
export function hasRole(principal: Principal, required: Role): boolean {
  if (principal.kind === 'member') return isAtLeast(principal.role, required);
  return principal.kind !== 'anonymous';
}

export function signInRequired(): Refusal {
  return new Refusal('UNAUTHENTICATED', 'Send an access token or an API key.');
}

/** For an operation that happens in the caller's own tenant, which the operator does not have. */
export function requireMember({ principal }: { principal: Principal }): Member {
  if (principal.kind === 'member') return principal;
  if (principal.kind === 'anonymous') throw signInRequired();
  throw new Refusal('FORBIDDEN', "This needs a tenant's credentials, not the operator's key.");
}

/** Members change what is theirs, and admins anything in the tenant. */
export function requireOwnerOrAdmin(
  { principal }: { principal: Principal },
  ownerId: string | null,
): void {
  if (hasRole(principal, 'ADMIN') || (principal.kind === 'member' && principal.userId === ownerId))
    return;
  throw new Refusal('FORBIDDEN', 'Only its owner or an admin may do this.');
}
