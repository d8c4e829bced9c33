import { IsNull } from 'typeorm';
import { z } from 'zod';
import { announceAccessChange } from '../../../platform/access/authenticator.js';
import { requireMember } from '../../../platform/access/principal.js';
import { throttle, throttleAddress } from '../../../platform/access/rate-limiter.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { updateRow } from '../../../platform/database/rows.js';
import { transaction } from '../../../platform/database/transaction.js';
import { invalidInput, parseInput } from '../../../platform/input.js';
import { defineTask, enqueue, onTask } from '../../../platform/queue/tasks.js';
import { sha256 } from '../../../platform/secrets.js';
import { revokeKeysOf } from '../api-keys/api-keys.js';
import type {
  EmailVerificationRequestInput,
  PasswordResetInput,
  PasswordResetRequestInput,
} from '../resolver-types.generated.js';
import { Session } from '../sessions/session.entities.js';
import { emailAddress, normalizeEmail } from './email.js';
import { mailToken, useToken } from './mailed-tokens.js';
import { hashPassword, newPassword } from './passwords.js';
import { User } from './user.entity.js';

const MAILS_PER_ADDRESS = { name: 'mails from this address', limit: 20, windowSeconds: 600 };
const MAILS_PER_ACCOUNT = { name: 'mails to this account', limit: 5, windowSeconds: 3600 };

const resetMailTask = defineTask<{ sealedEmail: string }>('tenants.mail-password-reset');
const PURPOSE = 'password reset request';

/** The address is looked up by a worker, so not even the time taken says whether it has an account. */
export async function requestPasswordReset(
  ctx: Context,
  input: PasswordResetRequestInput,
): Promise<void> {
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  await throttleAddress(ctx, MAILS_PER_ADDRESS);
  await throttle(ctx, MAILS_PER_ACCOUNT, sha256(email));
  await enqueue(ctx, resetMailTask, { sealedEmail: ctx.secrets.seal(PURPOSE, email) });
}

export const passwordResetMail = onTask(resetMailTask, async (ctx, { sealedEmail }) => {
  const user = await ctx.db.findOneBy(User, { email: ctx.secrets.unseal(PURPOSE, sealedEmail) });
  if (user) await transaction(ctx, (tx) => mailToken(tx, user, 'reset-password'));
});

export async function resetPassword(ctx: Context, input: PasswordResetInput): Promise<User> {
  const { password } = parseInput(z.object({ password: newPassword }), input);
  await throttleAddress(ctx, MAILS_PER_ADDRESS);
  const passwordHash = await hashPassword(password);
  return transaction(ctx, async (tx) =>
    takeOver(tx, await useToken(tx, input.token, 'reset-password'), passwordHash),
  );
}

/**
 * Gives an account to the one who has just proved its address, and ends every other way in. If the
 * address was never verified, someone else may have registered it, so its API keys go too.
 */
export async function takeOver(
  tx: Transaction,
  user: User,
  passwordHash: string | null,
): Promise<User> {
  const now = tx.clock.now();
  if (!user.emailVerifiedAt) await revokeKeysOf(tx, { userId: user.id });
  await tx.db.update(Session, { userId: user.id, revokedAt: IsNull() }, { revokedAt: now });
  announceAccessChange(tx, user.id);
  return updateRow(tx, User, user, { passwordHash, emailVerifiedAt: user.emailVerifiedAt ?? now });
}

export async function requestVerification(
  ctx: Context,
  { email }: EmailVerificationRequestInput,
): Promise<void> {
  const user = await ctx.db.findOneByOrFail(User, { id: requireMember(ctx).userId });
  if (email != null && normalizeEmail(email) !== user.email)
    throw invalidInput(['email'], 'must be your own');
  if (user.emailVerifiedAt) return;
  await throttle(ctx, MAILS_PER_ACCOUNT, user.id);
  await transaction(ctx, (tx) => mailToken(tx, user, 'verify-email'));
}

export function verifyEmail(ctx: Context, token: string): Promise<User> {
  return transaction(ctx, async (tx) => {
    const user = await useToken(tx, token, 'verify-email');
    return updateRow(tx, User, user, { emailVerifiedAt: user.emailVerifiedAt ?? tx.clock.now() });
  });
}
