import { writeFile } from 'node:fs/promises';
import { basename, join, sep } from 'node:path';
import pg from 'pg';
import { platformSettings } from '../../platform/config.js';
import { OperatorError } from '../../platform/errors.js';
import type { Environment } from '../../platform/settings.js';
import { storageSettings } from '../../platform/storage/settings.js';
import { withDatabase } from '../embedded-postgres/borrow.js';
import { CLUSTER, PASSWORD_FILE } from '../embedded-postgres/cluster.js';
import { print } from '../options.js';
import { copyTree, createWhole } from './copy-tree.js';
import { MANIFEST, readManifest, verifyFiles, writeManifest } from './manifest.js';

/** PostgreSQL makes these again, or must not find them. Its log is copied apart, last. */
const LEFT_OUT =
  /[/\\](postmaster\.(pid|opts)|pg_internal\.init|pgsql_tmp[^/\\]*|(pg_wal|pg_replslot|pg_stat_tmp)[/\\][^/\\]+)$/;

/** PostgreSQL's own way to copy a running cluster: the log that follows repairs what was torn. */
async function copyCluster(databaseUrl: string, from: string, to: string): Promise<void> {
  const client = new pg.Client(databaseUrl).on('error', () => undefined);
  await client.connect();
  try {
    // The slot keeps that log from being recycled, and goes with the connection.
    await client.query(
      `SELECT pg_create_physical_replication_slot('backup_${process.pid}', true, true)`,
    );
    await client.query(`SELECT pg_backup_start('atelier', true)`);
    await copyTree(from, to, (path) => !LEFT_OUT.test(path));
    const { rows } = await client.query<{ labelfile: string }>(
      'SELECT labelfile FROM pg_backup_stop(false)',
    );
    await copyTree(join(from, 'pg_wal'), join(to, 'pg_wal'));
    await writeFile(join(to, 'backup_label'), rows[0]?.labelfile ?? '');
    // Shows that the slot lasted to the end.
    await client.query('SELECT');
  } finally {
    await client.end();
  }
}

/** Copies the embedded database, the files and the keys, whether or not Atelier is running. */
export async function backUp(environment: Environment, folder: string): Promise<void> {
  const {
    ATELIER_DATA_DIR: source,
    DATABASE_URL,
    ATELIER_SECRET,
  } = platformSettings({ environment });
  if (DATABASE_URL)
    throw new OperatorError(
      'This backs up the embedded database only. With DATABASE_URL, use pg_dump.',
    );
  if ((folder + sep).startsWith(source + sep))
    throw new OperatorError('Name a folder outside the data directory.');

  await withDatabase(environment, (databaseUrl) =>
    createWhole(folder, async (draft) => {
      const copy = (name: string) =>
        copyTree(join(source, name), join(draft, name), (path) => !path.endsWith('.partial'));
      // Before, for the files that are deleted meanwhile, and after, for those that are added.
      await copy('files');
      await copyCluster(databaseUrl, join(source, CLUSTER), join(draft, CLUSTER));
      for (const name of ['files', 'secret', PASSWORD_FILE]) await copy(name);
      if (ATELIER_SECRET)
        await writeFile(join(draft, 'secret'), `${ATELIER_SECRET}\n`, { mode: 0o600 });
      await writeManifest(draft);
    }),
  );
  print(`Backed up to ${folder}. It holds your keys: keep it private.`);
  if (storageSettings({ environment }).S3_BUCKET)
    print('The files in your S3 bucket are not in it.');
}

/** Never writes over data: the data directory must be new or empty. */
export async function restore(environment: Environment, folder: string): Promise<void> {
  const { ATELIER_DATA_DIR: target } = platformSettings({ environment });
  const manifest = await readManifest(folder);
  await createWhole(target, async (draft) => {
    await copyTree(folder, draft, (path) => basename(path) !== MANIFEST);
    await verifyFiles(draft, manifest);
  });
  print(`Restored the backup of ${manifest.createdAt} to ${target}.`);
}
