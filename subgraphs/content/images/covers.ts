import { buffer } from 'node:stream/consumers';
import type { Context } from '../../../platform/context.js';
import { thumbnailOf } from '../../../platform/images/thumbnail.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { requireImage } from './image.loaders.js';

export const COVERS_AREA = 'covers';

/** Copies an image, so that a cover outlives it. Gives back null or undefined as it came. */
export async function copyAsCover(
  ctx: Context,
  field: string,
  ownerId: string | null,
  imageId?: string | null,
): Promise<string | null | undefined> {
  if (imageId == null) return imageId;
  const { tenantId, file } = await requireImage(ctx, imageId, field);
  const key = newFileKey(COVERS_AREA, ownerId ?? tenantId, 'image/webp');
  await ctx.storage.write(key, await thumbnailOf(await buffer(await ctx.storage.read(file.key))));
  return key;
}
