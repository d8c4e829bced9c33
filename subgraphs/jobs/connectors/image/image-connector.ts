import { buffer } from 'node:stream/consumers';
import sharp, { type Sharp } from 'sharp';
import { z } from 'zod';
import { assertPixelLimit } from '../../../../platform/images/image-limits.js';
import { invalidInput, parseInput } from '../../../../platform/input.js';
import { StepFailure, type Connector, type StepRun } from '../connector.js';
import { FILTERS, type FilterName } from './filters.js';
import { open, render } from './raster.js';

/** A filter keeps several copies of the picture in memory, so larger ones are scaled to this first. */
const MAX_FILTER_PIXELS = 25_000_000;

const side = z.int().min(1, 'must be at least 1').max(65_500, 'must be at most 65,500').nullish();
const imageInput = z.discriminatedUnion('operation', [
  z.object({ operation: z.literal('style'), filter: z.enum(Object.keys(FILTERS) as FilterName[]) }),
  z
    .object({ operation: z.literal('resize'), width: side, height: side })
    .refine(({ width, height }) => width ?? height, 'Give a width, a height or both.'),
  z.object({
    operation: z.literal('upscale'),
    factor: z.int().min(2, 'must be from 2 to 4').max(4, 'must be from 2 to 4'),
  }),
]);

/** Filters, resizing and upscaling with sharp, on the worker's own processor. No model is involved. */
export const imageConnector: Connector = {
  name: 'image',

  check(given, { image }) {
    const input = parseInput(imageInput, given);
    if (!image?.mimeType.startsWith('image/')) throw invalidInput(['image'], 'must be an image');
    if (input.operation !== 'upscale') return;
    const { width = 0, height = 0 } = image;
    assertPixelLimit({ width: width * input.factor, height: height * input.factor }, 'The result');
  },

  async run(step) {
    const input = imageInput.parse(step.input);
    if (!step.files.image) throw new StepFailure('INPUT_MISSING', 'The job has no image.');
    const source = await buffer(await step.read(step.files.image));
    const header = await sharp(source)
      .metadata()
      .catch(() => {
        throw new StepFailure('INPUT_DAMAGED', 'The image cannot be read.');
      });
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
    const { width, height, format } = info;
    await step.save(data, { mimeType: `image/${format}`, width, height });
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
