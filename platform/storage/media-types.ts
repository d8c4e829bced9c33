import { extname } from 'node:path';

/** Types that a browser shows without running anything. Any other is served as a download. */
const TYPES = new Map([
  ['jpg', 'image/jpeg'],
  ['png', 'image/png'],
  ['webp', 'image/webp'],
  ['gif', 'image/gif'],
  ['avif', 'image/avif'],
  ['mp4', 'video/mp4'],
  ['webm', 'video/webm'],
  ['mov', 'video/quicktime'],
  ['mp3', 'audio/mpeg'],
  ['wav', 'audio/wav'],
  ['flac', 'audio/flac'],
  ['txt', 'text/plain'],
  ['json', 'application/json'],
]);

export function extensionOf(mimeType: string): string {
  return [...TYPES].find(([, type]) => type === mimeType)?.[0] ?? 'bin';
}

export function mimeTypeOf(fileName: string): string {
  return TYPES.get(extname(fileName).slice(1).toLowerCase()) ?? 'application/octet-stream';
}
