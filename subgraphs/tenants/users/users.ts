import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import { mailToken } from './mailed-tokens.js';
import type { User } from './user.entity.js';

export async function createUser(
  tx: Transaction,
  {
    email,
    passwordHash,
    isVerified = false,
  }: Pick<User, 'email' | 'passwordHash'> & { isVerified?: boolean },
): Promise<User> {
  const [user] = await query<User>(
    tx,
    sql`INSERT INTO tenants.users (id, email, password_hash, email_verified_at, created_at)
        VALUES (${newId()}, ${email}, ${passwordHash}, ${isVerified ? tx.clock.now() : null}, ${tx.clock.now()})
        ON CONFLICT (email) DO NOTHING RETURNING *`,
  );
  if (user && !isVerified) await mailToken(tx, user, 'verify-email');
  if (user) return user;
  throw new UserError('EMAIL_TAKEN', 'This address already has an account. Sign in instead.', {
    field: ['input', 'email'],
  });
}
