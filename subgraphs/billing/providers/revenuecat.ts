import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { query, sql } from '../../../platform/database/sql.js';
import { isId } from '../../../platform/ids.js';
import { toStorableJson } from '../../../platform/input.js';
import type { JsonObject } from '../../../platform/json.js';
import { isSameSecret } from '../../../platform/secrets.js';
import type { Price } from '../catalog/catalog.entities.js';
import { listPlans, listPrices, listProducts } from '../catalog/catalog.loaders.js';
import { decimalsOf, fromDecimal } from '../money.js';
import { PlanSubscription } from '../subscriptions/subscription.entity.js';
import type { Facts, Lookup, PaymentFact, SubscriptionFact } from './facts.js';
import type { PaymentProvider, ProviderSource } from './provider.js';
import { instant, readJsonBody, restApi } from './rest.js';
import { providerSettings } from './settings.js';

const purchase = z.object({
  store_transaction_id: z.coerce.string(),
  purchase_date: instant,
  is_sandbox: z.boolean(),
});

const subscriberSchema = z.object({
  subscriber: z.object({
    non_subscriptions: z.record(z.string(), z.array(purchase)),
    subscriptions: z.record(
      z.string(),
      purchase.extend({
        original_purchase_date: instant,
        expires_date: instant,
        period_type: z.string(),
        refunded_at: instant.nullish(),
        unsubscribe_detected_at: instant.nullish(),
      }),
    ),
  }),
});

/** What only an event says: the price, and the past periods and refunds that a subscriber no longer shows. */
const eventDetail = z.object({
  type: z.string(),
  event_timestamp_ms: z.number(),
  product_id: z.string().nullish(),
  transaction_id: z.string().nullish(),
  period_type: z.string().nullish(),
  cancel_reason: z.string().nullish(),
  purchased_at_ms: z.number().nullish(),
  expiration_at_ms: z.number().nullish(),
  currency: z.string().nullish(),
  price_in_purchased_currency: z.number().nullish(),
});

const users = z
  .array(z.string())
  .nullish()
  .transform((ids) => ids ?? []);
const webhook = z.object({
  event: eventDetail.extend({
    id: z.string(),
    environment: z.string().nullish(),
    app_user_id: z.string().nullish(),
    original_app_user_id: z.string().nullish(),
    aliases: users,
    transferred_from: users,
    transferred_to: users,
  }),
});

type Detail = z.output<typeof eventDetail>;

const isRefund = ({ type, cancel_reason: reason }: Detail) =>
  type === 'CANCELLATION' && reason === 'CUSTOMER_SUPPORT';
const isPurchase = ({ type }: Detail) =>
  ['INITIAL_PURCHASE', 'RENEWAL', 'NON_RENEWING_PURCHASE'].includes(type);

