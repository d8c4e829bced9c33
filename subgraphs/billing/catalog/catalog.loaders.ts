import type { Context } from '../../../platform/context.js';
import { perRequest } from '../../../platform/database/loaders.js';
import { canSeeTenant } from '../../../platform/database/scope.js';
import { query, sql } from '../../../platform/database/sql.js';
import { notFound } from '../../../platform/errors.js';
import { invalidInput } from '../../../platform/input.js';
import type { BillingInterval } from '../resolver-types.generated.js';
import type { Coupon, Offer } from './catalog-schema.js';
import { Plan, Price, Product } from './catalog.entities.js';

export const listPlans = perRequest(({ db }) => db.find(Plan, { order: { position: 'ASC' } }));
export const listProducts = perRequest(({ db }) =>
  db.find(Product, { order: { position: 'ASC' } }),
);
export const listPrices = perRequest(({ db }) => db.find(Price, { order: { id: 'ASC' } }));

const listPromotions = perRequest((ctx) =>
  query<{ kind: string; key: string; terms: object }>(
    ctx,
    sql`SELECT * FROM billing.promotions ORDER BY position`,
  ),
);

async function promotions<Terms>(ctx: Context, kind: string): Promise<Terms[]> {
  return (await listPromotions(ctx))
    .filter((it) => it.kind === kind)
    .map(({ key, terms }) => ({ ...terms, key }) as Terms);
}

export const listCoupons = (ctx: Context) => promotions<Coupon>(ctx, 'coupons');
export const listOffers = (ctx: Context) => promotions<Offer>(ctx, 'offers');

export async function planWithKey(ctx: Context, key: string, field = 'plan'): Promise<Plan> {
  const plan = (await listPlans(ctx)).find((it) => it.key === key.trim().toLowerCase());
  if (!plan) throw notFound('plan', field);
  return plan;
}

export async function pricesOnOffer(ctx: Context, itemId: string): Promise<Price[]> {
  return (await listPrices(ctx)).filter((price) => price.itemId === itemId && !price.isArchived);
}

export interface PlanPrice {
  plan: Plan;
  price: Price & { interval: BillingInterval };
}

/** For an id that one of our own rows holds. */
export async function planPriceById(ctx: Context, priceId: string): Promise<PlanPrice> {
  const [plans, prices] = await Promise.all([listPlans(ctx), listPrices(ctx)]);
  const price = prices.find(({ id }) => id === priceId);
  const plan = plans.find(({ id }) => id === price?.itemId);
  if (!plan || !price?.interval) throw new Error(`Price ${priceId} is of no plan.`);
  return { plan, price: { ...price, interval: price.interval } };
}

/** For what a client names. The price must be the plan's own, and both must be on offer. */
export async function offeredPlanPrice(
  ctx: Context,
  key: string,
  priceId?: string | null,
): Promise<PlanPrice> {
  const plan = await planWithKey(ctx, key);
  const price = (await pricesOnOffer(ctx, plan.id)).find(
    ({ id, meter }) => id === priceId && !meter,
  );
  if (plan.isArchived || !price)
    throw invalidInput(['priceId'], `is not a price that the plan ${plan.key} is offered at`);
  return planPriceById(ctx, price.id);
}

/** The metered prices that go with one of a plan's own. */
export async function metersOf(
  ctx: Context,
  { itemId, currency, interval }: Price,
): Promise<Price[]> {
  return (await pricesOnOffer(ctx, itemId)).filter(
    (price) => price.meter && price.currency === currency && price.interval === interval,
  );
}

export async function offeredProducts(ctx: Context): Promise<Product[]> {
  const products = await listProducts(ctx);
  return ctx.principal.kind === 'operator'
    ? products
    : products.filter(
        ({ isArchived, offeredTo }) => !isArchived && (!offeredTo || canSeeTenant(ctx, offeredTo)),
      );
}
