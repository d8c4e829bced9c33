import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { invalidInput, parseInput, requiredText } from '../../../platform/input.js';
import { creditsGranted } from '../events.js';
import type { CreditGrantInput } from '../resolver-types.generated.js';
import { CreditEntry } from './credit.entities.js';
import { addLot, DEFAULT_CREDIT_TYPE, repayDebt } from './lots.js';
import { lockWallet } from './wallets.js';

/** Leaves room for monthly credits below the largest GraphQL `Int`. */
const MAX_BALANCE = 1_000_000_000;

const grantInput = z.object({
  amount: z.int().min(1, 'must be at least 1'),
  type: requiredText(50).nullish(),
  description: requiredText().nullish(),
});

export function grantCredits(ctx: Context, input: CreditGrantInput): Promise<CreditEntry> {
  const { tenantId, userId, expiresAt = null } = input;
  const { amount, type, description } = parseInput(grantInput, input);

  return transaction(ctx, async (tx) => {
    const wallet = await lockWallet(tx, input);
    if (!wallet && userId) throw notFound('member of that tenant', 'userId');
    if (!wallet) throw notFound('tenant', 'tenantId');

    const id = await idempotent(tx, { operation: 'creditGrant', input, tenantId }, async () => {
      if (expiresAt && expiresAt <= tx.clock.now()) {
        throw invalidInput(['expiresAt'], 'must be in the future');
      }
      if (wallet.balance + amount > MAX_BALANCE) {
        throw invalidInput(['amount'], `would take the wallet over ${MAX_BALANCE} credits`);
      }
      const { entry } = await addLot(tx, wallet, {
        amount,
        expiresAt,
        source: 'OPERATOR',
        type: type ?? DEFAULT_CREDIT_TYPE,
        description: description ?? 'Granted by the operator',
      });
      await repayDebt(tx, wallet);
      await publish(tx, creditsGranted, tenantId, { amount, userId: wallet.userId });
      return entry.id;
    });
    return tx.db.findOneByOrFail(CreditEntry, { id });
  });
}
