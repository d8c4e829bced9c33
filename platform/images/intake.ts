import sharp, { type Sharp } from 'sharp';
import { UserError } from '../errors.js';
import { tooLarge } from '../http/request-body.js';
import { openHeif } from './heif.js';
import { assertPixelLimit, MAX_IMAGE_BYTES, MAX_IMAGE_PIXELS } from './image-limits.js';
import { describeOtherFile, sniffImage, type ImageFormat } from './sniff.js';

// The cache would only hold on to images that nobody opens twice.
sharp.cache(false);

/** An image that is upright, in sRGB and without metadata. */
export interface CleanImage {
  content: Buffer;
  mimeType: string;
  width: number;
  height: number;
}

const JPEG_END = Buffer.from([0xff, 0xd9]);
const ACCEPTED = 'Send a JPEG, PNG, WebP, GIF, AVIF or HEIC.';

/** Every uploaded image passes through here. Of an animation, it keeps the first frame. */
export async function takeInImage(bytes: Buffer): Promise<CleanImage> {
  if (bytes.length === 0) throw new UserError('IMAGE_EMPTY', `The file is empty. ${ACCEPTED}`);
  if (bytes.length > MAX_IMAGE_BYTES) throw tooLarge('The image', MAX_IMAGE_BYTES);
  const format = sniffImage(bytes);
  if (!format) {
    const message = `The file is ${describeOtherFile(bytes)}. ${ACCEPTED}`;
    throw new UserError('IMAGE_FORMAT_UNSUPPORTED', message, { status: 415 });
  }

  try {
    return await clean(bytes, format);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const message = `The file starts as ${format.toUpperCase()}, but is damaged or cut short.`;
    throw new UserError('IMAGE_DAMAGED', message, { status: 422 });
  }
}

async function clean(bytes: Buffer, format: ImageFormat): Promise<CleanImage> {
  if (format === 'heic' || format === 'avif') return encode(await openHeif(bytes, format), format);
  return encode(await open(bytes), format).catch((error: unknown) => {
    if (format !== 'jpeg') throw error;
    // Some cameras leave out the end marker. Read strictly, a file that lacks more still fails.
    return encode(
      sharp(Buffer.concat([bytes, JPEG_END]), { failOn: 'warning' }).autoOrient(),
      format,
    );
  });
}

async function open(bytes: Buffer): Promise<Sharp> {
  // The header alone, so that a pixel bomb is refused before it is unpacked.
  assertPixelLimit(await sharp(bytes, { limitInputPixels: false }).metadata());
  // Cameras write files that raise harmless warnings.
  return sharp(bytes, { failOn: 'error', limitInputPixels: MAX_IMAGE_PIXELS }).autoOrient();
}

/** Writing the pixels anew is what drops the location data and applies the colour profile. */
async function encode(image: Sharp, format: ImageFormat): Promise<CleanImage> {
  const { hasAlpha, icc, depth } = await image.metadata();
  // Left to itself, sharp takes a 16-bit image with a profile to Display P3 and then untags it.
  if (icc && depth === 'ushort') image.withIccProfile('srgb', { attach: false });

  if (format === 'webp') image.webp({ quality: 92, smartSubsample: true, effort: 2 });
  else if (format === 'png' || format === 'gif' || hasAlpha) image.png();
  else image.jpeg({ quality: 92 });

  const { data, info } = await image.toColourspace('srgb').toBuffer({ resolveWithObject: true });
  const { width, height } = info;
  return { content: data, mimeType: `image/${info.format}`, width, height };
}
