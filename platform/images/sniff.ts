export type ImageFormat = 'jpeg' | 'png' | 'webp' | 'gif' | 'avif' | 'heic';

/** The brands of an ISO media file: the major one, then those that it is compatible with. */
function brandsOf(bytes: Buffer): string[] {
  if (bytes.toString('latin1', 4, 8) !== 'ftyp') return [];
  const end = Math.min(bytes.readUInt32BE(0), 256);
  return bytes.toString('latin1', 8, end).match(/.{4}/gs) ?? [];
}

/** Goes by the bytes alone, since names and declared types are often wrong. */
export function sniffImage(bytes: Buffer): ImageFormat | undefined {
  const start = bytes.toString('latin1', 0, 12);
  if (start.startsWith('\xff\xd8\xff')) return 'jpeg';
  if (start.startsWith('\x89PNG\r\n\x1a\n')) return 'png';
  if (/^GIF8[79]a/.test(start)) return 'gif';
  if (/^RIFF....WEBP/s.test(start)) return 'webp';

  const brands = brandsOf(bytes);
  if (brands.some((brand) => /^avi[fs]$/.test(brand))) return 'avif';
  if (brands.some((brand) => /^(hei[cx]|hev[cx]|mif1|msf1)$/.test(brand))) return 'heic';
  return undefined;
}

const LOOKALIKES: [name: string, signature: RegExp][] = [
  ['a PDF', /^%PDF/],
  ['a TIFF or camera raw file', /^(II\*\0|MM\0\*|II[RU]|FUJIFILM|....ftypcrx)/s],
  ['a BMP', /^BM....\0\0\0\0/s],
  ['a Photoshop document', /^8BPS/],
  ['a JPEG XL', /^(\xff\n|....JXL )/s],
  ['a video', /^(....ftyp|.E\xdf\xa3)/s],
  ['a ZIP archive', /^PK/],
  ['an SVG', /<svg[\s>]/i],
  ['a web page', /<(!doctype )?html/i],
];

/** What a file that we refuse seems to be, so that the refusal can say. */
export function describeOtherFile(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 1024);
  return LOOKALIKES.find(([, signature]) => signature.test(start))?.[0] ?? 'not an image';
}
