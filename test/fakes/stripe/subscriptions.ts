import { randomUUID } from 'node:crypto';
import type Stripe from 'stripe';
import { intervalsAfter } from '../../../subgraphs/billing/plans/months.js';
import { cardError, invalidRequest, type Account, type Some } from './account.js';

const after = (seconds: number, { recurring }, count = 1) =>
  intervalsAfter(new Date(seconds * 1000), recurring.interval.toUpperCase(), count).getTime() /
  1000;

/** Stripe's subscription lifecycle: periods, proration, schedules, trials and dunning. */
export class Subscriptions {
  constructor(private readonly account: Account) {}

  #item(price: string, quantity?: string) {
    return {
      id: `si_${randomUUID()}`,
      price: this.account.get(price),
      quantity: quantity ? Number(quantity) : undefined,
    } satisfies Some<Stripe.SubscriptionItem>;
  }

  #line(
    { price, quantity = 0 }: Some<Stripe.SubscriptionItem>,
    start: number,
    end: number,
    share = 1,
  ): Some<Stripe.InvoiceLineItem> {
    return {
      amount: Math.round(price.unit_amount * quantity * share),
      description: price.lookup_key,
      quantity,
      period: { start, end },
      pricing: { price_details: { price: price.id } },
      parent: { subscription_item_details: { proration: share !== 1 && share !== 0 } },
    };
  }

  #setPeriod(subscription, start: number, end: number) {
    for (const item of subscription.items.data)
      Object.assign(item, { current_period_start: start, current_period_end: end });
  }

  #bill(subscription, lines) {
    const { account } = this;
    const { id, customer, currency, default_tax_rates, coupon } = subscription;
    const invoice = account.draftInvoice(
      customer,
      currency,
      {
        default_tax_rates,
        parent: { type: 'subscription_details', subscription_details: { subscription: id } },
      },
      lines,
    );
    account.finalize(invoice, coupon);
    if (coupon?.duration === 'once' && invoice.subtotal > 0) subscription.coupon = undefined;
    return account.collect(invoice);
  }

  #startTrial(subscription, end: number) {
    const { now } = this.account;
    Object.assign(subscription, {
      status: 'trialing',
      trial_start: subscription.trial_start ?? now,
      trial_end: end,
      billing_cycle_anchor: end,
    });
    this.#setPeriod(subscription, now, end);
    this.#bill(subscription, [this.#line(subscription.items.data[0], now, end, 0)]);
  }

  create(
    customer: string,
    items,
    {
      metadata,
      trial_period_days: trialDays,
      default_tax_rates,
    }: Some<Stripe.Checkout.SessionCreateParams.SubscriptionData>,
    coupon?,
  ) {
    const { account } = this;
    const { now } = account;
    const data = items.map(({ price, quantity }) => this.#item(price, quantity));
    const subscription = account.add<Stripe.Subscription>('sub', {
      object: 'subscription',
      customer,
      currency: data[0].price.currency,
      metadata: metadata as Stripe.Metadata,
      items: { data },
      start_date: now,
      billing_cycle_anchor: now,
      status: 'active',
      cancel_at: null,
      cancel_at_period_end: false,
      ended_at: null,
      schedule: null,
      trial_start: null,
      trial_end: null,
    });
    Object.assign(subscription, { coupon, default_tax_rates });
    if (trialDays) this.#startTrial(subscription, now + trialDays * 86_400);
    else this.#startPeriod(subscription, now);
    account.emit('customer.subscription.created', subscription);
    return subscription;
  }

  #startPeriod(subscription, start: number, credit = []) {
    const [main] = subscription.items.data;
    let count = 1;
    while (after(subscription.billing_cycle_anchor, main.price, count) <= start) count++;
    const end = after(subscription.billing_cycle_anchor, main.price, count);
    this.#setPeriod(subscription, start, end);
    subscription.status = this.#bill(subscription, [...credit, this.#line(main, start, end)])
      ? 'active'
      : 'past_due';
  }

  #itemsAfter({ items }, changes = []) {
    const kept = items.data.flatMap((item) => {
      const change = changes.find(({ id }) => id === item.id);
      return change?.deleted
        ? []
        : {
            ...item,
            ...(change && {
              price: this.account.get(change.price),
              quantity: Number(change.quantity),
            }),
          };
    });
    return [
      ...kept,
      ...changes
        .filter(({ id }) => !id)
        .map(({ price }) => ({ ...items.data[0], ...this.#item(price) })),
    ];
  }

  /** The lines that a change bills at once, and whether it starts a new period. */
  linesFor(subscription, { items, proration_behavior: proration, billing_cycle_anchor: anchor }) {
    const { now } = this.account;
    const [[old], [next]] = [subscription.items.data, this.#itemsAfter(subscription, items)];
    const { current_period_start: start, current_period_end: end } = old;
    const left = (end - now) / (end - start);
    const restarts =
      anchor?.type === 'now' || old.price.recurring.interval !== next.price.recurring.interval;
    const credit = proration === 'none' ? [] : [this.#line(old, now, end, -left)];
    if (restarts)
      return {
        restarts,
        credit,
        lines: [...credit, this.#line(next, now, after(now, next.price))],
      };
    return {
      restarts,
      credit,
      lines:
        proration === 'none'
          ? []
          : [
              ...credit,
              {
                ...this.#line(next, now, end, left),
                parent: { subscription_item_details: { proration: true } },
              },
            ],
    };
  }

  nextLines({
    items: {
      data: [main],
    },
  }) {
    return [this.#line(main, main.current_period_end, after(main.current_period_end, main.price))];
  }

  update(subscription, params) {
    const { account } = this;
    if (subscription.status === 'canceled') throw invalidRequest('It is cancelled.');
    if (subscription.schedule && !params.default_payment_method)
      throw invalidRequest('It is managed by a schedule.');
    if (params.items || params.billing_cycle_anchor) {
      const { restarts, credit, lines } = this.linesFor(subscription, params);
      const isBilled = subscription.status !== 'trialing';
      const { total } = account.totalsOf(lines.map(({ amount }) => amount));
      if (
        isBilled &&
        total + account.get(subscription.customer).balance > 0 &&
        account.behaviourOf(subscription.customer) !== 'pays'
      )
        throw cardError();
      subscription.items.data = this.#itemsAfter(subscription, params.items);
      if (isBilled && restarts)
        this.#startPeriod(
          Object.assign(subscription, { billing_cycle_anchor: account.now }),
          account.now,
          credit,
        );
      else if (isBilled && lines.length > 0) this.#bill(subscription, lines);
    }
    if (params.cancel_at_period_end) {
      subscription.cancel_at_period_end = params.cancel_at_period_end === 'true';
      subscription.cancel_at = subscription.cancel_at_period_end
        ? subscription.items.data[0].current_period_end
        : null;
    }
    if (params.cancel_at === '') subscription.cancel_at = null;
    if (params.trial_end) this.#startTrial(subscription, Number(params.trial_end));
    if (params.discounts) subscription.coupon = this.couponOf(params.discounts);
    account.emit('customer.subscription.updated', subscription);
    return subscription;
  }

  couponOf([discount] = []) {
    return (
      discount &&
      this.account.get(
        discount.coupon ?? this.account.get(discount.promotion_code).promotion.coupon,
      )
    );
  }

  end(subscription) {
    this.account.emit(
      'customer.subscription.deleted',
      Object.assign(subscription, { status: 'canceled', ended_at: this.account.now }),
    );
    return subscription;
  }

  get nextPeriodEnd() {
    return Math.min(...this.#running().map(({ items }) => items.data[0].current_period_end));
  }

  #running() {
    return this.account.all('subscription').filter(({ status }) => status !== 'canceled');
  }

  /** Renews or ends those whose period is over. */
  renewDue() {
    const { account } = this;
    for (const subscription of this.#running().filter(
      ({ items }) => items.data[0].current_period_end <= account.now,
    )) {
      const [{ current_period_end: end, price }] = subscription.items.data;
      const hasNoCard =
        subscription.status === 'trialing' &&
        !account.get(subscription.customer).invoice_settings.default_payment_method;
      if (subscription.cancel_at || hasNoCard) {
        this.end(subscription);
        continue;
      }
      const phase = subscription.schedule?.phases.find(({ start_date: start }) => start === end);
      if (phase)
        subscription.items.data = phase.items.map((item) => this.#item(item.price, item.quantity));
      if (subscription.items.data[0].price.recurring.interval !== price.recurring.interval)
        subscription.billing_cycle_anchor = end;
      this.#startPeriod(subscription, end);
      account.emit('customer.subscription.updated', subscription);
    }
  }

  /** The buyer pays what is owed. */
  settle(subscription) {
    for (const invoice of this.account.all('invoice', {
      customer: subscription.customer,
      status: 'open',
    }))
      this.account.markPaid(invoice);
    this.account.emit(
      'customer.subscription.updated',
      Object.assign(subscription, { status: 'active' }),
    );
  }
}
