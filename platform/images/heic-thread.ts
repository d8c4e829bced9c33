import { parentPort, workerData } from 'node:worker_threads';
import decode from 'heic-decode';

export interface HeicPixels {
  /** RGBA. */
  data: Uint8ClampedArray;
  width: number;
  height: number;
}

const pixels: HeicPixels = await decode({ buffer: workerData as Uint8Array });
parentPort?.postMessage(pixels, [pixels.data.buffer as ArrayBuffer]);
