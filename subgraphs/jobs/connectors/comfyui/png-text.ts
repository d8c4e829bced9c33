import { sniffImage } from '../../../../platform/images/sniff.js';

const SIGNATURE_BYTES = 8;

/** ComfyUI writes the whole graph, prompts included, into each PNG, and results get published. */
export function withoutPngText(png: Buffer): Buffer {
  if (sniffImage(png) !== 'png') return png;
  const kept = [png.subarray(0, SIGNATURE_BYTES)];
  for (let start = SIGNATURE_BYTES, end; start + 8 <= png.length; start = end) {
    // A length, a type, the data and a checksum.
    end = start + 12 + png.readUInt32BE(start);
    if (!/^(tEXt|iTXt|zTXt|comf)$/.test(png.toString('latin1', start + 4, start + 8)))
      kept.push(png.subarray(start, end));
  }
  return Buffer.concat(kept);
}
