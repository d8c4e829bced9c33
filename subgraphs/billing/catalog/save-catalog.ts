import { readFileSync } from 'node:fs';
import type { Transaction } from '../../../platform/context.js';
import type { EntityClass } from '../../../platform/database/data-source.js';
import { insertRow, updateRow, type Row } from '../../../platform/database/rows.js';
import { query, sql } from '../../../platform/database/sql.js';
import { lockName } from '../../../platform/database/transaction.js';
import { UserError } from '../../../platform/errors.js';
import { canonicalJson, valueAt } from '../../../platform/json.js';
import { packagePath } from '../../../platform/package-root.js';
import { enqueue } from '../../../platform/queue/tasks.js';
import { planChangedTask } from '../entitlements/entitlements.js';
import { toDecimal } from '../money.js';
import { slotOf, type Catalog, type CatalogSource, type PriceEntry } from './catalog-schema.js';
import { Plan, Price, Product, type Limits } from './catalog.entities.js';

type Values<Item> = Omit<Item, keyof Row>;

const pick = <Value>(
  limits: Record<string, Value>,
  part: (value: Value) => number | null | undefined,
) =>
  Object.fromEntries(
    Object.entries(limits).flatMap(([key, value]) =>
      part(value) === undefined ? [] : [[key, part(value)]],
    ),
  );

function plansIn({ catalog, written }: CatalogSource): [Values<Plan>, PriceEntry[]][] {
  return [...Object.entries(catalog.plans), ...Object.entries(catalog.addOns)].map(
    ([key, entry], position) => {
      const {
        name,
        description,
        features,
        trialDays,
        trialNeedsCard,
        trialCredits = null,
        graceDays,
        waitDays,
      } = entry;
      const isAddOn = 'requires' in entry;
      return [
        {
          key,
          name,
          description,
          features,
          position,
          trialDays,
          trialNeedsCard,
          trialCredits,
          graceDays,
          waitDays,
          isAddOn,
          isArchived: entry.archived,
          isDefault: !isAddOn && entry.default,
          requires: isAddOn ? entry.requires : [],
          isPerSeat: entry.perSeat,
          credits: entry.monthlyCredits,
          limits: pick(entry.limits, ({ max }) => max),
          minimums: pick(entry.limits, ({ min }) => min) as Limits,
          definition: valueAt(written, [isAddOn ? 'addOns' : 'plans', key]) as object,
        },
        entry.prices,
      ];
    },
  );
}

function productsIn({ catalog, written }: CatalogSource): [Values<Product>, PriceEntry[]][] {
  return Object.entries(catalog.products).map(([key, entry], position) => {
    const {
      name,
      description,
      features,
      limits,
      credits,
      creditPrice = null,
      validDays = null,
      resource = null,
      tenant = null,
    } = entry;
    const definition = valueAt(written, ['products', key]) as object;
    return [
      {
        key,
        name,
        description,
        features,
        limits,
        credits,
        creditPrice,
        validDays,
        resource,
        position,
        definition,
        offeredTo: tenant,
        isArchived: entry.archived,
      },
      entry.prices,
    ];
  });
}

/** Makes the database say what the catalog does. Gives a line for each change. */
export async function saveCatalog(tx: Transaction, source: CatalogSource): Promise<string[]> {
  await lockName(tx, 'the catalog');
  return [
    ...(await saveItems(tx, 'plan', Plan, plansIn(source))),
    ...(await saveItems(tx, 'product', Product, productsIn(source))),
    ...(await savePromotions(tx, source.catalog)),
  ];
}

