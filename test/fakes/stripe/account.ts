import type Stripe from 'stripe';

/** The fields that matter here, under the SDK's own names and types. */
export type Some<Value> = Value extends object
  ? { [Key in keyof Value]?: Some<Value[Key]> }
  : Value;

export class Refused extends Error {
  constructor(
    readonly status: number,
    readonly error: { type: string; code?: string; message: string },
  ) {
    super(error.message);
  }
}

export const invalidRequest = (message: string) =>
  new Refused(400, { type: 'invalid_request_error', message });
export const cardError = (code = 'card_declined') =>
  new Refused(402, { type: 'card_error', code, message: 'The card did not pay.' });

/** One Stripe account: its objects, its events, and the rules by which invoices get paid. */
export class Account {
  objects = new Map();
  events = [];
  #count = 0;

  constructor(readonly clock: { now(): Date }) {}

  get now() {
    return Math.floor(this.clock.now().getTime() / 1000);
  }

  add<Kind>(prefix: string, values: Some<Kind>) {
    const object = {
      id: `${prefix}_${String(++this.#count).padStart(6, '0')}`,
      created: this.now,
      metadata: {},
      ...(values as object),
    };
    this.objects.set(object.id, object);
    return this.objects.get(object.id);
  }

  get(id: string) {
    if (this.objects.has(id)) return this.objects.get(id);
    throw new Refused(404, {
      type: 'invalid_request_error',
      code: 'resource_missing',
      message: `No such object: ${id}`,
    });
  }

  all(kind: string, filter = {}) {
    return [...this.objects.values()].filter(
      (it) =>
        it.object === kind && Object.entries(filter).every(([key, value]) => it[key] === value),
    );
  }

  emit(type: Stripe.Event.Type, object: object) {
    this.events.push({
      id: `evt_${++this.#count}`,
      object: 'event',
      type,
      created: this.now,
      data: { object: structuredClone(object) },
    });
  }

  /** `behaviour` is what paying with it does: "pays", "declines" or "asks" for 3-D Secure. */
  addCard(customer: string, { behaviour = 'pays', year = 2099, month = 12 } = {}) {
    const card = this.add<Stripe.PaymentMethod>('pm', {
      object: 'payment_method',
      customer,
      type: 'card',
      metadata: { behaviour },
      card: { brand: 'visa', last4: '4242', exp_year: year, exp_month: month },
    });
    this.get(customer).invoice_settings.default_payment_method = card.id;
    this.emit('payment_method.attached', card);
    return card;
  }

  charge(
    customer: string,
    amount: number,
    currency: string,
    status: 'succeeded' | 'failed' = 'succeeded',
  ) {
    return this.add<Stripe.Charge>('ch', {
      object: 'charge',
      customer,
      amount,
      currency,
      status,
      paid: status === 'succeeded',
      payment_intent: `pi_${++this.#count}`,
      amount_refunded: 0,
      disputed: false,
    });
  }

  draftInvoice(
    customer: string,
    currency: string,
    values: Some<Stripe.Invoice> = {},
    lines: Some<Stripe.InvoiceLineItem>[] = [],
  ) {
    return this.add<Stripe.Invoice>('in', {
      object: 'invoice',
      customer,
      currency,
      status: 'draft',
      attempt_count: 0,
      parent: null,
      status_transitions: { paid_at: null },
      lines: { data: lines, has_more: false },
      payments: { data: [] },
      ...values,
    });
  }

  totalsOf(amounts: number[], coupon?: Some<Stripe.Coupon>, taxRates?: unknown[]) {
    const subtotal = amounts.reduce((total, amount) => total + amount, 0);
    const net =
      subtotal -
      (coupon && subtotal > 0
        ? (coupon.amount_off ?? Math.round((subtotal * coupon.percent_off) / 100))
        : 0);
    const tax = taxRates?.length ? Math.round(net / 5) : 0;
    return { subtotal, tax, total: net + tax };
  }

  finalize(invoice, coupon?: Some<Stripe.Coupon>) {
    const { subtotal, tax, total } = this.totalsOf(
      invoice.lines.data.map(({ amount }) => amount),
      coupon,
      invoice.default_tax_rates,
    );
    const customer = this.get(invoice.customer);
    const owed = total + customer.balance;
    Object.assign(customer, { currency: invoice.currency, balance: Math.min(owed, 0) });
    Object.assign(invoice, {
      subtotal,
      total,
      total_taxes: [{ amount: tax }],
      amount_due: Math.max(owed, 0),
      status: 'open',
      number: invoice.id.toUpperCase(),
      confirmation_secret: { client_secret: `secret_${invoice.id}` },
    } satisfies Some<Stripe.Invoice>);
    this.emit('invoice.finalized', invoice);
    if (invoice.amount_due === 0) this.markPaid(invoice);
    return invoice;
  }

  markPaid(invoice) {
    if (invoice.amount_due > 0) {
      const { payment_intent } = this.charge(
        invoice.customer,
        invoice.amount_due,
        invoice.currency,
      );
      invoice.payments.data.push({
        status: 'paid',
        payment: { type: 'payment_intent', payment_intent },
      } satisfies Some<Stripe.InvoicePayment>);
    }
    Object.assign(invoice, { status: 'paid', status_transitions: { paid_at: this.now } });
    this.emit('invoice.paid', invoice);
  }

  behaviourOf(customer: string, card = this.get(customer).invoice_settings.default_payment_method) {
    return card ? this.get(card).metadata.behaviour : 'declines';
  }

  /** Says whether it is paid. */
  collect(invoice, card?: string) {
    if (invoice.status === 'open' && this.behaviourOf(invoice.customer, card) === 'pays')
      this.markPaid(invoice);
    if (invoice.status === 'paid') return true;
    invoice.attempt_count++;
    this.emit('invoice.payment_failed', invoice);
    return false;
  }

  refund(chargeId: string, amount: number) {
    const charge = this.get(chargeId);
    if (charge.amount_refunded + amount > charge.amount)
      throw invalidRequest('That is more than is left of the charge.');
    charge.amount_refunded += amount;
    this.emit('charge.refunded', charge);
    return this.add<Stripe.Refund>('re', {
      object: 'refund',
      charge: chargeId,
      amount,
      status: 'succeeded',
    });
  }

  dispute(chargeId: string, status: Stripe.Dispute.Status) {
    const charge = Object.assign(this.get(chargeId), { disputed: true });
    const dispute =
      this.all('dispute', { charge: chargeId })[0] ??
      this.add<Stripe.Dispute>('dp', {
        object: 'dispute',
        charge: chargeId,
        amount: charge.amount - charge.amount_refunded,
      });
    this.emit(
      status === 'needs_response' ? 'charge.dispute.created' : 'charge.dispute.closed',
      Object.assign(dispute, { status }),
    );
  }
}
