import type { Context } from '../../../platform/context.js';
import { perRequest } from '../../../platform/database/loaders.js';
import { query, sql } from '../../../platform/database/sql.js';
import { defineTask } from '../../../platform/queue/tasks.js';
import { toDecimal } from '../money.js';
import type { PaymentProvider } from '../providers/provider.js';
import { configuredProviders } from '../providers/registry.js';
import type { PaymentProviderName } from '../resolver-types.generated.js';
import type { Plan, Price, Product } from './catalog.entities.js';
import { listPlans, listPrices, listProducts } from './catalog.loaders.js';

interface Link {
  priceId: string;
  provider: PaymentProviderName;
  externalId: string;
}

export const listLinks = perRequest((ctx) =>
  query<Link>(ctx, sql`SELECT * FROM billing.provider_prices ORDER BY created_at DESC`),
);

async function itemOf(ctx: Context, { itemId }: Price): Promise<Plan | Product | undefined> {
  return [...(await listPlans(ctx)), ...(await listProducts(ctx))].find(({ id }) => id === itemId);
}

async function create(
  ctx: Context,
  provider: PaymentProvider,
  price: Price,
  replaces = '',
): Promise<string> {
  const item = await itemOf(ctx, price);
  if (!item || !provider.prices)
    throw new Error(`Price ${price.id} cannot be made at ${provider.name}.`);
  const externalId = await provider.prices.create(price, item, `${price.id}${replaces}`);
  await query(
    ctx,
    sql`INSERT INTO billing.provider_prices VALUES (${provider.name}, ${externalId}, ${price.id}, clock_timestamp()) ON CONFLICT DO NOTHING`,
  );
  return externalId;
}

/** The provider's id for a price, which is made there if it has not been yet. */
export async function externalPriceId(
  ctx: Context,
  provider: PaymentProvider,
  price: Price,
): Promise<string> {
  if (!provider.prices) return price.id;
  const link = (await listLinks(ctx)).find(
    (it) => it.priceId === price.id && it.provider === provider.name,
  );
  return link?.externalId ?? create(ctx, provider, price);
}

/** Brings the providers' prices in line with ours, or only says what that would take. It touches none that we did not make. */
export async function syncPrices(
  ctx: Context,
  { isDryRun }: { isDryRun: boolean },
): Promise<string[]> {
  const changes: string[] = [];
  const links = await listLinks(ctx);
  for (const provider of await configuredProviders(ctx)) {
    const { prices, name } = provider;
    if (!prices) continue;
    for (const price of await listPrices(ctx)) {
      const change = async (what: string, work: () => Promise<unknown>) => {
        changes.push(`${name}: ${what} ${price.lookupKey} at ${toDecimal(price)}`);
        if (!isDryRun) await work();
      };
      if (!prices.holds(price)) continue;
      const link = links.find((it) => it.priceId === price.id && it.provider === name);
      const found = link && (await prices.read(link.externalId));
      const item = await itemOf(ctx, price);

      if (price.isArchived || !item) {
        if (link && found?.isActive) await change('archive', () => prices.archive(link.externalId));
      } else if (
        !link ||
        !found?.isActive ||
        found.amount !== price.amount ||
        found.currency !== price.currency
      ) {
        await change(link ? 'replace the missing or changed' : 'add', () =>
          create(ctx, provider, price, link?.externalId),
        );
      } else if (found.name !== undefined && found.name !== item.name) {
        await change('rename', async () => prices.rename?.(link.externalId, item));
      }
    }
  }
  return changes;
}

export const syncPricesTask = defineTask<object>('billing.sync-prices', { maxAttempts: 10 });
