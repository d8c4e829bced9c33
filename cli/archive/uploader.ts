import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import { UserError } from '../../platform/errors.js';
import type { S3Bucket } from '../../platform/storage/s3-bucket.js';
import type { Folder } from './folder.js';
import type { Journal } from './journal.js';

const MAX_RENAMES = 100;

interface Destination {
  bucket: S3Bucket;
  /** The prefix for a file that is uploaded now. */
  prefix(): string;
  renamesOnConflict: boolean;
}

/** Puts each version of a file in the bucket exactly once, wherever a crash interrupts it. */
export class Uploader {
  constructor(
    private readonly folder: Folder,
    private readonly journal: Journal,
    private readonly destination: Destination,
  ) {}

  has(path: string, version: string): boolean {
    const known = this.journal.find(path);
    return known?.isUploaded === true && known.version === version;
  }

  /** Gives the object's key, and whether anything had to be sent. */
  async upload(path: string, version: string, signal: AbortSignal) {
    const { bucket, renamesOnConflict } = this.destination;
    const source = this.folder.absolute(path);
    const sha256 = await hashOf(source, signal);
    const known = this.journal.find(path);
    const file = { path, version, sha256 };

    // After a crash the prefix may have moved on, so the key that was chosen before is tried first.
    const earlier = known?.sha256 === sha256 ? known : undefined;
    const { key, isStored } = earlier?.isUploaded
      ? { key: earlier.key, isStored: true }
      : await this.#chooseKey(path, sha256, earlier?.key);
    if (!isStored) {
      await this.journal.record({ ...file, key, isUploaded: false });
      await bucket.put(key, unchanged(source, sha256, signal), {
        Metadata: { sha256 },
        // Another machine may take the name between our look and our write.
        IfNoneMatch: renamesOnConflict ? '*' : undefined,
      });
    }
    await this.journal.record({ ...file, key, isUploaded: true });
    return { key, wasSent: !isStored };
  }

  async #chooseKey(path: string, sha256: string, earlierKey?: string) {
    const { bucket, renamesOnConflict } = this.destination;
    const wanted = posix.join('/', this.destination.prefix(), path).slice(1);
    const { dir, name, ext } = posix.parse(wanted);
    const renamed = Array.from({ length: MAX_RENAMES }, (_, index) =>
      posix.join(dir, `${name} (${index + 1})${ext}`),
    );
    for (const key of new Set([earlierKey ?? wanted, wanted, ...renamed])) {
      const object = await bucket.head(key);
      const isStored = object?.Metadata?.sha256 === sha256;
      if (!object || isStored || !renamesOnConflict) return { key, isStored };
    }
    const message = `${wanted} and its ${MAX_RENAMES} numbered names are all taken.`;
    throw new UserError('NAMES_EXHAUSTED', message, { status: 409 });
  }
}

async function hashOf(path: string, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { signal })) hash.update(chunk as Buffer);
  return hash.digest('hex');
}

/** Fails before its end if the file is no longer the one that was hashed, so no object is made. */
async function* unchanged(path: string, sha256: string, signal: AbortSignal) {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { signal }) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    yield chunk;
  }
  if (hash.digest('hex') !== sha256) throw new Error('The file changed during its upload.');
}
