import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { insertRow } from '../../../platform/database/rows.js';
import { newFileKey } from '../../../platform/storage/storage.js';
import { sweepFiles } from '../../../platform/storage/sweep.js';
import { eventually } from '../../../test/support/eventually.js';
import { photo } from '../../../test/support/images.js';
import { memberOf } from '../../../test/support/platform.js';
import { useStepRunner } from '../../../test/support/worker.js';
import { outputById } from '../outputs/output.loaders.js';
import { applyStyles } from '../styles/apply-style.js';
import { listStyles } from '../styles/styles.js';
import { keepImage } from './gallery.js';
import { Image } from './image.entity.js';
import { removeExpiredImages } from './remove-image.js';

const atelier = useStepRunner(() => ({}));

async function uploadedImage(tenantId) {
  const key = newFileKey('images', tenantId, 'image/jpeg');
  const file = {
    key,
    mimeType: 'image/jpeg',
    bytes: await atelier.ctx.storage.write(key, await photo()),
  };
  return insertRow(atelier.ctx, Image, { tenantId, userId: null, file, isPublic: true });
}

test('a styled image is removed after a day unless it is kept, and the sweep spares what rows name', async () => {
  const { ctx, clock } = atelier;
  const tenantId = await atelier.newAccount();
  const member = atelier.as(memberOf(tenantId));
  const original = await uploadedImage(tenantId);
  const [style] = (await listStyles(member, {})).nodes;
  await applyStyles(member, { imageIds: [original.id, original.id], styleIds: [style.id] });
  const [kept, dropped] = await eventually(async () => {
    const copies = await ctx.db.findBy(Image, { originalId: original.id });
    expect(copies).toHaveLength(2);
    return copies;
  });
  await keepImage(member, kept.id);
  const left = async () => (await ctx.db.findBy(Image, { tenantId })).map(({ id }) => id).sort();

  clock.advance({ seconds: 23 * 3600 });
  await removeExpiredImages(ctx);
  expect(await left()).toHaveLength(3);
  clock.advance({ seconds: 2 * 3600 });
  await removeExpiredImages(ctx);
  expect(await left()).toEqual([original.id, kept.id]);
  expect(await outputById(ctx, dropped.id)).toMatchObject({ file: null, hiddenAt: clock.now() });

  const [orphan, fresh] = [
    newFileKey('results', tenantId, 'image/png'),
    newFileKey('images', tenantId, 'image/png'),
  ];
  for (const key of [orphan, fresh]) await ctx.storage.write(key, Buffer.from('nobody names this'));
  utimesSync(join(ctx.environment.ATELIER_DATA_DIR, 'files', fresh), clock.now(), clock.now());
  expect(await sweepFiles(ctx)).toBe(1);
  expect(
    await Promise.all(
      [orphan, fresh, original.file.key, kept.file.key].map(
        async (key) => (await ctx.storage.size(key)) !== null,
      ),
    ),
  ).toEqual([false, true, true, true]);
});
