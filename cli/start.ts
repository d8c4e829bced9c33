import { join } from 'node:path';
import { httpOrigin, platformSettings } from '../platform/config.js';
import { explainListenError } from '../platform/http/server.js';
import type { Environment } from '../platform/settings.js';
import { checkSettings } from './assembly.js';
import { lockDataDirectory, masterSecret } from './data-directory.js';
import { LOG_FILE } from './embedded-postgres/cluster.js';
import { startEmbeddedPostgres } from './embedded-postgres/server.js';
import { freePort } from './free-port.js';
import { print } from './options.js';
import { runAllRoles } from './run-role.js';
import type { Shutdown } from './shutdown.js';
import { runSplit } from './split.js';

/** Starts all of Atelier on this machine. */
export async function start(given: Environment, split: boolean, shutdown: Shutdown): Promise<void> {
  checkSettings(given);
  const settings = platformSettings({ environment: given });
  const { ATELIER_HOST: host, ATELIER_DATA_DIR: dataDirectory } = settings;
  const port = await freePort(host, settings.ATELIER_PORT).catch((error: unknown) => {
    throw explainListenError(error, host, settings.ATELIER_PORT);
  });
  const localUrl = httpOrigin(host, port);
  shutdown.defer(await lockDataDirectory(dataDirectory, localUrl));

  const environment = {
    ...given,
    ATELIER_PORT: String(port),
    ATELIER_PUBLIC_URL: settings.ATELIER_PUBLIC_URL ?? localUrl,
    ATELIER_SECRET: await masterSecret(given),
    DATABASE_URL: settings.DATABASE_URL ?? (await startDatabase(dataDirectory, shutdown)),
  };
  await (split ? runSplit : runAllRoles)(environment, shutdown);
  print(welcome(environment.ATELIER_PUBLIC_URL, dataDirectory));
}

async function startDatabase(dataDirectory: string, shutdown: Shutdown): Promise<string> {
  const database = await startEmbeddedPostgres(dataDirectory);
  shutdown.defer(database.stop);
  void database.ended.then(() => {
    if (shutdown.signal.aborted) return;
    process.stderr.write(`The embedded database ended. See ${join(dataDirectory, LOG_FILE)}.\n`);
    process.exitCode = 1;
    shutdown.request();
  });
  return database.url;
}

function welcome(url: string, dataDirectory: string): string {
  return `
Atelier is ready.

  Studio     ${url}/
  GraphQL    ${url}/graphql
  GraphiQL   ${url}/graphiql
  Data       ${dataDirectory}

Next, open the studio, or style a photo from another terminal:

  npx atelier demo --url ${url} [photo]

Ctrl-C stops it.
`;
}
