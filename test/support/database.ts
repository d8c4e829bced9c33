import { randomUUID } from 'node:crypto';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';

/** Runs one statement on a connection of its own, and gives its rows. */
export async function runSql(databaseUrl, text, values = []) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** Gives the URL of a new, empty database. */
export async function createDatabase() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await runSql(process.env.TEST_DATABASE_URL, `CREATE DATABASE ${name}`);
  const url = new URL(process.env.TEST_DATABASE_URL);
  url.pathname = name;
  return url.href;
}

/** A new folder that is removed when the run ends. */
export function temporaryFolder(prefix = 'folder-') {
  return mkdtempSync(join(process.env.TEST_FOLDER, prefix));
}

const pools = new Map();

/** Like `runSql`, for frequent use: signing in to PostgreSQL costs more than most statements. */
export async function runPooledSql(connectionString, text, values = []) {
  const options = { connectionString, max: 4, idleTimeoutMillis: 1500, allowExitOnIdle: true };
  if (!pools.has(connectionString))
    pools.set(
      connectionString,
      new pg.Pool(options).on('error', () => undefined),
    );
  return (await pools.get(connectionString).query(text, values)).rows;
}
