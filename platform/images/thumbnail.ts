import sharp from 'sharp';
import type { StoredFile } from '../storage/storage.js';
import { MAX_IMAGE_PIXELS } from './image-limits.js';

const SIDE = 512;

export function needsThumbnail({
  mimeType,
  width = Infinity,
  height = Infinity,
}: Omit<StoredFile, 'key' | 'bytes'>): boolean {
  return mimeType.startsWith('image/') && Math.max(width, height) > SIDE;
}

export function thumbnailOf(image: Buffer): Promise<Buffer> {
  return sharp(image, { limitInputPixels: MAX_IMAGE_PIXELS })
    .autoOrient()
    .resize(SIDE, SIDE, { fit: 'inside', withoutEnlargement: true })
    .webp({ quality: 80 })
    .toBuffer();
}
