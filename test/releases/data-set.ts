import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { openDatabase } from '../../platform/database/data-source.js';
import { createLogger } from '../../platform/log.js';
import { REPOSITORY } from '../support/command.js';
import { createDatabase, runPooledSql, temporaryFolder } from '../support/database.js';
import { SECRET } from '../support/server.js';
import { MIGRATIONS } from './surface.js';

export const RELEASES = `${REPOSITORY}test/releases`;
export const SETTINGS = {
  ATELIER_SECRET: SECRET,
  ATELIER_RATE_LIMITS: 'off',
  ATELIER_LOG_LEVEL: 'silent',
};

const TABLES = `SELECT schemaname || '.' || tablename AS name FROM pg_tables
  WHERE schemaname IN ('platform', 'jobs', 'content', 'tenants', 'billing') AND tablename <> 'migrations' ORDER BY 1`;

/** Every row and every file, as JSON. */
export async function dumpDataSet({ environment: { DATABASE_URL: url }, storage, subgraphs }) {
  const [tables, files] = [{}, {}];
  for (const { name } of await runPooledSql(url, TABLES)) {
    tables[name] = (await runPooledSql(url, `SELECT to_jsonb(t) AS row FROM ${name} t`)).map(
      ({ row }) => row,
    );
  }
  for (const area of subgraphs.flatMap(({ files }) => files?.areas ?? [])) {
    for await (const { key } of storage.list(area))
      files[key] = (await buffer(await storage.read(key))).toString('base64');
  }
  const migrations = (await runPooledSql(url, 'SELECT name FROM platform.migrations')).map(
    ({ name }) => name,
  );
  const sequences = await runPooledSql(
    url,
    `SELECT schemaname || '.' || sequencename AS name, last_value FROM pg_sequences
    WHERE schemaname NOT IN ('graphile_worker', 'platform') AND last_value IS NOT NULL`,
  );
  return { migrations, sequences, tables, files };
}

/** Lays out a database and a data directory as that release left them. Gives their settings. */
export async function loadDataSet({ migrations, sequences, tables, files }) {
  const [url, folder] = [await createDatabase(), temporaryFolder()];
  const released = MIGRATIONS.filter((Migration) => migrations.includes(new Migration().name));
  const database = await openDatabase({
    url,
    poolSize: 2,
    tables: [],
    migrations: released,
    log: createLogger('test', 'silent'),
  });
  await database.query('CREATE SCHEMA platform');
  await database.runMigrations();
  await database.transaction(async (db) => {
    await db.query('SET LOCAL session_replication_role = replica');
    for (const [name, rows] of Object.entries(tables)) {
      await db.query(
        `INSERT INTO ${name} OVERRIDING SYSTEM VALUE SELECT * FROM jsonb_populate_recordset(NULL::${name}, $1)`,
        [JSON.stringify(rows)],
      );
    }
    for (const { name, last_value } of sequences)
      await db.query('SELECT setval($1, $2)', [name, last_value]);
  });
  await database.destroy();

  for (const [key, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, 'files', key)), { recursive: true });
    writeFileSync(join(folder, 'files', key), content, 'base64');
  }
  return { ...SETTINGS, DATABASE_URL: url, ATELIER_DATA_DIR: folder };
}
