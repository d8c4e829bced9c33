import { copyFile, mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { errorCode } from '../errors.js';
import { newId } from '../ids.js';
import { signFileUrl, signUploadUrl, type Signer } from './file-urls.js';
import type { ByteRange, ListedFile, Storage } from './storage.js';

export class DiskStorage implements Storage {
  constructor(
    private readonly root: string,
    private readonly signer: Signer,
  ) {}

  write(key: string, content: Buffer | Readable): Promise<number> {
    return this.#create(key, (path) => writeFile(path, content));
  }

  async copy(from: string, to: string): Promise<void> {
    await this.#create(to, (path) => copyFile(this.#pathOf(from), path));
  }

  async #create(key: string, fill: (path: string) => Promise<void>): Promise<number> {
    const path = this.#pathOf(key);
    const partial = `${path}.${newId()}.partial`;
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    try {
      // Flushed before the rename, and the rename before we return: a row will name this file.
      await fill(partial);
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
    return (await stat(this.#pathOf(key)).catch(nullIfMissing))?.size ?? null;
  }

  async remove(key: string): Promise<void> {
    await rm(this.#pathOf(key), { force: true });
  }

  downloadUrl(key: string): Promise<string> {
    return Promise.resolve(signFileUrl(this.signer, key));
  }

  uploadUrl(key: string, bytes: number): Promise<string> {
    return Promise.resolve(signUploadUrl(this.signer, key, bytes));
  }

  async *list(folder: string): AsyncGenerator<ListedFile> {
    for (const name of (await readdir(this.#pathOf(folder)).catch(nullIfMissing)) ?? []) {
      const key = `${folder}/${name}`;
      const found = await stat(this.#pathOf(key)).catch(nullIfMissing);
      if (found?.isDirectory()) yield* this.list(key);
      else if (found) yield { key, modifiedAt: found.mtime };
    }
  }

  #pathOf(key: string): string {
    const path = join(this.root, key);
    if (!path.startsWith(this.root + sep)) throw new Error('A file key leads out of the storage.');
    return path;
  }
}

function nullIfMissing(error: unknown): null {
  if (errorCode(error) === 'ENOENT') return null;
  throw error;
}

async function flush(path: string): Promise<void> {
  const handle = await open(path);
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
