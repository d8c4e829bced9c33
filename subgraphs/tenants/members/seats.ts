import { Not } from 'typeorm';
import type { Context, Transaction } from '../../../platform/context.js';
import { scoped } from '../../../platform/database/scope.js';
import { recordSeats, requireWithinLimit } from '../../billing/contract.js';
import { Membership } from '../tenants/tenant.entities.js';
import { Invitation } from './invitation.entity.js';

// Guests take no seat. Each function takes a locked tenant, whose rows have just been changed.

function countSeated({ db }: Transaction, tenantId: string): Promise<number> {
  return db.countBy(Membership, { tenantId, role: Not('GUEST') });
}

/** Open invitations count, so that nobody accepts one and is turned away. */
export async function requireSeats(tx: Transaction, tenantId: string): Promise<void> {
  const invited = await openInvitations(tx)
    .andWhere(`row.tenantId = :tenantId AND row.role <> 'GUEST'`, { tenantId })
    .getCount();
  await requireWithinLimit(tx, tenantId, 'seats', invited + (await countSeated(tx, tenantId)));
}

export async function reportSeats(tx: Transaction, tenantId: string): Promise<number> {
  const seats = await countSeated(tx, tenantId);
  await recordSeats(tx, tenantId, seats);
  return seats;
}

export function openInvitations(ctx: Context) {
  return scoped(ctx, Invitation).andWhere('row.eventMemberId IS NULL AND row.expiresAt > :now', {
    now: ctx.clock.now(),
  });
}
