import { secondsAfter } from '../../../platform/clock.js';
import type { Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { UserError } from '../../../platform/errors.js';
import { sendMail } from '../../../platform/mail/mail.js';
import { randomToken, sha256 } from '../../../platform/secrets.js';
import { linkWithToken } from '../settings.js';
import { User } from './user.entity.js';

const MAILS = {
  'verify-email': {
    seconds: 86_400,
    subject: 'Verify your e-mail address',
    lead: 'Open this link within a day to verify your address:',
  },
  'reset-password': {
    seconds: 3600,
    subject: 'Choose a new password',
    lead: 'Open this link within an hour to choose a new password:',
  },
};

type Purpose = keyof typeof MAILS;

export async function mailToken(
  tx: Transaction,
  { id, email }: User,
  purpose: Purpose,
): Promise<void> {
  const { seconds, subject, lead } = MAILS[purpose];
  const token = randomToken();
  await query(
    tx,
    sql`INSERT INTO tenants.mailed_tokens VALUES (${sha256(token)}, ${id}, ${purpose}, ${secondsAfter(tx.clock.now(), seconds)})`,
  );
  await sendMail(tx, {
    to: email,
    subject,
    text: `${lead}\n\n${linkWithToken(tx, purpose, token)}\n\nIf you did not ask for this, ignore it.`,
  });
}

/** Gives the token's user, and voids all their other tokens for that purpose with it. */
export async function useToken(tx: Transaction, token: string, purpose: Purpose): Promise<User> {
  const [used] = await query<{ userId: string }>(
    tx,
    sql`DELETE FROM tenants.mailed_tokens WHERE (user_id, purpose) = (
          SELECT user_id, purpose FROM tenants.mailed_tokens
          WHERE hash = ${sha256(token)} AND purpose = ${purpose} AND expires_at > ${tx.clock.now()}
        ) RETURNING user_id`,
  );
  if (!used) throw invalidToken();
  return tx.db.findOneByOrFail(User, { id: used.userId });
}

export function invalidToken(): UserError {
  return new UserError('INVALID_TOKEN', 'The link is wrong, used or expired.', {
    field: ['input', 'token'],
  });
}
