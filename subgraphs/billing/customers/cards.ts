import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { cardExpiring } from '../events.js';
import { daysAfter } from '../plans/months.js';
import type { Card } from '../providers/facts.js';
import { atProvider, providerNamed, providerThatCan } from '../providers/registry.js';
import type { PaymentMethodInput, PaymentProviderName } from '../resolver-types.generated.js';
import { customerIdAt, knownCustomerId } from './customers.js';

const WARNING_DAYS = 60;

/** Only what the warning needs is kept. A card that the bank has renewed counts as a new one. */
export async function rememberCards(
  tx: Transaction,
  tenantId: string,
  customerId: string,
  cards: Card[],
): Promise<void> {
  const given = sql`SELECT * FROM jsonb_to_recordset(${JSON.stringify(cards)}) AS card (id text, "expiresAt" timestamptz)`;
  await query(
    tx,
    sql`DELETE FROM billing.cards WHERE tenant_id = ${tenantId} AND customer_id = ${customerId} AND (external_id, expires_at) NOT IN (${given})`,
  );
  await query(
    tx,
    sql`INSERT INTO billing.cards SELECT ${tenantId}, ${customerId}, * FROM (${given}) AS given ON CONFLICT DO NOTHING`,
  );
}

export function warnOfExpiringCards(ctx: Context): Promise<void> {
  return transaction(ctx, async (tx) => {
    const expiring = await query<{ tenantId: string; externalId: string; expiresAt: Date }>(
      tx,
      sql`UPDATE billing.cards SET is_warned = true WHERE NOT is_warned AND expires_at <= ${daysAfter(tx.clock.now(), WARNING_DAYS)} RETURNING *`,
    );
    for (const { tenantId, externalId, expiresAt } of expiring)
      await publish(tx, cardExpiring, tenantId, { paymentMethodId: externalId, expiresAt });
  });
}

export async function listCards(ctx: Context, name?: PaymentProviderName | null): Promise<Card[]> {
  const provider = await providerThatCan(ctx, 'PAYMENT_METHODS', name);
  const customerId = await knownCustomerId(ctx, provider, requireMember(ctx).tenantId);
  return (
    (customerId ? await atProvider(ctx, () => provider.cards?.list(customerId)) : undefined) ?? []
  );
}

/** A provider would act on any card's id, so it must first be among the tenant's own. */
export async function requireOwnCard(
  ctx: Context,
  name: PaymentProviderName | null | undefined,
  id: string,
  field: string,
): Promise<void> {
  if (!(await listCards(ctx, name)).some((card) => card.id === id))
    throw notFound('payment method', field);
}

export async function changeCard(
  ctx: Context,
  { id, provider: name }: PaymentMethodInput,
  change: 'makeDefault' | 'remove',
): Promise<Card[]> {
  await requireOwnCard(ctx, name, id, 'id');
  const provider = await providerNamed(ctx, name);
  const customerId = await customerIdAt(ctx, provider, requireMember(ctx).tenantId);
  await atProvider(ctx, () =>
    change === 'remove' ? provider.cards?.remove(id) : provider.cards?.makeDefault(customerId, id),
  );
  return listCards(ctx, name);
}
