import { buffer } from 'node:stream/consumers';
import { query, sql } from '../../../platform/database/sql.js';
import { thumbnailOf } from '../../../platform/images/thumbnail.js';
import { defineTask, onTask } from '../../../platform/queue/tasks.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { storeThenRecord } from '../../../platform/storage/store-file.js';
import { imageById } from '../images/image.loaders.js';
import { outputById } from './output.loaders.js';

export const THUMBNAILS_AREA = 'thumbnails';

/** The id is an output's, an image's, or both at once. */
export const thumbnailTask = defineTask<{ id: string }>('content.make-thumbnail', {
  maxAttempts: 5,
});

export const makeThumbnail = onTask(thumbnailTask, async (ctx, { id }) => {
  const { tenantId, file, thumbnailKey } =
    (await outputById(ctx, id)) ?? (await imageById(ctx, id)) ?? {};
  if (!tenantId || !file || thumbnailKey || file.bytes > 200 * 1024 * 1024) return;
  // A provider's file may be no picture at all. It then stands in for its own thumbnail.
  const content = await thumbnailOf(await buffer(await ctx.storage.read(file.key))).catch(
    () => null,
  );
  if (!content) return;

  const key = newFileKey(THUMBNAILS_AREA, tenantId, 'image/webp');
  await storeThenRecord(ctx, [{ key, content }], async (tx) => {
    for (const table of [sql`content.images`, sql`content.outputs`]) {
      await query(
        tx,
        sql`UPDATE ${table} SET thumbnail_key = ${key} WHERE id = ${id} AND file IS NOT NULL`,
      );
    }
  });
});