export function revenueCatProvider(source: ProviderSource): PaymentProvider {
  const settings = providerSettings(source);
  const { REVENUECAT_APP_USER_PREFIX: prefix, REVENUECAT_WEBHOOK_SECRET: secret } = settings;
  const api = restApi(
    source,
    settings.REVENUECAT_BASE_URL,
    () => `Bearer ${settings.REVENUECAT_API_KEY}`,
  );
  /** RevenueCat makes an empty customer for an id that is new. */
  const readSubscriber = (userId: string) =>
    api.call(`/v1/subscribers/${encodeURIComponent(userId)}`, subscriberSchema);
  const counts = (isSandbox: boolean) =>
    !isSandbox || settings.REVENUECAT_ENVIRONMENT === 'sandbox';
  const tenantsAmong = (ids: (string | null | undefined)[]) =>
    ids.flatMap((id) =>
      id?.startsWith(prefix) && isId(id.slice(prefix.length)) ? id.slice(prefix.length) : [],
    );

  /** What a store's product is in the catalog: `credits-500`, or `pro:month`. */
  async function mapped(
    ctx: Context,
    productId: string,
  ): Promise<{ name: string; product?: string; price: Price } | undefined> {
    const [key, interval] = settings.REVENUECAT_PRODUCTS?.get(productId)?.split(':') ?? [];
    const item = [...(await listPlans(ctx)), ...(await listProducts(ctx))].find(
      (it) => it.key === key,
    );
    const price = (await listPrices(ctx)).find(
      (it) => it.itemId === item?.id && !it.meter && it.interval?.toLowerCase() === interval,
    );
    return item && price && { name: item.name, product: interval ? undefined : key, price };
  }

  async function readTenant(ctx: Context, tenantId: string): Promise<Facts> {
    const { subscriber } = await readSubscriber(prefix + tenantId);
    const stored = await query<{ subject: Lookup }>(
      ctx,
      sql`SELECT subject FROM billing.payment_events WHERE subject ->> 'id' = ${tenantId} AND provider = 'REVENUECAT'`,
    );
    const events = stored
      .map(({ subject }) => eventDetail.parse(subject.detail))
      .sort((a, b) => a.event_timestamp_ms - b.event_timestamp_ms);
    const payments = new Map<string, PaymentFact>();

    async function add(
      productId: string,
      id: string,
      startsAt: Date,
      endsAt?: Date,
      wasRefunded = false,
    ): Promise<void> {
      const item = await mapped(ctx, productId);
      if (!item) return;
      const own = events.filter((event) => event.transaction_id === id);
      const { currency, price_in_purchased_currency: major } = own.find(isPurchase) ?? {};
      const money =
        currency && major
          ? { currency, amount: fromDecimal(major.toFixed(decimalsOf(currency)), currency) }
          : { currency: item.price.currency, amount: item.price.amount };
      const verdict = own.findLast((event) => isRefund(event) || event.type === 'REFUND_REVERSED');
      payments.set(id, {
        id,
        tenantId,
        ...money,
        subtotal: money.amount,
        status: 'PAID',
        issuedAt: startsAt,
        paidAt: startsAt,
        product: item.product,
        refunded: wasRefunded || (verdict && isRefund(verdict)) ? money.amount : verdict && 0,
        lines: [{ description: item.name, amount: money.amount }],
        ...(endsAt &&
          !item.product && {
            subscriptionId: `${tenantId} ${productId}`,
            periods: [{ price: item.price.id, quantity: 1, startsAt, endsAt, isProrated: false }],
          }),
      });
    }

    for (const event of events.filter(
      (it) =>
        (isPurchase(it) || isRefund(it) || it.type === 'REFUND_REVERSED') &&
        it.period_type !== 'TRIAL',
    )) {
      const {
        product_id: productId,
        transaction_id: id,
        purchased_at_ms: from,
        expiration_at_ms: to,
      } = event;
      if (productId && id && from)
        await add(productId, id, new Date(from), to ? new Date(to) : undefined);
    }
    for (const [productId, purchases] of Object.entries(subscriber.non_subscriptions)) {
      for (const it of purchases)
        if (counts(it.is_sandbox)) await add(productId, it.store_transaction_id, it.purchase_date);
    }

    // One that is no longer listed has been transferred to someone else.
    const known = await ctx.db.findBy(PlanSubscription, { tenantId, provider: 'REVENUECAT' });
    const subscriptions = new Map(
      known.map((it): [string, SubscriptionFact] => [
        it.externalId,
        { ...it, id: it.externalId, price: it.priceId, state: 'ENDED' },
      ]),
    );
    for (const [productId, it] of Object.entries(subscriber.subscriptions)) {
      const item = counts(it.is_sandbox) && (await mapped(ctx, productId));
      if (!item) continue;
      const isTrial = it.period_type === 'trial';
      const id = `${tenantId} ${productId}`;
      if (!isTrial)
        await add(
          productId,
          it.store_transaction_id,
          it.purchase_date,
          it.expires_date,
          Boolean(it.refunded_at),
        );
      const endedAt = it.refunded_at ?? it.expires_date;
      subscriptions.set(id, {
        id,
        tenantId,
        name: productId,
        price: item.price.id,
        quantity: 1,
        endedAt,
        // The store's own grace is in the expiry, so a billing issue by itself keeps access.
        state: endedAt <= ctx.clock.now() ? 'ENDED' : isTrial ? 'TRIALING' : 'ACTIVE',
        startedAt: it.original_purchase_date,
        periodStartsAt: it.purchase_date,
        periodEndsAt: it.expires_date,
        trial: isTrial ? { startsAt: it.purchase_date, endsAt: it.expires_date } : undefined,
        cancelAt: it.unsubscribe_detected_at ? it.expires_date : null,
      });
    }
    return { subscriptions: [...subscriptions.values()], payments: [...payments.values()] };
  }

  return {
    name: 'REVENUECAT',
    capabilities: ['IN_APP_PURCHASES'],
    readsWholeCustomers: true,

    ping: () => readSubscriber('atelier-doctor'),

    verify(body, { authorization = '' }) {
      const isOurs =
        secret &&
        isSameSecret(secret.replace(/^Bearer /, ''), authorization.replace(/^Bearer /, ''));
      const event = isOurs ? readJsonBody(body, webhook)?.event : undefined;
      if (!event) return null;
      const [id, ...others] =
        event.type === 'TRANSFER'
          ? tenantsAmong([...event.transferred_from, ...event.transferred_to])
          : tenantsAmong([event.app_user_id, event.original_app_user_id, ...event.aliases]).slice(
              0,
              1,
            );
      const isIgnored = !id || event.type === 'TEST' || !counts(event.environment === 'SANDBOX');
      return {
        id: event.id,
        type: event.type,
        subject: isIgnored
          ? null
          : {
              kind: 'customer',
              id,
              detail: { ...(toStorableJson(eventDetail.parse(event)) as JsonObject), others },
            },
      };
    },

    async read(ctx, { id, detail }) {
      const readings = await Promise.all(
        [id, ...users.parse(detail?.others)].map((tenantId) => readTenant(ctx, tenantId)),
      );
      return {
        subscriptions: readings.flatMap((it) => it.subscriptions ?? []),
        payments: readings.flatMap((it) => it.payments ?? []),
      };
    },
  };
}
