import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { jsonObject, parseInput } from '../../../platform/input.js';
import type { Json, JsonObject } from '../../../platform/json.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import type { PlanCreateInput, PlanUpdateInput } from '../resolver-types.generated.js';
import { catalogKey, catalogSchema, type CatalogSource } from './catalog-schema.js';
import type { Plan, Product } from './catalog.entities.js';
import {
  listCoupons,
  listOffers,
  listPlans,
  listProducts,
  planWithKey,
} from './catalog.loaders.js';
import { syncPrices, syncPricesTask } from './provider-prices.js';
import { saveCatalog } from './save-catalog.js';

class RolledBack extends Error {}

/** Prints the changes and, unless it is a dry run, makes them: in the database, then at each provider. */
export async function applyCatalog(
  ctx: Context,
  source: CatalogSource,
  { isDryRun }: { isDryRun: boolean },
  print: (line: string) => void,
): Promise<number> {
  let changes: string[] = [];
  await transaction(ctx, async (tx) => {
    changes = await saveCatalog(tx, source);
    if (isDryRun) throw new RolledBack();
  }).catch((error: unknown) => {
    if (!(error instanceof RolledBack)) throw error;
  });
  changes.forEach((change) => print(change));

  const remote = await syncPrices(ctx, { isDryRun });
  remote.forEach((change) => print(change));
  return changes.length + remote.length;
}

/** Changes one plan through the same checks, and the same saving, as a file goes through. */
export async function editPlan(
  ctx: Context,
  key: string,
  edit: (entries: Record<'plans' | 'addOns', Record<string, unknown>>) => void,
): Promise<Plan | undefined> {
  await transaction(ctx, async (tx) => {
    await lockName(tx, 'the catalog');
    const [plans, products, coupons, offers] = [
      await listPlans(tx),
      await listProducts(tx),
      await listCoupons(tx),
      await listOffers(tx),
    ];
    const entriesOf = (items: (Plan | Product)[]) =>
      Object.fromEntries<unknown>(items.map((item) => [item.key, item.definition]));
    const byKey = <Item extends { key: string }>(items: Item[]) =>
      Object.fromEntries(items.map(({ key, ...terms }) => [key, terms]));
    const written = {
      plans: entriesOf(plans.filter((plan) => !plan.isAddOn)),
      addOns: entriesOf(plans.filter((plan) => plan.isAddOn)),
      products: entriesOf(products),
    };
    edit(written);
    const catalog = parseInput(catalogSchema, written);
    await saveCatalog(tx, {
      written,
      catalog: { ...catalog, coupons: byKey(coupons), offers: byKey(offers) },
    });
    await enqueue(tx, syncPricesTask, {}, { key: 'sync prices' });
  });
  return (await listPlans(ctx)).find((plan) => plan.key === key);
}

function entryOf(input: { definition: Json }): JsonObject {
  return parseInput(z.object({ definition: jsonObject }), input).definition;
}

export function createPlan(ctx: Context, input: PlanCreateInput) {
  const { key } = parseInput(z.object({ key: catalogKey }), input);
  return editPlan(ctx, key, ({ plans, addOns }) => {
    if (Object.hasOwn({ ...plans, ...addOns }, key))
      throw new UserError('NAME_TAKEN', `There is already a plan ${key}.`, {
        field: ['input', 'key'],
      });
    (input.isAddOn ? addOns : plans)[key] = entryOf(input);
  });
}

export async function updatePlan(ctx: Context, input: PlanUpdateInput) {
  const { key, isAddOn } = await planWithKey(ctx, input.key, 'key');
  return editPlan(ctx, key, ({ plans, addOns }) => {
    const entries = isAddOn ? addOns : plans;
    entries[key] = { ...(entries[key] as object), ...entryOf(input) };
  });
}

export async function deletePlan(ctx: Context, given: string): Promise<string> {
  const { id, key, isAddOn } = await planWithKey(ctx, given, 'key');
  await editPlan(ctx, key, ({ plans, addOns }) =>
    Reflect.deleteProperty(isAddOn ? addOns : plans, key),
  );
  return id;
}
