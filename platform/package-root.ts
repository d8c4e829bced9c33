import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file runs from platform/ under the tests and from dist/platform/ otherwise.
const parent = dirname(dirname(fileURLToPath(import.meta.url)));
const root = existsSync(join(parent, 'package.json')) ? parent : dirname(parent);

/** The path of a file that ships in the package. */
export function packagePath(...segments: string[]): string {
  return join(root, ...segments);
}
