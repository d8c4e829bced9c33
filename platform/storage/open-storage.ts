import { join, resolve } from 'node:path';
import { platformSettings } from '../config.js';
import { DiskStorage } from './disk-storage.js';
import type { Signer } from './file-urls.js';
import { configuredBucket } from './settings.js';
import type { Storage } from './storage.js';

/** The bucket if one is configured, or else the data directory. */
export async function openStorage(signer: Signer): Promise<Storage> {
  const bucket = configuredBucket(signer);
  if (!bucket) {
    const root = join(resolve(platformSettings(signer).ATELIER_DATA_DIR), 'files');
    return new DiskStorage(root, signer);
  }
  // The AWS SDK is slow to load, so only those who use it do.
  const { S3Storage } = await import('./s3-storage.js');
  return new S3Storage(bucket, signer);
}
