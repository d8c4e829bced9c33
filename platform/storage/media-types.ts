import { extname } from 'node:path';

/** Types that a browser shows without running anything. Any other is served as a download. */
const TYPES = new Map([
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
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

/** The header that a file is served with. */
export function contentTypeOf(fileName: string): string {
  const type = mimeTypeOf(fileName);
  return type === 'text/plain' ? 'text/plain; charset=utf-8' : type;
}

/** The type that a server declared if it is one that we know, or else that of the file's name. */
export function mediaTypeOf(contentType: string | null, fileName: string): string {
  const declared = contentType?.split(';')[0]?.trim().toLowerCase() ?? '';
  return extensionOf(declared) === 'bin' ? mimeTypeOf(fileName) : declared;
}
