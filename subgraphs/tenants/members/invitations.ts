import { IsNull } from 'typeorm';
import { z } from 'zod';
import { isAtLeast, requireMember, SCOPES } from '../../../platform/access/principal.js';
import { throttle } from '../../../platform/access/rate-limiter.js';
import { secondsAfter } from '../../../platform/clock.js';
import { platformSettings } from '../../../platform/config.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { parseInput } from '../../../platform/input.js';
import { sendMail } from '../../../platform/mail/mail.js';
import { randomToken, sha256 } from '../../../platform/secrets.js';
import { requireWithinLimit } from '../../billing/contract.js';
import { memberInvited, memberJoined } from '../events.js';
import { EventMember } from '../photo-events/event.entities.js';
import type { InvitationAcceptInput, MemberInviteInput } from '../resolver-types.generated.js';
import { startSession, type SignedIn } from '../sessions/sessions.js';
import { checkPassword } from '../sessions/sign-in.js';
import { linkWithToken } from '../settings.js';
import { Membership } from '../tenants/tenant.entities.js';
import { lockTenant } from '../tenants/tenant.loaders.js';
import { emailAddress } from '../users/email.js';
import { invalidToken } from '../users/mailed-tokens.js';
import { hashPassword, newPassword } from '../users/passwords.js';
import { User } from '../users/user.entity.js';
import { createUser } from '../users/users.js';
import { Invitation } from './invitation.entity.js';
import { addMember, requireOutranks } from './members.js';
import { reportSeats, requireSeats } from './seats.js';

const VALID_SECONDS = 7 * 86_400;
/** Invitations carry a tenant's words to any address, so they must not be a way to send spam. */
const MAILS = { name: 'invitations', limit: 500, windowSeconds: 86_400 };

export async function throttleInvitations(ctx: Context): Promise<void> {
  if (platformSettings(ctx).ATELIER_RATE_LIMITS)
    await throttle(ctx, MAILS, requireMember(ctx).tenantId);
}

/** Mails an invitation, in place of any earlier one to the same address for the same thing. */
export async function invite(
  tx: Transaction,
  values: Pick<Invitation, 'email' | 'role' | 'eventMemberId'>,
  toWhat: string,
) {
  const { tenantId, userId } = requireMember(tx);
  const token = randomToken();
  await tx.db.delete(Invitation, {
    tenantId,
    email: values.email,
    eventMemberId: values.eventMemberId ?? IsNull(),
  });
  const invitation = await insertRow(tx, Invitation, {
    ...values,
    tenantId,
    invitedBy: userId,
    hash: sha256(token),
    expiresAt: secondsAfter(tx.clock.now(), VALID_SECONDS),
  });

  const url = linkWithToken(tx, 'invitation', token);
  const subject = `You are invited to ${toWhat.replace(/\s+/g, ' ')}`;
  await sendMail(tx, {
    to: values.email,
    subject,
    text: `${subject}. Open this link within a week to accept:\n\n${url}`,
  });
  return { invitation, url };
}

export async function inviteMember(ctx: Context, input: MemberInviteInput) {
  const { tenantId } = requireMember(ctx);
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  const { role = 'MEMBER' } = input;
  requireOutranks(ctx, role);
  await throttleInvitations(ctx);
  return transaction(ctx, async (tx) => {
    const { name } = await lockTenant(tx, tenantId);
    const user = await tx.db.findOneBy(User, { email });
    if (user && (await tx.db.existsBy(Membership, { tenantId, userId: user.id }))) {
      throw new UserError(
        'ALREADY_MEMBER',
        'They are in this tenant already. Change their role instead.',
        { field: ['input', 'email'] },
      );
    }
    const invited = await invite(tx, { email, role, eventMemberId: null }, name);
    if (role !== 'GUEST') await requireSeats(tx, tenantId);
    await publish(tx, memberInvited, tenantId, { invitationId: invited.invitation.id, role });
    return invited;
  });
}

export async function revokeInvitation(ctx: Context, id: string): Promise<void> {
  requireOutranks(ctx, (await requireScoped(ctx, Invitation, id)).role);
  await ctx.db.delete(Invitation, id);
}

/** Whoever sent the invitation has seen its token too, so an existing account must still prove itself. */
async function identifyInvitee(
  ctx: Context,
  email: string,
  password?: string | null,
): Promise<(tx: Transaction) => Promise<User>> {
  const { principal } = ctx;
  const existing = await ctx.db.findOneBy(User, { email });
  const isSignedIn =
    principal.kind === 'member' &&
    principal.userId === existing?.id &&
    principal.credential.type === 'session' &&
    principal.scopes.length === SCOPES.length;
  if (existing && isSignedIn) return () => Promise.resolve(existing);
  if (password == null)
    throw new UserError(
      'PASSWORD_REQUIRED',
      `Give the password of ${email}, or choose one if it is new here.`,
      { field: ['input', 'password'] },
    );
  if (existing) {
    const user = await checkPassword(ctx, email, password);
    return () => Promise.resolve(user);
  }
  const passwordHash = await hashPassword(
    parseInput(z.object({ password: newPassword }), { password }).password,
  );
  return (tx) => createUser(tx, { email, passwordHash });
}

export async function acceptInvitation(
  ctx: Context,
  { token, password }: InvitationAcceptInput,
): Promise<SignedIn> {
  const invitation = await ctx.db.findOneBy(Invitation, { hash: sha256(token) });
  if (!invitation || invitation.expiresAt <= ctx.clock.now()) throw invalidToken();
  const { tenantId, role, eventMemberId } = invitation;
  const findUser = await identifyInvitee(ctx, invitation.email, password);

  return transaction(ctx, async (tx) => {
    const tenant = await lockTenant(tx, tenantId);
    if (!(await tx.db.delete(Invitation, invitation.id)).affected) throw invalidToken();
    const user = await findUser(tx);
    const membership = await tx.db.findOneBy(Membership, { tenantId, userId: user.id });
    if (!membership || !isAtLeast(membership.role, role)) {
      await (membership
        ? updateRow(tx, Membership, membership, { role })
        : addMember(tx, { tenantId, userId: user.id, role }));
      const seats = await reportSeats(tx, tenantId);
      // The plan may have shrunk since the invitation.
      if (role !== 'GUEST') await requireWithinLimit(tx, tenantId, 'seats', seats);
      await publish(tx, memberJoined, tenantId, { userId: user.id, role });
    }
    if (eventMemberId) await tx.db.update(EventMember, eventMemberId, { userId: user.id });
    return startSession(tx, tenant, user);
  });
}
