import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import { openSync, type Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import type { Context } from '../../../platform/context.js';
import { sum, toDecimal } from '../money.js';
import type { BillingDetails } from '../resolver-types.generated.js';
import { billingSettings } from '../settings.js';
import { numberOf, type Invoice } from './payment.entities.js';

const { resolve } = createRequire(import.meta.url);
const MAIN_FONT = resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
/** Coarse, but it has every script, Chinese and Japanese included. */
const FALLBACK_FONT = resolve('@fontsource/unifont/files/unifont-latin-400-normal.woff2');
const mainFont = openSync(MAIN_FONT) as Font;

const [LEFT, RIGHT, BOTTOM] = [56, 539, 770];

const fontFor = (text: string) =>
  Array.from(text).every((letter) => mainFont.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0))
    ? MAIN_FONT
    : FALLBACK_FONT;

export async function drawInvoice(
  ctx: Context,
  invoice: Invoice,
  customer: BillingDetails,
): Promise<Buffer> {
  const { ATELIER_VENDOR_NAME: vendor, ATELIER_VENDOR_DETAILS: vendorDetails } =
    billingSettings(ctx);
  const document = new PDFDocument({
    size: 'A4',
    margin: LEFT,
    info: { Title: numberOf(invoice) },
  });
  const { currency, amount, tax, refunded, lines } = invoice;

  function write(given: string, size = 10, width = RIGHT - LEFT): void {
    const text = given.replace(/\s+/g, ' ');
    // Naming a feature has the line shaped whole, which keeps right-to-left words in their order.
    const features: PDFKit.Mixins.OpenTypeFeatures[] | undefined = /[\u0590-\u08ff]/.test(text)
      ? ['rtla']
      : undefined;
    document
      .font(fontFor(text))
      .fontSize(size)
      .text(text, LEFT, document.y, { width, features, lineGap: 3 });
  }

  function row(label: string, minorUnits: number, size = 10): void {
    if (document.y > BOTTOM) document.addPage();
    const top = document.y;
    document
      .font(MAIN_FONT)
      .fontSize(size)
      .text(`${toDecimal({ amount: minorUnits, currency })} ${currency}`, LEFT, top, {
        align: 'right',
      });
    document.y = top;
    write(label, size, 340);
  }

  function rule(): void {
    document
      .moveDown(0.5)
      .moveTo(LEFT, document.y)
      .lineTo(RIGHT, document.y)
      .strokeColor('#cccccc')
      .stroke()
      .moveDown(0.7);
  }

  write(`${invoice.paidAt ? 'Receipt' : 'Invoice'} ${numberOf(invoice)}`, 20);
  write(
    `Issued ${invoice.issuedAt.toISOString().slice(0, 10)}${invoice.paidAt ? `, paid ${invoice.paidAt.toISOString().slice(0, 10)}` : ', not paid'}`,
  );
  const { name, address, taxIds } = customer;
  const place = address
    ? [
        address.line1,
        address.line2,
        [address.postalCode, address.city].filter(Boolean).join(' '),
        address.state,
        address.country,
      ]
    : [];
  for (const party of [
    ['From', vendor, ...vendorDetails.split('|')],
    [
      'To',
      name ?? `Account ${invoice.tenantId}`,
      ...place,
      ...taxIds.map(({ value }) => `Tax id: ${value}`),
    ],
  ]) {
    document.moveDown(1.5);
    for (const [index, text] of party.entries())
      if (text?.trim()) write(text.trim(), index === 0 ? 8 : 10);
  }

  document.moveDown();
  rule();
  for (const { description, quantity = 1, amount: total } of lines)
    row(quantity > 1 ? `${quantity} × ${description}` : description, total);
  // The provider's own discounts, and tax that its prices already hold.
  const rest = amount - tax - sum(lines.map((line) => line.amount));
  if (rest !== 0) row('Discounts and adjustments', rest);
  rule();
  row('Subtotal', amount - tax);
  row(tax > 0 ? `Tax (${Number(((100 * tax) / (amount - tax)).toFixed(1))}%)` : 'Tax', tax);
  row('Total', amount, 13);
  if (refunded > 0) row('Refunded', -refunded);
  document.end();
  return buffer(document);
}
