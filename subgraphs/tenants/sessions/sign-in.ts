import { resetThrottle, throttle, throttleAddress } from '../../../platform/access/rate-limiter.js';
import type { Context } from '../../../platform/context.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, UserError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import { sha256 } from '../../../platform/secrets.js';
import type { SessionCreateInput } from '../resolver-types.generated.js';
import { Membership, Tenant } from '../tenants/tenant.entities.js';
import { normalizeEmail } from '../users/email.js';
import { isRightPassword } from '../users/passwords.js';
import { User } from '../users/user.entity.js';
import { requireSignedInUser, startSession, type SignedIn } from './sessions.js';

const PER_ADDRESS = { name: 'sign-ins from this address', limit: 60, windowSeconds: 60 };
const PER_ACCOUNT = { name: 'sign-in attempts', limit: 10, windowSeconds: 300 };

/** Answers the same for an unknown address as for a wrong password. */
export async function checkPassword(ctx: Context, typed: string, password: string): Promise<User> {
  const email = normalizeEmail(typed);
  const account = sha256(email);
  await throttleAddress(ctx, PER_ADDRESS);
  // Counted before the check, so that guesses sent together are all counted.
  await throttle(ctx, PER_ACCOUNT, account);

  const user = await ctx.db.findOneBy(User, { email });
  if (!(await isRightPassword(password, user?.passwordHash)) || !user) {
    throw new UserError('INVALID_CREDENTIALS', 'The e-mail address or the password is wrong.');
  }
  await resetThrottle(ctx, PER_ACCOUNT, account);
  return user;
}

export async function signIn(ctx: Context, input: SessionCreateInput): Promise<SignedIn> {
  const user = await checkPassword(ctx, input.email, input.password);
  return transaction(ctx, async (tx) => {
    const where = { userId: user.id };
    const memberships = await tx.db.find(Membership, { where, order: { id: 'ASC' } });
    const chosen = memberships.find(({ tenantId }) => tenantId === (input.tenantId ?? tenantId));
    if (!chosen) throw notFound('tenant', 'tenantId');
    return startSession(tx, await tx.db.findOneByOrFail(Tenant, { id: chosen.tenantId }), user);
  });
}

export function switchTenant(ctx: Context, tenantId: string): Promise<SignedIn> {
  const { userId } = requireSignedInUser(ctx);
  return transaction(ctx, async (tx) => {
    if (!isId(tenantId) || !(await tx.db.existsBy(Membership, { tenantId, userId })))
      throw notFound('tenant', 'tenantId');
    return startSession(
      tx,
      await tx.db.findOneByOrFail(Tenant, { id: tenantId }),
      await tx.db.findOneByOrFail(User, { id: userId }),
    );
  });
}
