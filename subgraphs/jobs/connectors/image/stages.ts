import type { Sharp } from 'sharp';
import { blend, open, pattern, render, type Raster } from './raster.js';

/** One pass over a picture. Finishing one is what the connector reports as progress. */
export type Stage = (picture: Raster) => Promise<Raster>;

type Rgb = readonly [number, number, number];

export function edit(change: (image: Sharp) => Sharp): Stage {
  return (picture) => render(change(open(picture)));
}

/** Radii are given in thousandths of the longer side, so a look is the same at any size. */
function blurred(picture: Raster, radius: number): Sharp {
  const sigma = (Math.max(picture.width, picture.height) * radius) / 1000;
  return open(picture).blur(Math.min(Math.max(sigma, 0.3), 200));
}

const LUMA: [number, number, number] = [0.3, 0.59, 0.11];
export const grey = edit((image) => image.recomb([LUMA, LUMA, LUMA]));
export const levels = edit((image) => image.normalise());

export function contrast(amount: number): Stage {
  return edit((image) => image.linear(amount, 128 * (1 - amount)));
}

/** Maps black and white to two colours, and what is between to between. */
export function tones(shadows: Rgb, highlights: Rgb): Stage {
  const gains = highlights.map((light, channel) => (light - (shadows[channel] ?? 0)) / 255);
  return edit((image) => image.linear(gains, [...shadows]));
}

export function vignette(strength: number): Stage {
  const shade = (x: number, y: number) => 255 * (1 - strength * ((x * x + y * y) / 2) ** 1.4);
  return async (picture) => blend(picture, await pattern(picture, 64, shade), 'multiply');
}

export function grain(strength: number): Stage {
  const shade = () => 128 + (Math.random() + Math.random() - 1) * strength;
  return async (picture) => blend(picture, await pattern(picture, 700, shade), 'overlay');
}

/** Lets the light parts bleed into their surroundings. */
export function glow(radius: number, strength: number): Stage {
  return async (picture) => {
    const halo = blurred(picture, radius).linear(strength * 1.3, -strength * 70);
    return blend(picture, await render(halo), 'screen');
  };
}

/** Colours the shadows and the highlights apart, leaving the detail. */
export function splitTone(shadows: Rgb, highlights: Rgb): Stage {
  return async (picture) =>
    blend(picture, await tones(shadows, highlights)(await grey(picture)), 'soft-light');
}

export function soften(radius: number): Stage {
  return (picture) => render(blurred(picture, radius));
}

export function posterize(steps: number): Stage {
  return async (picture) => {
    const stepped = await render(open(picture).linear(steps / 256, 0));
    return render(open(stepped).linear(255 / (steps - 1), 0));
  };
}

/** Dividing a grey picture by its own blur leaves white, except along edges. */
export function pencil(radius: number): Stage {
  return async (picture) => {
    const negative = await render(blurred(picture, radius).negate());
    return blend(picture, negative, 'colour-dodge');
  };
}

/** Runs `fill` on the picture, and draws the picture's own outlines over the result. */
export function inked(fill: Stage): Stage {
  return async (picture) => {
    const edges = await pencil(2.5)(await grey(picture));
    const lines = await render(open(edges).linear(6, -6 * 255 + 330));
    return blend(await fill(picture), lines, 'multiply');
  };
}

export function pixelate(blocks: number): Stage {
  return async (picture) => {
    const { width, height } = picture;
    const scale = Math.min(blocks / Math.max(width, height), 1);
    const [across, down] = [width, height].map((side) => Math.ceil(side * scale));
    const small = await render(open(picture).resize(across, down, { fit: 'fill' }));
    return render(open(small).resize(width, height, { fit: 'fill', kernel: 'nearest' }));
  };
}
