import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import sharp, { type Sharp } from 'sharp';
import { packagePath } from '../package-root.js';
import { annotate, builtInProfile } from './annotate.js';
import type { HeicPixels } from './heic-thread.js';
import { assertPixelLimit, MAX_IMAGE_PIXELS } from './image-limits.js';

/** The code for Display P3 among the colour primaries of ITU-T H.273. */
const DISPLAY_P3 = 12;
const DECODE_TIMEOUT_MS = 60_000;

/** Opens an AVIF or a HEIC. Both decoders apply the container's rotation themselves. */
export async function openHeif(bytes: Buffer, format: 'avif' | 'heic'): Promise<Sharp> {
  // sharp reads the header of both, though the pixels of AVIF only.
  const header = await sharp(bytes, { limitInputPixels: false }).metadata();
  assertPixelLimit(header);
  const isUntaggedP3 = !header.icc && colourPrimaries(bytes) === DISPLAY_P3;
  const profile = isUntaggedP3 ? await builtInProfile('p3') : header.icc;
  // EXIF repeats the container's rotation, except where a converter wrote EXIF alone.
  const exif = /irot|imir/.test(boxesOf(bytes)) ? undefined : header.exif;

  if (format === 'avif') {
    const image = sharp(bytes, { limitInputPixels: MAX_IMAGE_PIXELS });
    if (!isUntaggedP3 && !exif) return image;
    return annotate(image, { profile: isUntaggedP3 ? profile : undefined, exif });
  }
  const { data, width, height } = await decodeHeic(bytes);
  const image = sharp(Buffer.from(data.buffer), { raw: { width, height, channels: 4 } });
  return annotate(header.hasAlpha ? image : image.removeAlpha(), { profile, exif });
}

/** The `meta` box, which follows `ftyp` and describes the image, as text to search. */
function boxesOf(bytes: Buffer): string {
  const start = bytes.indexOf('meta') - 4;
  return bytes.toString('latin1', start, start + bytes.readUInt32BE(start));
}

/** From the `colr` box of type `nclx`, which names a colour space in place of a profile. */
function colourPrimaries(bytes: Buffer): number | undefined {
  return /colrnclx\0(.)/s.exec(boxesOf(bytes))?.[1]?.charCodeAt(0);
}

let queue: Promise<unknown> = Promise.resolve();

/** The decoder is synchronous and keeps its memory, so each image gets a thread, one at a time. */
function decodeHeic(bytes: Buffer): Promise<HeicPixels> {
  const decoded = queue.then(async () => {
    const thread = new Worker(packagePath('dist/platform/images/heic-thread.js'), {
      workerData: bytes,
      execArgv: [],
      // The decoder prints its complaints, which must stay out of the JSON log.
      stdout: true,
      stderr: true,
    });
    try {
      const signal = AbortSignal.timeout(DECODE_TIMEOUT_MS);
      const [pixels] = (await once(thread, 'message', { signal })) as [HeicPixels];
      return pixels;
    } finally {
      await thread.terminate();
    }
  });
  queue = decoded.catch(() => undefined);
  return decoded;
}
