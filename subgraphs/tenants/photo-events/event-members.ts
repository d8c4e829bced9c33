import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { parseInput } from '../../../platform/input.js';
import { invite, throttleInvitations } from '../members/invitations.js';
import { PhotoUpload } from '../photos/photo.entity.js';
import type { EventMemberInviteInput } from '../resolver-types.generated.js';
import { emailAddress } from '../users/email.js';
import { EventMember } from './event.entities.js';
import { lockEvent } from './event.loaders.js';
import { limitsOf, packageLimitExceeded } from './package-limits.js';

/** Inviting someone again sends a new link, or only changes their role if they have joined. */
export async function inviteToEvent(
  ctx: Context,
  input: EventMemberInviteInput,
): Promise<{ eventMember: EventMember; url?: string }> {
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  const { role = 'GUEST' } = input;
  await throttleInvitations(ctx);
  return transaction(ctx, async (tx) => {
    const event = await lockEvent(tx, input.eventId);
    const { id: eventId, tenantId } = event;
    const existing = await tx.db.findOneBy(EventMember, { eventId, email });
    const { guests } = await limitsOf(tx, event);
    if (!existing && (await tx.db.countBy(EventMember, { eventId })) >= (guests ?? Infinity))
      throw packageLimitExceeded(`The event can have ${guests} guests.`);

    const eventMember = await (existing
      ? updateRow(tx, EventMember, existing, { role })
      : insertRow(tx, EventMember, { tenantId, eventId, email, role, userId: null }));
    if (eventMember.userId) return { eventMember };
    const { url } = await invite(
      tx,
      { email, role: 'GUEST', eventMemberId: eventMember.id },
      event.title,
    );
    return { eventMember, url };
  });
}

export function removeFromEvent(ctx: Context, id: string): Promise<void> {
  return transaction(ctx, async (tx) => {
    const { eventId, userId } = await requireScoped(tx, EventMember, id);
    await tx.db.delete(EventMember, id);
    if (userId) await tx.db.delete(PhotoUpload, { eventId, userId });
  });
}
