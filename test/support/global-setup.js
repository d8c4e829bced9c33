import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres } from '../../dist/cli/embedded-postgres/server.js';

/** One PostgreSQL serves the whole run. Each server and test platform gets a database in it. */
export default async function setUp() {
  const folder = mkdtempSync(join(tmpdir(), 'atelier-test-'));
  globalThis.postgres = await startEmbeddedPostgres(folder, {
    fsync: 'off',
    shared_buffers: '64MB',
    max_connections: '600',
    shared_preload_libraries: 'pg_stat_statements',
    // Reading the counts slows with every database that is tracked, so each must ask for it.
    'pg_stat_statements.track': 'none',
    // All databases share this room, and an entry that is pushed out falsifies a count.
    'pg_stat_statements.max': '20000',
    // No database lives long enough to gain from it.
    autovacuum: 'off',
  });
  process.env.TEST_FOLDER = folder;
  process.env.TEST_DATABASE_URL = globalThis.postgres.url;
  process.env.APOLLO_TELEMETRY_DISABLED = 'true';

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, async () => {
      await (await import('./global-teardown.js')).default();
      process.exit(1);
    });
  }
}
