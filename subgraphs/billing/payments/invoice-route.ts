import { buffer } from 'node:stream/consumers';
import type { Context } from '../../../platform/context.js';
import { requireScoped } from '../../../platform/database/scope.js';
import { fetchOutbound } from '../../../platform/http/outbound.js';
import { pathParameter, type Route } from '../../../platform/http/route.js';
import { detailsOf } from '../customers/customers.js';
import { atProvider, configuredProviders } from '../providers/registry.js';
import { Invoice, numberOf } from './payment.entities.js';

async function providersPdf(ctx: Context, invoice: Invoice): Promise<Buffer | null> {
  const provider = (await configuredProviders(ctx)).find(({ name }) => name === invoice.provider);
  const url = await provider?.pdfUrl?.(invoice);
  if (!url) return null;
  const { status, body } = await fetchOutbound(ctx, url, {
    timeoutMs: 30_000,
    maxBytes: 20 * 1024 * 1024,
  });
  const pdf = await buffer(body);
  if (status !== 200) throw new Error(`The invoice's PDF answered ${status}.`);
  return pdf;
}

/** A provider's own link works for anyone who has it, so its PDF is passed through instead. */
export const invoicePdfRoute: Route = {
  method: 'GET',
  path: '/api/invoices/:id/pdf',
  access: { role: 'OWNER', scopes: ['tenant:read'], rateLimit: 'reportsPerMinute' },
  async handle(ctx, request, reply) {
    const invoice = await requireScoped(ctx, Invoice, pathParameter(request, 'id'));
    const pdf =
      (await atProvider(ctx, () => providersPdf(ctx, invoice))) ??
      (await (
        await import('./invoice-pdf.js')
      ).drawInvoice(ctx, invoice, await detailsOf(ctx, invoice.tenantId)));
    return reply
      .type('application/pdf')
      .header('cache-control', 'no-store')
      .header(
        'content-disposition',
        `attachment; filename="${numberOf(invoice).replace(/[^\w-]/g, '_')}.pdf"`,
      )
      .send(pdf);
  },
};
