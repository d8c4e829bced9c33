import {
  contrast,
  edit,
  glow,
  grain,
  grey,
  inked,
  levels,
  pencil,
  pixelate,
  posterize,
  soften,
  splitTone,
  tones,
  vignette,
  type Stage,
} from './stages.js';

const saturate = (saturation: number) => edit((image) => image.modulate({ saturation }));

export const FILTERS = {
  noir: [grey, levels, contrast(1.3), vignette(0.7), grain(34)],
  vintage: [saturate(0.5), tones([44, 26, 24], [255, 236, 194]), vignette(0.45), grain(26)],
  cinematic: [levels, contrast(1.1), splitTone([0, 150, 190], [255, 150, 60]), vignette(0.5)],
  dream: [saturate(1.2), glow(14, 0.75), tones([36, 18, 52], [255, 246, 250])],
  duotone: [grey, levels, contrast(1.2), tones([28, 12, 104], [255, 176, 132])],
  sketch: [
    grey,
    levels,
    pencil(7),
    edit((image) => image.linear(1.7, -178)),
    tones([38, 36, 42], [250, 246, 236]),
  ],
  comic: [levels, saturate(1.5), soften(0.9), inked(posterize(6))],
  pixel: [levels, saturate(1.3), pixelate(96), posterize(8)],
} satisfies Record<string, Stage[]>;

export type FilterName = keyof typeof FILTERS;
