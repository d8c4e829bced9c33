import type Stripe from 'stripe';
import { cardError, invalidRequest, type Account } from './account.js';
import type { Subscriptions } from './subscriptions.js';

const list = (data) => ({ object: 'list', has_more: false, data: data.toReversed() });

/** The part of Stripe's API that Atelier calls. A handler gets the parameters, then the ids in the path. */
export function stripeRoutes(
  account: Account,
  subscriptions: Subscriptions,
  urlOf: (path: string) => string,
) {
  const ofCustomer =
    (kind) =>
    ({ customer }) =>
      list(account.all(kind, customer ? { customer } : {}));
  const retrieve = (_, id) => account.get(id);
  const update = (params, id) => Object.assign(account.get(id), params);

  return {
    'POST customers': ({ tax_id_data: taxIds = [], ...params }) => {
      const customer = account.add<Stripe.Customer>('cus', {
        object: 'customer',
        balance: 0,
        invoice_settings: { default_payment_method: null },
        ...params,
      });
      for (const taxId of taxIds)
        account.add<Stripe.TaxId>('txi', { object: 'tax_id', customer: customer.id, ...taxId });
      return customer;
    },
    'GET customers/*': retrieve,
    'POST customers/*': update,
    'GET customers/*/tax_ids': (_, customer) => list(account.all('tax_id', { customer })),
    'POST customers/*/tax_ids': (params, customer) => {
      if (params.value === 'nonsense') throw invalidRequest('Invalid value for eu_vat.');
      return account.add<Stripe.TaxId>('txi', { object: 'tax_id', customer, ...params });
    },
    'DELETE customers/*/tax_ids/*': (_, __, id) => ({ deleted: account.objects.delete(id) }),
    'POST customers/*/balance_transactions': ({ amount, currency }, id) =>
      Object.assign(account.get(id), {
        currency,
        balance: account.get(id).balance + Number(amount),
      }),
    'GET payment_methods': ofCustomer('payment_method'),
    'POST payment_methods/*/detach': (_, id) => Object.assign(account.get(id), { customer: null }),
    'POST setup_intents': ({ customer }) =>
      account.add<Stripe.SetupIntent>('seti', { customer, client_secret: 'seti_secret' }),
    'POST billing_portal/sessions': ({ return_url }) =>
      account.add<Stripe.BillingPortal.Session>('bps', { return_url, url: urlOf('/portal') }),

    'POST products': (params) =>
      account.add<Stripe.Product>('prod', { object: 'product', ...params }),
    'GET products/*': retrieve,
    'POST products/*': update,
    'GET prices': ({ lookup_keys: [lookup_key] }) => list(account.all('price', { lookup_key })),
    'GET prices/*': ({ expand }, id) => ({
      ...account.get(id),
      ...(expand && { product: account.get(account.get(id).product) }),
    }),
    'POST prices/*': ({ active }, id) => update({ active: active === 'true' }, id),
    'POST prices': ({ unit_amount, transfer_lookup_key: transfers, ...params }) => {
      const [holder] = account.all('price', { lookup_key: params.lookup_key });
      if (holder && transfers !== 'true') throw invalidRequest('That lookup key is taken.');
      if (holder) holder.lookup_key = null;
      return account.add<Stripe.Price>('price', {
        object: 'price',
        active: true,
        unit_amount: Number(unit_amount),
        ...params,
      });
    },
    'GET coupons/*': retrieve,
    'POST coupons': ({ id, duration, percent_off, amount_off }) =>
      account.add<Stripe.Coupon>('', {
        id,
        duration,
        percent_off: Number(percent_off),
        amount_off: amount_off && Number(amount_off),
      }),
    'GET promotion_codes': ({ code }) => list(account.all('promotion_code', { code })),
    'GET billing/meters': () => list(account.all('billing.meter')),
    'POST billing/meters': (params) =>
      account.add<Stripe.Billing.Meter>('mtr', { object: 'billing.meter', ...params }),
    'POST billing/meter_events': (params) => {
      if (account.all('billing.meter_event', { identifier: params.identifier }).length > 0)
        throw invalidRequest('An event already exists with this identifier.');
      return account.add<Stripe.Billing.MeterEvent>('mev', {
        object: 'billing.meter_event',
        ...params,
      });
    },
    'GET webhook_endpoints': () => list(account.all('webhook_endpoint')),
    'POST webhook_endpoints': (params) =>
      account.add<Stripe.WebhookEndpoint>('we', {
        object: 'webhook_endpoint',
        secret: 'whsec_new',
        ...params,
      }),
    'POST webhook_endpoints/*': update,

    'GET checkout/sessions': ofCustomer('checkout.session'),
    'GET checkout/sessions/*': retrieve,
    'POST checkout/sessions': (params) => {
      const prices = params.line_items.map(({ price }) => account.get(price));
      if (prices.some(({ active }) => !active)) throw invalidRequest('The price is inactive.');
      const amounts = prices.map(
        ({ unit_amount: amount }, index) => amount * (params.line_items[index].quantity ?? 0),
      );
      const { subtotal, tax, total } = account.totalsOf(
        amounts,
        subscriptions.couponOf(params.discounts),
        params.line_items[0].tax_rates,
      );
      const { customer, mode, metadata, success_url } = params;
      const session = account.add<Stripe.Checkout.Session>('cs', {
        object: 'checkout.session',
        customer,
        mode,
        metadata,
        success_url,
        status: 'open',
        payment_status: 'unpaid',
        payment_intent: null,
        currency: prices[0].currency,
        amount_subtotal: subtotal,
        amount_total: total,
        total_details: { amount_tax: tax },
      });
      return Object.assign(session, { params, url: urlOf(`/pay/${session.id}`) });
    },

    'GET subscriptions': ({ customer, status }) =>
      list(
        ofCustomer('subscription')({ customer }).data.filter(
          (it) => status === 'all' || it.status !== 'canceled',
        ),
      ),
    'GET subscriptions/*': retrieve,
    'POST subscriptions/*': (params, id) => subscriptions.update(account.get(id), params),
    'DELETE subscriptions/*': (_, id) => subscriptions.end(account.get(id)),
    'POST subscription_schedules': ({ from_subscription: id }) => {
      const subscription = account.get(id);
      if (subscription.schedule) throw invalidRequest('It has a schedule already.');
      const { data } = subscription.items;
      const phase = {
        start_date: data[0].current_period_start,
        end_date: data[0].current_period_end,
        discounts: [],
        items: data.map(({ price, quantity }) => ({ price: price.id, quantity })),
      };
      return (subscription.schedule = account.add<Stripe.SubscriptionSchedule>('sub_sched', {
        subscription: id,
        customer: subscription.customer,
        phases: [phase],
      }));
    },
    'POST subscription_schedules/*': ({ phases: [, next] }, id) => {
      const schedule = account.get(id);
      schedule.phases[1] = { ...next, start_date: schedule.phases[0].end_date };
      account.emit('subscription_schedule.updated', schedule);
      return schedule;
    },
    'POST subscription_schedules/*/release': (_, id) =>
      Object.assign(account.get(account.get(id).subscription), { schedule: null }),

    'GET invoices': ofCustomer('invoice'),
    'GET invoices/*': (_, id) => ({ ...account.get(id), invoice_pdf: urlOf('/invoice.pdf') }),
    'POST invoices': ({ customer, currency, ...params }) =>
      account.draftInvoice(customer, currency, params),
    'POST invoiceitems': ({ invoice, amount, description }) => {
      account.get(invoice).lines.data.push({
        amount: Number(amount),
        description,
        period: { start: account.now, end: account.now },
      });
      return {};
    },
    'POST invoices/create_preview': ({ subscription: id, subscription_details: change }) => {
      const subscription = account.get(id);
      const data = change
        ? subscriptions.linesFor(subscription, change).lines
        : subscriptions.nextLines(subscription);
      return {
        currency: subscription.currency,
        lines: { data },
        total: account.totalsOf(
          data.map(({ amount }) => amount),
          subscription.coupon,
        ).total,
      };
    },
    'POST invoices/*/finalize': (_, id) => account.finalize(account.get(id)),
    'POST invoices/*/void': (_, id) => update({ status: 'void' }, id),
    'POST invoices/*/pay': ({ payment_method: card }, id) => {
      const invoice = account.get(id);
      if (account.collect(invoice, card)) return invoice;
      throw cardError(
        account.behaviourOf(invoice.customer, card) === 'asks'
          ? 'invoice_payment_intent_requires_action'
          : undefined,
      );
    },
    'GET charges': ofCustomer('charge'),
    'GET charges/*': retrieve,
    'GET disputes': ({ charge }) => list(account.all('dispute', { charge })),
    'POST refunds': ({ charge, amount }) => account.refund(charge, Number(amount)),
  };
}
