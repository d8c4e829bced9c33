import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { errorCode, notFound, OperatorError, UserError } from '../../platform/errors.js';

/** The folder that is archived. Its files go by their relative paths, with forward slashes. */
export class Folder {
  private constructor(readonly root: string) {}

  static async open(given: string): Promise<Folder> {
    const found = await stat(given).catch(() => null);
    if (!found?.isDirectory()) throw new OperatorError(`${given} is not a folder.`);
    return new Folder(await realpath(given));
  }

  absolute(path: string): string {
    return join(this.root, path);
  }

  /** Null for what lies outside. */
  relative(absolute: string): string | null {
    const parts = relative(this.root, absolute).split(sep);
    return parts[0] === '..' || isAbsolute(parts.join(sep)) ? null : parts.join('/');
  }

  /** Changes whenever the file does. Null unless it is a file with content, and no link. */
  async versionOf(path: string): Promise<string | null> {
    const absolute = this.absolute(path);
    try {
      if ((await realpath(absolute)) !== absolute) return null;
      const found = await stat(absolute);
      return found.isFile() && found.size > 0 ? `${found.size}@${found.mtimeMs}` : null;
    } catch (error) {
      if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return null;
      throw error;
    }
  }

  /** The file that a caller means, which neither `..` nor a link may take out of the folder. */
  async locate(given: string): Promise<string> {
    const absolute = resolve(this.root, given);
    const path = this.relative(await realpath(absolute).catch(() => absolute));
    if (path === null) {
      throw new UserError('PATH_OUTSIDE_FOLDER', 'The path leads out of the watched folder.');
    }
    if (!(await this.versionOf(path))) throw notFound('file, or it is empty');
    return path;
  }
}
