import { readFile, stat } from 'node:fs/promises';
import { errorCode, errorMessage, OperatorError, UserError } from '../platform/errors.js';
import { decodeTextFile } from '../platform/text-file.js';

const MAX_BYTES = 5 * 1024 * 1024;

/** A file that the operator typed or saved, in whatever encoding their editor chose. */
export async function readTextFile(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > MAX_BYTES) throw new Error('it is larger than 5 MB');
    return decodeTextFile(await readFile(path), path);
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = errorCode(error) === 'ENOENT' ? 'there is no such file' : errorMessage(error);
    throw new OperatorError(`Cannot read ${path}: ${cause}.`);
  }
}
