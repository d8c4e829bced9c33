import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import { newId } from '../../../platform/ids.js';
import type { User } from './user.entity.js';

export async function createUser(
  tx: Transaction,
  { email, passwordHash }: Pick<User, 'email' | 'passwordHash'>,
): Promise<User> {
  const [user] = await query<User>(
    tx,
    sql`INSERT INTO tenants.users (id, email, password_hash, created_at)
        VALUES (${newId()}, ${email}, ${passwordHash}, ${tx.clock.now()})
        ON CONFLICT (email) DO NOTHING RETURNING *`,
  );
  if (user) return user;
  throw new UserError('EMAIL_TAKEN', 'This address already has an account. Sign in instead.', {
    field: ['input', 'email'],
  });
}
