import { link, mkdir, open, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { platformSettings } from '../platform/config.js';
import { errorCode, errorMessage, OperatorError } from '../platform/errors.js';
import { randomToken } from '../platform/secrets.js';
import type { Environment } from '../platform/settings.js';
import { readRunning, recordOf } from './processes.js';

const LOCK_FILE = 'atelier.pid';

/** Creates a private file, whole or not at all. Says false if it exists. */
async function createOnce(directory: string, name: string, text: string): Promise<boolean> {
  const draft = join(directory, `${name}.${process.pid}.partial`);
  try {
    await mkdir(directory, { recursive: true, mode: 0o700 });
    const file = await open(draft, 'w', 0o600);
    await file.writeFile(text);
    await file.sync();
    await file.close();
  } catch (error) {
    throw new OperatorError(
      `Cannot write to the data directory ${directory}: ${errorMessage(error)}`,
    );
  }
  try {
    await link(draft, join(directory, name));
    return true;
  } catch (error) {
    if (errorCode(error) === 'EEXIST') return false;
    throw error;
  } finally {
    await rm(draft);
  }
}

/** Reads a secret from the data directory, generating it the first time. */
export async function storedSecret(directory: string, name: string): Promise<string> {
  const path = join(directory, name);
  const read = () => readFile(path, 'utf8');
  const text = await read().catch(async () => {
    await createOnce(directory, name, `${randomToken()}\n`);
    return read();
  });
  if (text.trim().length >= 32) return text.trim();
  throw new OperatorError(`${path} is damaged. Restore it from a backup.`);
}

export async function masterSecret(environment: Environment): Promise<string> {
  const { ATELIER_SECRET, ATELIER_DATA_DIR } = platformSettings({ environment });
  return ATELIER_SECRET ?? storedSecret(ATELIER_DATA_DIR, 'secret');
}

/** Claims the directory for this process. A claim left by one that has died is taken over. */
export async function lockDataDirectory(directory: string, url: string) {
  const path = join(directory, LOCK_FILE);
  const claim = JSON.stringify({ ...recordOf(process.pid), url });
  while (!(await createOnce(directory, LOCK_FILE, claim))) {
    const holder = readRunning(path);
    if (holder) {
      throw new OperatorError(
        `The data directory ${directory} is in use by process ${holder.pid}. Stop that, or choose another with --data-dir.`,
      );
    }
    await rm(path, { force: true });
  }
  return () => rm(path, { force: true });
}

/** The URL of the server that is running on the directory, if one is. */
export function runningServerUrl(directory: string): string | undefined {
  return readRunning<{ url: string }>(join(directory, LOCK_FILE))?.url;
}
