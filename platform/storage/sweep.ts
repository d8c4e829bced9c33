import { secondsAfter } from '../clock.js';
import type { Context } from '../context.js';
import { onSchedule } from '../queue/tasks.js';
import { storageSettings } from './settings.js';

/** A file is written before its row, and a job may keep its first result waiting for its last. */
const GRACE_SECONDS = 2 * 86_400;
const BATCH_SIZE = 500;

/** The shape of what `newFileKey` makes. Whatever else shares the bucket is not ours to remove. */
const OUR_KEY = /^[^/]+\/[\da-f-]{36}\/[\da-f-]{36}\.[^/]+$/;

/** Removes the old files that no subgraph's rows name, and gives their number. */
export async function sweepFiles(ctx: Context): Promise<number> {
  const owners = ctx.subgraphs.flatMap(({ files }) => files ?? []);
  let removed = 0;
  for (const area of new Set(owners.flatMap(({ areas }) => areas))) {
    for await (const keys of oldFilesIn(ctx, area)) {
      // Every subgraph is asked, since one may name a file in another's area.
      const named = new Set((await Promise.all(owners.map((it) => it.named(ctx, keys)))).flat());
      for (const key of keys.filter((key) => !named.has(key))) {
        await ctx.storage.remove(key);
        removed += 1;
      }
    }
  }
  return removed;
}

async function* oldFilesIn({ storage, clock }: Context, area: string): AsyncGenerator<string[]> {
  const cutoff = secondsAfter(clock.now(), -GRACE_SECONDS);
  const batch: string[] = [];
  for await (const { key, modifiedAt } of storage.list(area)) {
    if (modifiedAt < cutoff && OUR_KEY.test(key)) batch.push(key);
    if (batch.length === BATCH_SIZE) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

export const fileSweep = onSchedule('storage.sweep-files', '41 3 * * *', async (ctx) => {
  if (!storageSettings(ctx).ATELIER_FILE_SWEEP) return;
  ctx.log.info({ removed: await sweepFiles(ctx) }, 'files that no row names were swept');
});
