import { requireMember } from '../access/principal.js';
import type { Transaction } from '../context.js';
import { UserError } from '../errors.js';
import { invalidInput } from '../input.js';
import { canonicalJson, type Json } from '../json.js';
import { sha256 } from '../secrets.js';
import { query, queryOne, sql } from './sql.js';

const MAX_KEY_LENGTH = 255;

interface Request {
  operation: string;
  input: { idempotencyKey?: string | null };
  /** Whose keys these are; the calling member's tenant by default. */
  tenantId?: string;
}

/**
 * Runs `work` once per key, and gives a repeat the first result. The key commits with the work, so
 * a failure leaves it free, and a simultaneous repeat waits on its row for the outcome.
 */
export async function idempotent<Result extends Json>(
  tx: Transaction,
  { operation, input, tenantId = requireMember(tx).tenantId }: Request,
  work: () => Promise<Result>,
): Promise<Result> {
  const key = input.idempotencyKey;
  if (key == null) return work();
  if (key.length === 0 || key.length > MAX_KEY_LENGTH) {
    throw invalidInput(['idempotencyKey'], `must have 1 to ${MAX_KEY_LENGTH} characters`);
  }

  const caller = tx.principal.kind === 'member' ? tx.principal.userId : tx.principal.kind;
  const fingerprint = sha256(canonicalJson([operation, input]));
  const thisKey = sql`tenant_id = ${tenantId} AND caller = ${caller} AND key = ${key}`;

  const [claimed] = await query(
    tx,
    sql`INSERT INTO platform.idempotency_keys (tenant_id, caller, key, fingerprint, created_at)
        VALUES (${tenantId}, ${caller}, ${key}, ${fingerprint}, ${tx.clock.now()})
        ON CONFLICT DO NOTHING RETURNING key`,
  );
  if (claimed) {
    const result = await work();
    await query(
      tx,
      sql`UPDATE platform.idempotency_keys SET result = ${JSON.stringify(result)} WHERE ${thisKey}`,
    );
    return result;
  }

  const first = await queryOne<{ fingerprint: string; result: Result }>(
    tx,
    sql`SELECT fingerprint, result FROM platform.idempotency_keys WHERE ${thisKey}`,
  );
  if (first.fingerprint !== fingerprint) {
    throw new UserError('IDEMPOTENCY_CONFLICT', 'This key was already used with other input.', {
      field: ['input', 'idempotencyKey'],
      status: 409,
    });
  }
  replays.add(tx);
  return first.result;
}

const replays = new WeakSet<Transaction>();

/** Whether the transaction only repeated an earlier result, and so must use up no quota. */
export function wasReplay(tx: Transaction): boolean {
  return replays.has(tx);
}

export async function forgetIdempotencyKeys(tx: Transaction, tenantId: string): Promise<void> {
  await query(tx, sql`DELETE FROM platform.idempotency_keys WHERE tenant_id = ${tenantId}`);
}
