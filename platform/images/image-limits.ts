import { UserError } from '../errors.js';

export const MAX_IMAGE_BYTES = 10 * 1024 * 1024;
export const MAX_IMAGE_PIXELS = 100_000_000;

export function assertPixelLimit(
  { width, height }: { width: number; height: number },
  what = 'The image',
): void {
  if (width * height <= MAX_IMAGE_PIXELS) return;
  const message = `${what} has ${width} × ${height} pixels, over the limit of 100 megapixels.`;
  throw new UserError('IMAGE_TOO_MANY_PIXELS', message, { status: 413 });
}
