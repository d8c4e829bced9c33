import sharp, { type Sharp } from 'sharp';
import { z } from 'zod';
import { assertPixelLimit } from '../../../../platform/images/image-limits.js';
import { integerFrom, invalidInput } from '../../../../platform/input.js';
import { valueAt } from '../../../../platform/json.js';
import type { StoredFile } from '../../../../platform/storage/storage.js';
import { fileReference, type Connector, type StepRun } from '../connector.js';
import { StepFailure } from '../failures.js';
import { FILTERS, type FilterName } from './filters.js';
import { open, render } from './raster.js';

/** A filter keeps several copies of the picture in memory, so larger ones are scaled to this first. */
const MAX_FILTER_PIXELS = 25_000_000;

const side = z.int().min(1, 'must be at least 1').max(65_500, 'must be at most 65,500').nullish();
const imageInput = z.discriminatedUnion(
  'operation',
  [
    z.object({
      operation: z.literal('style'),
      image: fileReference,
      filter: z.enum(Object.keys(FILTERS) as FilterName[]),
    }),
    z
      .object({ operation: z.literal('resize'), image: fileReference, width: side, height: side })
      .refine(({ width, height }) => width ?? height, 'Give a width, a height or both.'),
    z.object({ operation: z.literal('upscale'), image: fileReference, factor: integerFrom(2, 4) }),
  ],
  'must be style, resize or upscale',
);

/** Filters, resizing and upscaling with sharp, on the worker's own processor. No model is involved. */
export const imageConnector: Connector<z.output<typeof imageInput>> = {
  name: 'image',
  description: 'Filters, resizes and upscales on the worker itself, with no model.',
  capabilities: ['image', 'progress'],
  price: 1,
  isLocal: true,
  // Each holds several copies of a picture in memory.
  concurrency: 4,
  timeoutSeconds: 300,
  input: imageInput,

  check(input, files) {
    const image = valueAt(files, [input.image.$file]) as StoredFile | undefined;
    if (!image?.mimeType.startsWith('image/')) throw invalidInput(['image'], 'must be an image');
    if (input.operation !== 'upscale') return;
    const { width = 0, height = 0 } = image;
    assertPixelLimit({ width: width * input.factor, height: height * input.factor }, 'The result');
  },

  feature: ({ operation }) => (operation === 'upscale' ? 'upscale' : undefined),

  health: () => Promise.resolve({ isHealthy: true, detail: `libvips ${sharp.versions.vips}.` }),

  async run(step, input) {
    const { bytes: source } = await step.read(input.image);
    const header = await sharp(source)
      .metadata()
      .catch(() => {
        throw new StepFailure('CONFIGURATION', 'INPUT_DAMAGED', 'The image cannot be read.');
      });
    assertPixelLimit(
      input.operation === 'upscale'
        ? { width: header.width * input.factor, height: header.height * input.factor }
        : header,
    );
    await step.report(10);

    let result = sharp(source);
    if (input.operation === 'style') result = await applyFilter(step, source, input.filter);
    else if (input.operation === 'upscale') result.resize(header.width * input.factor).sharpen();
    else result.resize(input.width, input.height, { fit: 'inside', withoutEnlargement: true });

    // JPEG has no transparency, and no side over 65,500 pixels.
    const isLong = Math.max(header.width, header.height) * 4 > 65_500;
    if (header.hasAlpha || isLong) result.png();
    else result.jpeg({ quality: 90, chromaSubsampling: '4:4:4' });
    const { data, info } = await result.toBuffer({ resolveWithObject: true });
    await step.report(95);
    await step.save(data, `image/${info.format}`);
    return {};
  },
};

async function applyFilter(step: StepRun, source: Buffer, name: FilterName): Promise<Sharp> {
  const { width, height, hasAlpha } = await sharp(source).metadata();
  const scale = Math.min(Math.sqrt(MAX_FILTER_PIXELS / (width * height)), 1);
  const fitted = () => sharp(source).resize(Math.ceil(width * scale));

  const stages = FILTERS[name];
  let picture = await render(fitted().flatten({ background: 'white' }));
  for (const [done, stage] of stages.entries()) {
    await step.report(20 + (65 * done) / stages.length);
    picture = await stage(picture);
  }
  await step.report(85);
  if (!hasAlpha) return open(picture);

  const alpha = await fitted().extractChannel('alpha').raw().toBuffer();
  const raw = { width: picture.width, height: picture.height, channels: 1 } as const;
  return open(picture).joinChannel(alpha, { raw });
}
