import { IsNull } from 'typeorm';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import {
  hasRole,
  isAtLeast,
  requireMember,
  requireOwnerOrAdmin,
  type Role,
} from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, Refusal, UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { isId } from '../../../platform/ids.js';
import { openWallet } from '../../billing/contract.js';
import { revokeKeysOf } from '../api-keys/api-keys.js';
import { memberRemoved, memberRoleChanged } from '../events.js';
import type { MemberRoleUpdateInput } from '../resolver-types.generated.js';
import { Membership } from '../tenants/tenant.entities.js';
import { lockTenant } from '../tenants/tenant.loaders.js';
import { Invitation } from './invitation.entity.js';
import { reportSeats, requireSeats } from './seats.js';

export async function addMember(
  tx: Transaction,
  member: Pick<Membership, 'tenantId' | 'userId' | 'role'>,
): Promise<void> {
  await insertRow(tx, Membership, member);
  await openWallet(tx, member);
}

export function requireOutranks({ principal }: Context, role: Role): void {
  if (!hasRole(principal, role))
    throw new Refusal('FORBIDDEN', `This needs the role ${role} or higher.`, { role });
}

async function lockMembership(tx: Transaction, userId: string): Promise<Membership> {
  const { tenantId } = requireMember(tx);
  await lockTenant(tx, tenantId);
  const membership = isId(userId) && (await tx.db.findOneBy(Membership, { tenantId, userId }));
  if (!membership) throw notFound('member', 'userId');
  requireOutranks(tx, membership.role);
  return membership;
}

async function afterChange(tx: Transaction, { tenantId, userId }: Membership): Promise<void> {
  if (!(await tx.db.existsBy(Membership, { tenantId, role: 'OWNER' }))) {
    throw new UserError('LAST_OWNER', 'A tenant needs an owner. Make someone else one first.');
  }
  await reportSeats(tx, tenantId);
  // For the whole tenant, since others' sockets may act through this member's service keys.
  announceAccessChange(tx, tenantId);
  announceAccessChange(tx, userId);
}

/** They hold the links of those that they sent, which would be a way back to their old role. */
async function withdrawInvitationsOf(
  tx: Transaction,
  { tenantId, userId }: Membership,
): Promise<void> {
  await tx.db.delete(Invitation, { tenantId, invitedBy: userId, eventMemberId: IsNull() });
}

export function updateRole(
  ctx: Context,
  { userId, role }: MemberRoleUpdateInput,
): Promise<Membership> {
  requireOutranks(ctx, role);
  return transaction(ctx, async (tx) => {
    const membership = await lockMembership(tx, userId);
    const { tenantId, role: from } = membership;
    if (from === role) return membership;
    await updateRow(tx, Membership, membership, { role });
    if (from === 'GUEST') await requireSeats(tx, tenantId);
    if (!isAtLeast(role, from)) await withdrawInvitationsOf(tx, membership);
    await afterChange(tx, membership);
    await publish(tx, memberRoleChanged, tenantId, { userId, from, to: role });
    return membership;
  });
}

/** Their sessions and their places on events go with the row. */
export function removeMember(ctx: Context, userId: string): Promise<void> {
  requireOwnerOrAdmin(ctx, userId);
  return transaction(ctx, async (tx) => {
    const membership = await lockMembership(tx, userId);
    await revokeKeysOf(tx, { tenantId: membership.tenantId, userId });
    await withdrawInvitationsOf(tx, membership);
    await tx.db.delete(Membership, membership.id);
    await afterChange(tx, membership);
    await publish(tx, memberRemoved, membership.tenantId, { userId });
  });
}
