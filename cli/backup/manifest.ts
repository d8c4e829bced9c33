import { createHash } from 'node:crypto';
import { open, readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { OperatorError } from '../../platform/errors.js';

export const MANIFEST = 'atelier-backup.json';

const manifest = z.object({
  format: z.literal(1),
  createdAt: z.string(),
  /** PostgreSQL keeps its files in the processor's own layout. */
  machine: z.string(),
  /** The SHA-256 of each file, by its path. */
  files: z.record(z.string(), z.string()),
});

const thisMachine = `${process.platform}-${process.arch}`;

/** Also flushes each file: a backup is often the last thing done before a machine goes. */
async function checksums(folder: string): Promise<Record<string, string>> {
  const sums: Record<string, string> = {};
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || entry.name === MANIFEST) continue;
    const path = join(entry.parentPath, entry.name);
    const [file, hash] = [await open(path), createHash('sha256')];
    await file.sync();
    await pipeline(file.createReadStream(), hash);
    sums[relative(folder, path)] = hash.digest('hex');
  }
  return sums;
}

export async function writeManifest(folder: string): Promise<void> {
  const written: z.infer<typeof manifest> = {
    format: 1,
    createdAt: new Date().toISOString(),
    machine: thisMachine,
    files: await checksums(folder),
  };
  await writeFile(join(folder, MANIFEST), JSON.stringify(written), { flush: true });
}

export async function readManifest(folder: string): Promise<z.infer<typeof manifest>> {
  const found = await readFile(join(folder, MANIFEST), 'utf8')
    .then((text) => manifest.parse(JSON.parse(text)))
    .catch(() => null);
  if (!found)
    throw new OperatorError(
      `${folder} is not a backup that this release can read: see its ${MANIFEST}.`,
    );
  if (found.machine !== thisMachine)
    throw new OperatorError(`The backup is for ${found.machine}, and this is ${thisMachine}.`);
  return found;
}

export async function verifyFiles(
  folder: string,
  { files }: z.infer<typeof manifest>,
): Promise<void> {
  const sums = await checksums(folder);
  const damaged = Object.keys(files).find((path) => sums[path] !== files[path]);
  if (damaged) throw new OperatorError(`The backup is damaged: ${damaged} is missing or changed.`);
}
