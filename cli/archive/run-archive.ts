import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { operatorKey } from '../../platform/access/operator-key.js';
import { platformSettings } from '../../platform/config.js';
import { OperatorError } from '../../platform/errors.js';
import { explainListenError } from '../../platform/http/server.js';
import { createLogger } from '../../platform/log.js';
import { Secrets, sha256 } from '../../platform/secrets.js';
import type { Environment } from '../../platform/settings.js';
import { S3Bucket } from '../../platform/storage/s3-bucket.js';
import { configuredBucket } from '../../platform/storage/settings.js';
import { lockDataDirectory, masterSecret } from '../data-directory.js';
import { print } from '../options.js';
import type { Shutdown } from '../shutdown.js';
import { Archiver } from './archiver.js';
import { createControlServer } from './control-server.js';
import { Folder } from './folder.js';
import { Journal } from './journal.js';
import { expandPrefix } from './prefix.js';
import { archiveSettings } from './settings.js';
import { Uploader } from './uploader.js';

export async function runArchive(directory: string, environment: Environment, shutdown: Shutdown) {
  const settings = archiveSettings({ environment });
  const general = platformSettings({ environment });
  const address = configuredBucket({ environment });
  if (!address) throw new OperatorError('S3_BUCKET is not set: the archive needs a bucket.');
  const folder = await Folder.open(directory);

  // Another folder or another bucket is another archive, with a journal of its own.
  const identity = sha256(JSON.stringify([folder.root, address.endpoint, address.name]));
  const state = join(general.ATELIER_DATA_DIR, 'archive', identity.slice(0, 16));
  const dataPath = folder.relative(general.ATELIER_DATA_DIR);
  if (dataPath !== null && !/(^|\/)\./.test(dataPath)) {
    throw new OperatorError('The data directory holds secrets, so it cannot be in that folder.');
  }
  shutdown.defer(await lockDataDirectory(state, ''));
  const journal = await Journal.open(join(state, 'journal.jsonl'));
  shutdown.defer(() => journal.close());

  const sessionId = randomBytes(4).toString('hex');
  const uploader = new Uploader(folder, journal, {
    bucket: new S3Bucket(address),
    prefix: () => expandPrefix(settings.S3_PREFIX, new Date(), sessionId),
    renamesOnConflict: settings.S3_ENABLE_CONFLICT_RENAME,
  });
  const log = createLogger('archive', general.ATELIER_LOG_LEVEL);
  const archiver = new Archiver({ folder, uploader, settings, sessionId, log });
  shutdown.defer(() => archiver.stop());

  const key = operatorKey({ environment, secrets: new Secrets(await masterSecret(environment)) });
  const server = createControlServer(archiver, key, shutdown.signal);
  const { ATELIER_HOST: host, ATELIER_PORT: port } = general;
  const url = await server.listen({ host, port }).catch((error: unknown) => {
    throw explainListenError(error, host, port);
  });
  shutdown.defer(() => server.close());

  await archiver.start();
  print(`Archiving ${folder.root} to ${address.name}. Status: ${url}/cloud-sync/status`);
}
