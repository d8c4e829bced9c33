import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The files at or under each path, relative to the repository. */
export function filesUnder(...paths) {
  return paths.flatMap((path) =>
    statSync(join(root, path)).isDirectory()
      ? filesUnder(...readdirSync(join(root, path)).map((name) => `${path}/${name}`))
      : [path],
  );
}

/** Remembers the content of a step's inputs in a file, to tell when the step must run again. */
export function fingerprint(recordPath, inputs) {
  const record = join(root, recordPath);
  const current = () => {
    const hash = createHash('sha256');
    for (const file of filesUnder(...inputs))
      hash.update(file).update(readFileSync(join(root, file)));
    return hash.digest('hex');
  };
  return {
    isStale: () => !existsSync(record) || readFileSync(record, 'utf8') !== current(),
    save: () => writeFileSync(record, current()),
  };
}

export const SOURCE_FOLDERS = ['cli', 'gateway', 'platform', 'subgraphs'];
export const installed = fingerprint('node_modules/.atelier-installed', ['package-lock.json']);
export const built = fingerprint('dist/.built', [...SOURCE_FOLDERS, 'client', 'schema', 'scripts']);
