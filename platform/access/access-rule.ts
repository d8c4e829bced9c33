import type { Context } from '../context.js';
import { Refusal } from '../errors.js';
import { isAtLeast, signInRequired, type Role } from './principal.js';

/** What a field's directives, or a route's `access`, ask of the caller. */
export interface AccessRule {
  /** The least role; with none, anyone may call. */
  readonly role?: Role | 'OPERATOR';
  readonly scopes?: readonly string[];
  readonly feature?: string;
  readonly quota?: string;
  readonly rateLimit?: string;
}

/** The checks that need no database. */
export function checkRole({ principal }: Context, { role, scopes = [] }: AccessRule): void {
  if (role === undefined) return;
  if (principal.kind === 'anonymous') throw signInRequired();
  if (principal.kind !== 'member') return;
  if (role === 'OPERATOR') throw new Refusal('FORBIDDEN', "This needs the operator's key.");
  if (!isAtLeast(principal.role, role)) {
    throw new Refusal('FORBIDDEN', `This needs the role ${role} or higher.`, { role });
  }
  const granted: readonly string[] = principal.scopes;
  const scope = scopes.find((needed) => !granted.includes(needed));
  if (scope) throw new Refusal('FORBIDDEN', `This needs the scope ${scope}.`, { scope });
}

/** Every check but the quota, which belongs in the operation's transaction. Plans bind members only. */
export async function admit(ctx: Context, rule: AccessRule): Promise<void> {
  checkRole(ctx, rule);
  const { principal, entitlements } = ctx;
  if (principal.kind !== 'member') return;
  if (rule.feature) await entitlements.requireFeature(ctx, principal.tenantId, rule.feature);
  if (rule.rateLimit) await entitlements.countRequest(ctx, rule.rateLimit);
}
