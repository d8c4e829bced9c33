import { requireMember } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { lockName } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { DEFAULT_CREDIT_TYPE } from '../credits/lots.js';
import { lockAccount } from '../credits/wallets.js';
import { atProvider, providerNamed, providerThatCan } from '../providers/registry.js';
import { providerSettings } from '../providers/settings.js';
import type { UsdcPaymentInput } from '../resolver-types.generated.js';
import { applyPayment } from '../sync/apply-payment.js';
import { Invoice } from './payment.entities.js';

/** A transfer that the chain has confirmed, and the credits that it buys. */
export interface UsdcPayment {
  id: string;
  amount: number;
  credits: number;
}

/** Asks the chain. Call it before the transaction in which the payment is recorded. */
export async function verifyUsdcPayment(
  ctx: Context,
  input: UsdcPaymentInput,
): Promise<UsdcPayment> {
  await providerThatCan(ctx, 'TRANSFERS', 'USDC');
  const { transferredAmount } = await import('../providers/usdc.js');
  const amount = await atProvider(ctx, () =>
    transferredAmount(ctx, input, requireMember(ctx).tenantId),
  );
  const credits = Math.floor(amount / providerSettings(ctx).USDC_PER_CREDIT);
  if (credits < 1 || credits > 100_000_000)
    throw new UserError('TRANSFER_INVALID', 'The transfer must buy from 1 to 100,000,000 credits.');
  return { id: `${input.chainId}:${input.transactionHash.toLowerCase()}`, amount, credits };
}

export async function recordUsdcPayment(
  tx: Transaction,
  { id, amount, credits }: UsdcPayment,
): Promise<Invoice> {
  const { tenantId } = requireMember(tx);
  await lockName(tx, `transfer ${id}`);
  if (await tx.db.existsBy(Invoice, { provider: 'USDC', externalId: id }))
    throw new UserError('PAYMENT_ALREADY_USED', 'This transaction has paid already.');

  const name = `${credits} credits`;
  const goods = {
    name,
    credits: { [DEFAULT_CREDIT_TYPE]: credits },
    features: [],
    limits: {},
    validDays: null,
    resourceId: null,
  };
  const fact = {
    id,
    currency: 'USDC',
    amount,
    subtotal: amount,
    status: 'PAID',
    issuedAt: tx.clock.now(),
  } as const;
  const reading = {
    provider: await providerNamed(tx, 'USDC'),
    ticket: 0,
    wallet: await lockAccount(tx, tenantId),
  };
  return applyPayment(tx, reading, fact, { lines: [{ description: name, amount, goods }] });
}
