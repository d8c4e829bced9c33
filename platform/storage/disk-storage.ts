import { mkdir, open, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode } from '../errors.js';
import { newId } from '../ids.js';
import type { ByteRange, Storage } from './storage.js';

export class DiskStorage implements Storage {
  constructor(
    private readonly root: string,
    private readonly signUrl: (key: string) => string,
  ) {}

  async write(key: string, content: Buffer | Readable): Promise<number> {
    const path = this.#pathOf(key);
    const partial = `${path}.${newId()}.partial`;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      // Flushed before the rename, and the rename before we return: a row will name this file.
      await writeFile(partial, content);
      await flush(partial);
      await rename(partial, path);
      await flush(dirname(path));
    } catch (error) {
      await rm(partial, { force: true });
      throw error;
    }
    return (await stat(path)).size;
  }

  async read(key: string, range?: ByteRange): Promise<Readable> {
    const file = await open(this.#pathOf(key));
    return file.createReadStream(range);
  }

  async size(key: string): Promise<number | null> {
    try {
      return (await stat(this.#pathOf(key))).size;
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return null;
      throw error;
    }
  }

  async remove(key: string): Promise<void> {
    await rm(this.#pathOf(key), { force: true });
  }

  downloadUrl(key: string): Promise<string> {
    return Promise.resolve(this.signUrl(key));
  }

  #pathOf(key: string): string {
    const path = join(this.root, key);
    if (!path.startsWith(this.root + sep)) throw new Error('A file key leads out of the storage.');
    return path;
  }
}

async function flush(path: string): Promise<void> {
  const handle = await open(path);
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
