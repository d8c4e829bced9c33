import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { platformSettings } from '../../platform/config.js';
import type { Environment } from '../../platform/settings.js';
import { lockDataDirectory, runningServerUrl } from '../data-directory.js';
import { CLUSTER, runningDatabaseUrl } from './cluster.js';
import { startEmbeddedPostgres } from './server.js';

/** For a command: `DATABASE_URL`, the embedded database if it is running, or else that, started for the while. */
export async function withDatabase<Result>(
  environment: Environment,
  work: (databaseUrl: string) => Promise<Result>,
): Promise<Result> {
  const { DATABASE_URL: url, ATELIER_DATA_DIR: directory } = platformSettings({ environment });
  if (url) return work(url);
  if (runningServerUrl(directory) || !existsSync(join(directory, CLUSTER)))
    return work(runningDatabaseUrl(directory));

  const unlock = await lockDataDirectory(directory, '');
  try {
    const database = await startEmbeddedPostgres(directory);
    return await work(database.url).finally(database.stop);
  } finally {
    await unlock();
  }
}
