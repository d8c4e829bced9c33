import { readFileSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { quarters } from '../../test/support/images.js';
import { takeInImage } from './intake.js';

/** `quarters(128, 96)`, encoded by libheif: sharp cannot write HEIC. */
const fixture = (name) => readFileSync(new URL(`../../test/fixtures/${name}`, import.meta.url));
const upright = await quarters(128, 96).png().toBuffer();
const GPS = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } };

/** The numbers in the file, as a viewer that knows no colour profile would show them. */
async function cornersOf(bytes) {
  const image = sharp(bytes, { ignoreIcc: true }).removeAlpha().raw();
  const { data, info } = await image.toBuffer({ resolveWithObject: true });
  return [1, 3].flatMap((down) =>
    [1, 3].flatMap((across) => {
      const start = 3 * (((down * info.height) / 4) * info.width + (across * info.width) / 4);
      return [...data.subarray(start, start + 3)];
    }),
  );
}

async function expectUprightAndClean(bytes, tolerance = 10) {
  const { content, width, height } = await takeInImage(bytes);
  expect([width, height]).toEqual([128, 96]);
  const { exif, xmp, icc, space } = await sharp(content).metadata();
  expect({ exif, xmp, icc, space }).toEqual({ space: 'srgb' });
  const [expected, found] = await Promise.all([cornersOf(upright), cornersOf(content)]);
  const errors = found.map((value, index) => Math.abs(value - expected[index]));
  expect(Math.max(...errors)).toBeLessThan(tolerance);
}

test.each(['jpeg', 'png', 'webp', 'gif', 'avif'])('a %s is taken in', async (format) => {
  await expectUprightAndClean(await sharp(upright).withExif(GPS).toFormat(format).toBuffer());
});

test.each(['plain.heic', 'turned-p3-gps.heic'])('%s is taken in', (name) =>
  expectUprightAndClean(fixture(name)),
);

test.each([
  [2, (image) => image.flop()],
  [3, (image) => image.rotate(180)],
  [4, (image) => image.flip()],
  [5, (image) => image.flop().rotate(270)],
  [6, (image) => image.rotate(270)],
  [7, (image) => image.flop().rotate(90)],
  [8, (image) => image.rotate(90)],
])('a photo with EXIF orientation %i comes out upright', async (orientation, asStored) => {
  const stored = sharp(await asStored(sharp(upright)).toBuffer());
  await expectUprightAndClean(await stored.withMetadata({ orientation }).jpeg().toBuffer());
});

test.each([
  ['Display P3', (image) => image.withIccProfile('p3').jpeg(), 10],
  ['16 bits', (image) => image.toColourspace('rgb16').png(), 10],
  ['a palette', (image) => image.png({ palette: true }), 10],
  ['progressive scans', (image) => image.jpeg({ progressive: true }), 10],
  // Print inks cannot reach the brightest colours of a screen.
  ['CMYK', (image) => image.withIccProfile('cmyk').toColourspace('cmyk').jpeg(), 100],
])('a file saved with %s keeps its colours', async (_, save, tolerance) => {
  await expectUprightAndClean(await save(sharp(upright)).toBuffer(), tolerance);
});

test('a JPEG with a video after it, or with no end marker, is taken in', async () => {
  const jpeg = await sharp(upright).jpeg().toBuffer();
  await expectUprightAndClean(Buffer.concat([jpeg, Buffer.from('\0\0\0\x18ftypmp42 and so on')]));
  await expectUprightAndClean(jpeg.subarray(0, -2));
});

test('transparency is kept', async () => {
  const { content } = await takeInImage(await sharp(upright).ensureAlpha(0.5).avif().toBuffer());
  expect(await sharp(content).metadata()).toMatchObject({ format: 'png', hasAlpha: true });
});

function pixelBomb() {
  const bomb = Buffer.from(upright);
  bomb.writeUInt32BE(20_000, 16);
  bomb.writeUInt32BE(20_000, 20);
  bomb.writeUInt32BE(crc32(bomb.subarray(12, 29)), 29);
  return bomb;
}

test.each([
  ['IMAGE_EMPTY', /empty/, Buffer.alloc(0)],
  ['IMAGE_FORMAT_UNSUPPORTED', /a PDF/, Buffer.from('%PDF-1.7 …')],
  ['IMAGE_FORMAT_UNSUPPORTED', /an SVG/, Buffer.from('<?xml version="1.0"?><svg ></svg>')],
  ['IMAGE_FORMAT_UNSUPPORTED', /a TIFF/, await sharp(upright).tiff().toBuffer()],
  ['IMAGE_DAMAGED', /PNG.*cut short/, upright.subarray(0, upright.length / 2)],
  ['IMAGE_DAMAGED', /HEIC/, fixture('plain.heic').subarray(0, 200)],
  ['IMAGE_TOO_MANY_PIXELS', /20000 × 20000/, pixelBomb()],
  ['PAYLOAD_TOO_LARGE', /10 MB/, Buffer.alloc(10 * 1024 * 1024 + 1)],
])('%s names the cause: %s', async (code, message, bytes) => {
  await expect(takeInImage(bytes)).rejects.toMatchObject({
    code,
    message: expect.stringMatching(message),
  });
});
