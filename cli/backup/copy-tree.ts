import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, errorMessage, OperatorError } from '../../platform/errors.js';

/** Copies a folder that is in use, so what vanishes meanwhile is passed over. Files already there stay. */
export async function copyTree(
  from: string,
  to: string,
  isWanted: (path: string) => boolean = () => true,
): Promise<void> {
  try {
    if (!(await stat(from)).isDirectory())
      return existsSync(to) ? undefined : await copyFile(from, to);
    await mkdir(to, { recursive: true, mode: 0o700 });
    for (const name of await readdir(from)) {
      if (isWanted(join(from, name))) await copyTree(join(from, name), join(to, name), isWanted);
    }
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** Fills a new private folder under another name, so that it appears whole or not at all. */
export async function createWhole(
  folder: string,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  if (existsSync(folder) && (await readdir(folder).catch(() => ['a file'])).length > 0) {
    throw new OperatorError(`${folder} is not an empty folder. Name a new one.`);
  }
  const draft = `${folder}.${process.pid}.partial`;
  try {
    await mkdir(draft, { recursive: true, mode: 0o700 });
    await fill(draft);
    await rename(draft, folder);
  } catch (error) {
    await rm(draft, { recursive: true, force: true }).catch(() => undefined);
    throw error instanceof OperatorError
      ? error
      : new OperatorError(`Cannot write ${folder}: ${errorMessage(error)}`);
  }
}
