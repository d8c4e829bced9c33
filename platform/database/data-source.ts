import pg from 'pg';
import { DataSource, DefaultNamingStrategy } from 'typeorm';
import { errorMessage, OperatorError } from '../errors.js';
import type { Logger } from '../log.js';
import type { Migration } from './migrations.js';
import { PreparingClient } from './preparing-client.js';

export type EntityClass<Row = object> = new () => Row;

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, customName: string | undefined): string {
    return customName ?? property.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  }
}

const types = new pg.TypeOverrides();
// Counts, bytes and money stay far below 2^53.
types.setTypeParser(pg.types.builtins.INT8, Number);
// The engine reads an ordinary timestamp several times faster than pg does.
const parseAnyTime = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ) as (
  text: string,
) => Date;
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text) =>
  text.startsWith('2') && text.endsWith('+00') ? new Date(text) : parseAnyTime(text),
);
// A calendar date is not an instant: as a Date it would move with the time zone.
types.setTypeParser(pg.types.builtins.DATE, String);

/** Without these listeners, a connection that the server drops ends the process. */
function surviveDrops(pool: pg.Pool, log: Logger): pg.Pool {
  pool.on('error', (err) => log.debug({ err }, 'an idle database connection was lost'));
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

const CONNECT_TIMEOUT_MS = 30_000;
/** A new connection must prepare and plan every statement again, so an idle one is worth keeping. */
const IDLE_TIMEOUT_MS = 300_000;

/** A pool for a library that talks to PostgreSQL itself. */
export function createPool(url: string, size: number, log: Logger): pg.Pool {
  const options = { connectionString: url, max: size, connectionTimeoutMillis: CONNECT_TIMEOUT_MS };
  return surviveDrops(new pg.Pool(options), log);
}

interface DatabaseOptions {
  url: string;
  poolSize: number;
  tables: EntityClass[];
  migrations: Migration[];
  log: Logger;
}

export async function openDatabase(options: DatabaseOptions): Promise<DataSource> {
  const database = new DataSource({
    type: 'postgres',
    driver: pg,
    url: options.url,
    applicationName: 'atelier',
    poolSize: options.poolSize,
    connectTimeoutMS: CONNECT_TIMEOUT_MS,
    installExtensions: false,
    schema: 'platform',
    entities: options.tables,
    migrations: options.migrations,
    namingStrategy: new SnakeCaseColumns(),
    extra: {
      types,
      Client: PreparingClient,
      idleTimeoutMillis: IDLE_TIMEOUT_MS,
      // A frozen process must not keep its row locks for ever.
      idle_in_transaction_session_timeout: 20_000,
    },
  });
  try {
    await database.initialize();
  } catch (error) {
    const { host, pathname } = new URL(options.url);
    throw new OperatorError(
      `Cannot connect to PostgreSQL at ${host}${pathname} (DATABASE_URL): ${errorMessage(error)}`,
    );
  }
  surviveDrops(poolOf(database), options.log);
  return database;
}

export function poolOf({ driver }: DataSource): pg.Pool {
  return (driver as unknown as { master: pg.Pool }).master;
}
