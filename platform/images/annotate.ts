import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';

/** The PNG signature and the IHDR chunk, which every PNG starts with. */
const PNG_HEADER_BYTES = 33;

export interface Annotations {
  /** The ICC profile that the pixels' numbers are in. */
  profile?: Buffer;
  /** EXIF whose orientation is still to be applied. */
  exif?: Buffer;
}

export async function builtInProfile(name: 'p3'): Promise<Buffer | undefined> {
  const pixel = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  return (await sharp(await pixel.withIccProfile(name).png().toBuffer()).metadata()).icc;
}

/**
 * sharp obeys a profile and an orientation that it finds in a file, but cannot be handed them. So
 * the pixels take a trip through an uncompressed PNG that carries both.
 */
export async function annotate(image: Sharp, { profile, exif }: Annotations): Promise<Sharp> {
  const png = await image.png({ compressionLevel: 0 }).toBuffer();
  const tiffStart = exif?.toString('latin1', 0, 32).search(/II\*\0|MM\0\*/) ?? -1;
  const parts = [
    png.subarray(0, PNG_HEADER_BYTES),
    ...(profile
      ? chunk('iCCP', Buffer.concat([Buffer.from('icc\0\0'), deflateSync(profile)]))
      : []),
    ...(exif && tiffStart >= 0 ? chunk('eXIf', exif.subarray(tiffStart)) : []),
    png.subarray(PNG_HEADER_BYTES),
  ];
  return sharp(Buffer.concat(parts), { failOn: 'error' }).autoOrient();
}

function chunk(type: string, data: Buffer): Buffer[] {
  const body = Buffer.concat([Buffer.from(type), data]);
  return [uint32(data.length), body, uint32(crc32(body))];
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
