import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { drawSamplePhoto } from '../dist/cli/demo/sample-photo.js';
import { FILTERS } from '../dist/subgraphs/jobs/connectors/image/filters.js';
import { open, render } from '../dist/subgraphs/jobs/connectors/image/raster.js';
import { root } from './fingerprint.js';

/** Draws the studio's sample photo, and the preview of each built-in style, with the filter itself. */
export async function drawPreviews() {
  const folder = join(root, 'dist/previews');
  mkdirSync(folder, { recursive: true });
  const photo = await drawSamplePhoto();
  await sharp(photo).jpeg({ quality: 90 }).toFile(join(root, 'dist/studio/studio/sample.jpg'));
  const sample = await render(sharp(photo).resize(480));
  for (const [name, stages] of Object.entries(FILTERS)) {
    let picture = sample;
    for (const stage of stages) picture = await stage(picture);
    await open(picture)
      .webp()
      .toFile(join(folder, `${name}.webp`));
  }
}