async function saveItems<Item extends Plan | Product>(
  tx: Transaction,
  kind: string,
  table: EntityClass<Item>,
  wanted: [Values<Item>, PriceEntry[]][],
): Promise<string[]> {
  const changes: string[] = [];
  const existing = await tx.db.find(table);
  for (const [values, prices] of wanted) {
    const { key, isArchived } = values as Values<Plan>;
    const old = existing.find((item) => item.key === key);
    const changed = Object.entries(values)
      .filter(
        ([name, value]) => old && canonicalJson(valueAt(old, [name])) !== canonicalJson(value),
      )
      .map(([name]) => name);
    const item = await (old
      ? updateRow(tx, table, old, changed.length > 0 ? (values as Partial<Item>) : {})
      : insertRow(tx, table, values));
    if (kind === 'plan' && changed.includes('credits'))
      await query(
        tx,
        sql`UPDATE billing.plans SET credits_changed_at = ${tx.clock.now()} WHERE id = ${item.id}`,
      );
    const shown = changed.filter((name) => name !== 'definition');
    if (!old || shown.length > 0)
      changes.push(old ? `change ${kind} ${key}: ${shown.join(', ')}` : `add ${kind} ${key}`);
    if (kind === 'plan' && shown.some((name) => ['features', 'limits'].includes(name)))
      await enqueue(tx, planChangedTask, { planId: item.id });
    changes.push(...(await savePrices(tx, item, isArchived ? [] : prices)));
  }

  for (const item of existing.filter(
    ({ key }) => !wanted.some(([values]) => (values as Values<Plan>).key === key),
  )) {
    if (kind === 'plan') await requireUnused(tx, item);
    changes.push(`remove ${kind} ${item.key}`, ...(await savePrices(tx, item, [])));
    await tx.db.delete<Row>(table, item.id);
  }
  return changes;
}

async function requireUnused(tx: Transaction, { id, key }: Plan | Product): Promise<void> {
  const [use] = await query(
    tx,
    sql`SELECT FROM billing.plan_assignments WHERE plan_id = ${id}
        UNION ALL SELECT FROM billing.prices WHERE item_id = ${id} AND (
          EXISTS (SELECT FROM billing.subscriptions WHERE prices.id IN (price_id, scheduled_price_id))
          OR EXISTS (SELECT FROM billing.orders WHERE terms ->> 'priceId' = prices.id::text AND status <> 'FAILED')
          OR EXISTS (SELECT FROM billing.invoices WHERE periods @> jsonb_build_array(jsonb_build_object('priceId', prices.id)))
        ) LIMIT 1`,
  );
  if (use)
    throw new UserError(
      'PLAN_IN_USE',
      `The plan ${key} is in use, so it cannot be removed. Give it "archived: true" instead.`,
    );
}

async function savePrices(
  tx: Transaction,
  item: Plan | Product,
  entries: PriceEntry[],
): Promise<string[]> {
  const changes: string[] = [];
  const current = await tx.db.findBy(Price, { itemId: item.id, isArchived: false });
  const wanted = entries.map((entry) => ({
    interval: null,
    meter: null,
    ...entry,
    lookupKey: `atelier:${item.key}:${slotOf(entry)}`,
  }));
  type Priced = Pick<Price, 'lookupKey' | 'amount' | 'currency'>;
  const lacks = (others: Priced[]) => (price: Priced) =>
    !others.some(
      ({ lookupKey, amount }) => lookupKey === price.lookupKey && amount === price.amount,
    );
  const describe = (price: Priced) => `price ${price.lookupKey} at ${toDecimal(price)}`;

  for (const price of current.filter(lacks(wanted))) {
    await updateRow(tx, Price, price, { isArchived: true });
    changes.push(`archive ${describe(price)}`);
  }
  for (const price of wanted.filter(lacks(current))) {
    await insertRow(tx, Price, { ...price, itemId: item.id, isArchived: false });
    changes.push(`add ${describe(price)}`);
  }
  return changes;
}

async function savePromotions(tx: Transaction, catalog: Catalog): Promise<string[]> {
  const changes: string[] = [];
  for (const kind of ['coupons', 'offers'] as const) {
    const before = await query<{ key: string; terms: object }>(
      tx,
      sql`SELECT key, terms FROM billing.promotions WHERE kind = ${kind} ORDER BY position`,
    );
    const wanted = Object.entries<object>(catalog[kind]);
    if (canonicalJson(before.map(({ key, terms }) => [key, terms])) === canonicalJson(wanted))
      continue;
    await query(tx, sql`DELETE FROM billing.promotions WHERE kind = ${kind}`);
    for (const [position, [key, terms]] of wanted.entries())
      await query(
        tx,
        sql`INSERT INTO billing.promotions VALUES (${kind}, ${key}, ${position}, ${terms})`,
      );
    changes.push(`set ${kind}: ${wanted.map(([key]) => key).join(', ') || 'none'}`);
  }
  return changes;
}

/** Fills an empty catalog. One that has plans is the operator's, and is left alone. */
export async function seedDefaultCatalog(tx: Transaction): Promise<void> {
  if (await tx.db.exists(Plan)) return;
  const { parseCatalog } = await import('./catalog-file.js');
  await saveCatalog(
    tx,
    parseCatalog(readFileSync(packagePath('catalog.yml'), 'utf8'), 'catalog.yml'),
  );
}
