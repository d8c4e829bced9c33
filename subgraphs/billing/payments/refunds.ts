import type { Context } from '../../../platform/context.js';
import { idempotent } from '../../../platform/database/idempotency.js';
import { insertRow } from '../../../platform/database/rows.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { publish } from '../../../platform/events/events.js';
import { defineTask, enqueue, onTask } from '../../../platform/queue/tasks.js';
import { lockAccount } from '../credits/wallets.js';
import { refundRequested } from '../events.js';
import { sum } from '../money.js';
import { atProvider, isRefusal, providerNamed, providerThatCan } from '../providers/registry.js';
import type { RefundCreateInput } from '../resolver-types.generated.js';
import { syncFrom } from '../sync/record-facts.js';
import { Invoice, RefundRequest } from './payment.entities.js';

const sendRefundTask = defineTask<{ id: string }>('billing.send-refund', { maxAttempts: 8 });

export async function createRefund(ctx: Context, input: RefundCreateInput): Promise<Invoice> {
  const {
    id: invoiceId,
    tenantId,
    provider,
  } = await requireScoped(ctx, Invoice, input.invoiceId, { field: 'invoiceId' });
  await providerThatCan(ctx, 'REFUNDS', provider);

  const id = await transaction(ctx, (tx) =>
    idempotent(tx, { operation: 'refundCreate', input, tenantId }, async () => {
      await lockAccount(tx, tenantId);
      const invoice = await requireScoped(tx, Invoice, invoiceId);
      const requested = sum(
        (await tx.db.findBy(RefundRequest, { invoiceId })).map(({ amount }) => amount),
      );
      const isPaid = invoice.status === 'PAID' || invoice.status === 'MISMATCHED';
      const left = isPaid
        ? invoice.amount - invoice.refunded - invoice.refundPending - invoice.disputed - requested
        : 0;
      const amount = input.amount ?? left;
      if (amount < 1 || amount > left) {
        throw new UserError(
          'REFUND_TOO_LARGE',
          `From 1 to ${Math.max(left, 0)} minor units can be refunded.`,
          { field: ['input', 'amount'] },
        );
      }
      const request = await insertRow(tx, RefundRequest, { tenantId, invoiceId, amount });
      // In case we do not live to send it.
      await enqueue(tx, sendRefundTask, { id: request.id }, { delaySeconds: 120 });
      await publish(tx, refundRequested, tenantId, {
        invoiceId,
        amount,
        currency: invoice.currency,
      });
      return request.id;
    }),
  );
  await atProvider(ctx, () => sendRefund(ctx, id));
  return requireScoped(ctx, Invoice, invoiceId);
}

/** The request keeps its amount reserved until a reading shows the refund, or the provider refuses it. */
async function sendRefund(ctx: Context, id: string): Promise<void> {
  const request = await ctx.db.findOneBy(RefundRequest, { id });
  if (!request) return;
  const invoice = await ctx.db.findOneByOrFail(Invoice, { id: request.invoiceId });
  const provider = await providerNamed(ctx, invoice.provider);
  const refundId = await provider
    .refund?.(invoice, request.amount, id)
    .catch(async (error: unknown) => {
      if (isRefusal(error)) await ctx.db.delete(RefundRequest, id);
      throw error;
    });
  await syncFrom(
    ctx,
    provider,
    refundId ? { kind: 'refund', id: refundId } : { kind: 'payment', id: invoice.externalId },
  );
  await ctx.db.delete(RefundRequest, id);
}

export const refundSending = onTask(sendRefundTask, (ctx, { id }) => sendRefund(ctx, id));
