import { setTimeout as sleep } from 'node:timers/promises';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { providerSettings } from '../providers/settings.js';
import type { Order } from './payment.entities.js';

const POLL_MS = 100;
/** Selling makes a few calls, each of which may take the whole timeout. */
const CALLS = 4;

/**
 * Lets one sender at a time take an order to its provider, if it is still unsent by then. Not every
 * provider has idempotency keys, and looking for an earlier payment does not find one under way.
 */
export async function ifStillUnsent(
  ctx: Context,
  { id }: Order,
  send: () => Promise<unknown>,
): Promise<void> {
  const seconds = CALLS * providerSettings(ctx).ATELIER_PAYMENT_TIMEOUT_SECONDS;
  const claim = sql`UPDATE billing.orders SET sending_until = now() + make_interval(secs => ${seconds})
                    WHERE id = ${id} AND (sending_until IS NULL OR sending_until < now())
                    RETURNING status = 'OPEN' AND external_id IS NULL AS is_unsent`;
  let turn;
  while (!([turn] = await query<{ isUnsent: boolean }>(ctx, claim))[0]) await sleep(POLL_MS);
  try {
    if (turn?.isUnsent) await send();
  } finally {
    await query(ctx, sql`UPDATE billing.orders SET sending_until = NULL WHERE id = ${id}`);
  }
}
