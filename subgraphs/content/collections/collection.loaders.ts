import type { Context } from '../../../platform/context.js';
import { sharedLoader } from '../../../platform/database/loaders.js';
import { notFound } from '../../../platform/errors.js';
import { priceOfWorkflow } from '../../jobs/contract.js';
import { Collection } from './collection.entity.js';

export const collectionById = sharedLoader(Collection);

export async function requireCollection(ctx: Context, id: string): Promise<Collection> {
  const collection = await collectionById(ctx, id);
  if (!collection) throw notFound('collection', 'collectionId');
  return collection;
}

/** Null if its workflow is gone. */
export async function priceOfCollection(
  ctx: Context,
  { tenantId, workflow, price }: Collection,
): Promise<number | null> {
  const least = await priceOfWorkflow(ctx, tenantId, workflow);
  return least === null ? null : Math.max(least, price ?? 0);
}
