import type { SelectQueryBuilder } from 'typeorm';
import { z } from 'zod';
import {
  hasRole,
  requireMember,
  requireOwnerOrAdmin,
  type Principal,
} from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { Refusal } from '../../../platform/errors.js';
import { parseInput, requiredText } from '../../../platform/input.js';
import type {
  SocialIdentity,
  SocialIdentityInput,
  SocialPlatform,
} from '../resolver-types.generated.js';

/** Whose something is: a user's, or held for a social identity, as `FARCASTER:123`. */
export interface Holder {
  userId: string | null;
  heldFor: string | null;
}

const identityInput = z.object({
  socialIdentity: z.object({
    accountId: z
      .string()
      .trim()
      .toLowerCase()
      .transform((text) => text.replace(/^@/, ''))
      .pipe(requiredText(100)),
  }),
});

export function keyOfIdentity(socialIdentity: SocialIdentityInput): string {
  return `${socialIdentity.platform}:${parseInput(identityInput, { socialIdentity }).socialIdentity.accountId}`;
}

export function identityOf(key: string): SocialIdentity {
  const [platform, ...rest] = key.split(':');
  return { platform: platform as SocialPlatform, accountId: rest.join(':') };
}

/** Who will hold what the caller is making. */
export function holderFor(ctx: Context, identity?: SocialIdentityInput | null): Holder {
  const member = requireMember(ctx);
  if (!identity) return { userId: member.userId, heldFor: null };
  if (!isCustodian(member))
    throw new Refusal(
      'FORBIDDEN',
      'Only a service key or an admin may hold something for an identity.',
    );
  return { userId: null, heldFor: keyOfIdentity(identity) };
}

function isCustodian(principal: Principal): boolean {
  return (
    hasRole(principal, 'ADMIN') ||
    (principal.kind === 'member' && principal.credential.type === 'serviceKey')
  );
}

export function requireHolder(ctx: Context, { userId, heldFor }: Holder): void {
  if (heldFor === null || !isCustodian(ctx.principal)) requireOwnerOrAdmin(ctx, userId);
}

export const holderResolvers = {
  owner: ({ userId }: Holder) => (userId ? { id: userId } : null),
  socialIdentity: ({ heldFor }: Holder) => (heldFor ? identityOf(heldFor) : null),
};

export function heldForIdentity<Entity extends Holder>(
  rows: SelectQueryBuilder<Entity>,
  identity?: SocialIdentityInput | null,
): SelectQueryBuilder<Entity> {
  return identity
    ? rows.andWhere('row.heldFor = :heldFor', { heldFor: keyOfIdentity(identity) })
    : rows;
}
