import Stripe from 'stripe';
import { errorCode } from '../../../../platform/errors.js';
import { canonicalJson } from '../../../../platform/json.js';
import { sha256 } from '../../../../platform/secrets.js';
import { invalidCode } from '../../payments/discounts.js';
import type { Discount, ProviderSource, Sale } from '../provider.js';
import { providerSettings } from '../settings.js';
import { orNullIfMissing, stripeOf, toStripeAmount } from './stripe-client.js';

/** Both are off unless the operator has set them. */
function taxOf(source: ProviderSource) {
  const { STRIPE_AUTOMATIC_TAX: enabled, STRIPE_TAX_RATES: rates } = providerSettings(source);
  return {
    automatic: enabled ? { enabled } : undefined,
    rates: rates.length > 0 ? rates : undefined,
  };
}

export async function stripeDiscount(
  stripe: Stripe,
  discount: Discount,
): Promise<{ coupon: string } | { promotion_code: string }> {
  if ('promotionCode' in discount) {
    const [found] = (
      await stripe.promotionCodes.list({ code: discount.promotionCode, active: true, limit: 1 })
    ).data;
    if (!found) throw invalidCode();
    return { promotion_code: found.id };
  }
  // A coupon cannot be changed, so its terms are part of its id.
  const { key, percentOff, amountOff, duration } = discount.coupon;
  const id = `atelier_${key}_${sha256(canonicalJson([percentOff, amountOff, duration])).slice(0, 8)}`;
  const terms = amountOff
    ? { amount_off: toStripeAmount(amountOff), currency: amountOff.currency.toLowerCase() }
    : { percent_off: percentOff };
  if (!(await orNullIfMissing(stripe.coupons.retrieve(id))))
    await stripe.coupons.create(
      { id, name: key.slice(0, 40), duration, ...terms },
      { idempotencyKey: id },
    );
  return { coupon: id };
}

export async function createSession(
  source: ProviderSource,
  { order, customerId, price, linePrices, successUrl, cancelUrl }: Sale,
) {
  const stripe = stripeOf(source);
  const { terms, discount } = order;
  const tax = taxOf(source);
  const metadata = { atelier_order_id: order.id, atelier_tenant_id: order.tenantId };
  const purchase: Partial<Stripe.Checkout.SessionCreateParams> =
    terms && price
      ? {
          mode: 'subscription',
          line_items: [
            { price: price.id, quantity: terms.quantity },
            ...price.meters.map((meter) => ({ price: meter })),
          ],
          payment_method_collection: terms.trial?.needsCard === false ? 'if_required' : 'always',
          subscription_data: {
            metadata,
            default_tax_rates: tax.rates,
            trial_period_days: terms.trial?.days,
            trial_settings: terms.trial && { end_behavior: { missing_payment_method: 'cancel' } },
          },
        }
      : {
          mode: 'payment',
          line_items: order.lines.map(({ quantity }, index) => ({
            price: linePrices[index],
            quantity,
            tax_rates: tax.rates,
          })),
        };

  const { id, url } = await stripe.checkout.sessions.create(
    {
      ...purchase,
      metadata,
      customer: customerId,
      client_reference_id: order.id,
      success_url: successUrl,
      cancel_url: cancelUrl,
      discounts: discount ? [await stripeDiscount(stripe, discount)] : undefined,
      automatic_tax: tax.automatic,
      customer_update: tax.automatic && { address: 'auto' },
    },
    { idempotencyKey: order.id },
  );
  return { id, url };
}

/** A card payment goes through an invoice, which brings tax, the customer's balance and a PDF with it. */
export async function createStripeInvoice(
  source: ProviderSource,
  { order, customerId: customer, flow, paymentMethodId }: Sale,
) {
  const stripe = stripeOf(source);
  const tax = taxOf(source);
  const currency = order.currency.toLowerCase();
  const step = (name: string) => ({ idempotencyKey: `${order.id}:${name}` });

  const { id } = await stripe.invoices.create(
    {
      customer,
      currency,
      metadata: { atelier_order_id: order.id },
      automatic_tax: tax.automatic,
      default_tax_rates: tax.rates,
      pending_invoice_items_behavior: 'exclude',
    },
    step('invoice'),
  );
  for (const [index, { description, amount }] of order.lines.entries()) {
    await stripe.invoiceItems.create(
      {
        customer,
        invoice: id,
        currency,
        description,
        amount: toStripeAmount({ amount, currency }),
      },
      step(`line ${index}`),
    );
  }
  // Only a bill from the operator is collected by Stripe on its own.
  const invoice = await stripe.invoices.finalizeInvoice(
    id,
    { auto_advance: flow === 'invoice', expand: ['confirmation_secret'] },
    step('finalize'),
  );

  if (paymentMethodId && invoice.status === 'open') {
    await stripe.invoices
      .pay(id, { payment_method: paymentMethodId, off_session: false }, step('pay'))
      .catch(async (error: unknown) => {
        // 3-D Secure: the buyer finishes it in the browser, with the client secret.
        if (/requires_action|authentication_required/.test(errorCode(error) ?? '')) return;
        if (error instanceof Stripe.errors.StripeCardError)
          await stripe.invoices.voidInvoice(id, {}, step('void'));
        throw error;
      });
  }
  return {
    id,
    url: invoice.hosted_invoice_url,
    clientSecret: invoice.confirmation_secret?.client_secret,
  };
}
