import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The first of these programs that is on PATH. */
export function findProgram(...names) {
  return process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find(existsSync);
}

/** A `test` for what needs a program. Without it the test is skipped, and says so; in CI it then fails. */
export function testNeeding(label, path) {
  return (name, run, timeout = undefined) => {
    if (path || process.env.CI) return test(name, run, timeout);
    process.stderr.write(`Skipped, as there is no ${label} on PATH: ${name}\n`);
    return test.skip(name, run);
  };
}
