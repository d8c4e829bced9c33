import { createDatabase, runSql } from './database.js';

/** What workers and servers run on their own, whether or not anyone asks for anything. */
const BACKGROUND =
  'pg_notify|graphile_worker|queue_workers|jobs\\.workers|ready_at|worker_id =|advisory_xact|^(START TRANSACTION|BEGIN|COMMIT)|lease_expires_at <|due_at <=|pg_stat_statements|^SELECT \\$1$';

/** Gives the URL of a new database on which `countStatements` works. */
export async function createCountedDatabase() {
  const url = await createDatabase();
  const name = new URL(url).pathname.slice(1);
  await runSql(url, `ALTER DATABASE ${name} SET pg_stat_statements.track = top`);
  return url;
}

async function statementsRun(server) {
  const [{ total }] = await server.sql(
    `SELECT coalesce(sum(calls), 0)::integer AS total FROM pg_stat_statements
     WHERE dbid = (SELECT oid FROM pg_database WHERE datname = current_database()) AND query !~* $1`,
    [BACKGROUND],
  );
  return total;
}

/**
 * How many SQL statements `work` causes, as PostgreSQL counts them. It takes the least of a few
 * runs, since a schedule that fires meanwhile can only add to the count.
 */
export async function countStatements(server, work) {
  await server.sql('CREATE EXTENSION IF NOT EXISTS pg_stat_statements');
  const counts = [];
  while (counts.length < 5) {
    const before = await statementsRun(server);
    await work();
    counts.push((await statementsRun(server)) - before);
  }
  expect(counts).not.toContain(0);
  return Math.min(...counts);
}
