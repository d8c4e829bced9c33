import { crc32, deflateSync } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';

/** The PNG signature and the IHDR chunk, which every PNG starts with. */
const PNG_HEADER_BYTES = 33;

export async function builtInProfile(name: 'p3'): Promise<Buffer | undefined> {
  const pixel = sharp({ create: { width: 1, height: 1, channels: 3, background: 'black' } });
  return (await sharp(await pixel.withIccProfile(name).png().toBuffer()).metadata()).icc;
}

/**
 * Says which colour space an image's numbers are in. sharp can convert to a profile but cannot
 * assign one, so the pixels take a trip through an uncompressed PNG that carries it.
 */
export async function tagWithProfile(image: Sharp, profile: Buffer | undefined): Promise<Sharp> {
  const png = await image.png({ compressionLevel: 0 }).toBuffer();
  if (!profile) return sharp(png);

  const chunk = Buffer.concat([Buffer.from('iCCPicc\0\0', 'latin1'), deflateSync(profile)]);
  return sharp(
    Buffer.concat([
      png.subarray(0, PNG_HEADER_BYTES),
      uint32(chunk.length - 'iCCP'.length),
      chunk,
      uint32(crc32(chunk)),
      png.subarray(PNG_HEADER_BYTES),
    ]),
  );
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
