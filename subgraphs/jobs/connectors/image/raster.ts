import sharp, { type OverlayOptions, type Sharp } from 'sharp';

/** Uncompressed RGB pixels. sharp fixes the order of one pipeline, so stages pass these between them. */
export interface Raster {
  data: Buffer;
  width: number;
  height: number;
}

export function open({ data, width, height }: Raster): Sharp {
  return sharp(data, { raw: { width, height, channels: 3 } });
}

export async function render(image: Sharp): Promise<Raster> {
  const rgb = image.removeAlpha().toColourspace('srgb').raw();
  const { data, info } = await rgb.toBuffer({ resolveWithObject: true });
  return { data, width: info.width, height: info.height };
}

export function blend(base: Raster, layer: Raster, mode: OverlayOptions['blend']): Promise<Raster> {
  const { data, width, height } = layer;
  const overlay = { input: data, raw: { width, height, channels: 3 }, blend: mode } as const;
  return render(open(base).composite([overlay]));
}

/** Draws a small grey pattern, which `shade` gives for x and y from -1 to 1, at a picture's size. */
export function pattern(
  { width, height }: Raster,
  side: number,
  shade: (x: number, y: number) => number,
): Promise<Raster> {
  const position = (index: number) => (2 * index + 1) / side - 1;
  const greys = Uint8ClampedArray.from({ length: side * side }, (_, index) =>
    shade(position(index % side), position(Math.floor(index / side))),
  );
  const small = sharp(greys, { raw: { width: side, height: side, channels: 1 } });
  return render(small.resize(width, height, { fit: 'fill', kernel: 'linear' }));
}
