import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { notFound } from '../../../platform/errors.js';
import { integerFrom, invalidInput, parseInput } from '../../../platform/input.js';
import type { Product } from '../catalog/catalog.entities.js';
import { offeredProducts, pricesOnOffer } from '../catalog/catalog.loaders.js';
import type { CartItemInput } from '../resolver-types.generated.js';
import { goodsOf } from './goods.js';
import type { Goods, Line } from './payment.entities.js';

/** The resource belongs to another subgraph, which knows whether the caller can see it. */
export async function requireResource(ctx: Context, type: string, id: string): Promise<string> {
  const owner = ctx.subgraphs.find(({ name, entities }) => name !== 'billing' && entities[type]);
  if (!(await owner?.entities[type]?.(ctx, id))) throw notFound(type.toLowerCase(), 'resourceId');
  return id;
}

export async function itemInCart(
  ctx: Context,
  item: CartItemInput,
): Promise<{ product: Product; quantity: number; goods: Goods }> {
  const { quantity } = parseInput(z.object({ quantity: integerFrom(1, 100).default(1) }), item);
  const product = (await offeredProducts(ctx)).find(({ key }) => key === item.product);
  if (!product) throw notFound('product', 'product');
  if (!product.resource !== (item.resourceId == null)) {
    throw invalidInput(
      ['resourceId'],
      product.resource
        ? `must name the ${product.resource.toLowerCase()} that this is for`
        : 'cannot be given for this product',
    );
  }
  const resourceId =
    product.resource && (await requireResource(ctx, product.resource, item.resourceId ?? ''));
  return { product, quantity, goods: goodsOf(product, resourceId) };
}

/** Prices come from the catalog alone. There is no default currency: it must be named, or be the only one. */
export async function priceCart(
  ctx: Context,
  items: readonly CartItemInput[],
  named?: string | null,
): Promise<{ currency: string; lines: Line[] }> {
  if (items.length < 1 || items.length > 20)
    throw invalidInput(['items'], 'must be 1 to 20 products');
  const lines: Line[] = [];
  let currency = named?.trim().toUpperCase();
  for (const item of items) {
    const { product, quantity, goods } = await itemInCart(ctx, item);
    const prices = await pricesOnOffer(ctx, product.id);
    const price = currency
      ? prices.find((it) => it.currency === currency)
      : prices.length === 1
        ? prices[0]
        : undefined;
    if (!price)
      throw invalidInput(
        ['currency'],
        `${product.key} is sold in: ${prices.map((it) => it.currency).join(', ') || 'credits only'}`,
      );
    currency = price.currency;
    lines.push({
      description: product.name,
      amount: price.amount * quantity,
      quantity,
      priceId: price.id,
      goods,
    });
  }
  return { currency: currency ?? '', lines };
}
