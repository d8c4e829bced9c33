import pg from 'pg';
import type { Channel } from './pubsub.js';

const NAME = 'atelier';

export function postgresChannel(pool: pg.Pool, databaseUrl: string): Channel {
  return {
    async send(text) {
      await pool.query('SELECT pg_notify($1, $2)', [NAME, text]);
    },

    async receive(onText, connection) {
      const client = new pg.Client({
        connectionString: databaseUrl,
        application_name: 'atelier listener',
      });
      const drop = () => connection.abort();
      client.on('error', drop).on('end', drop);
      client.on('notification', ({ payload = '' }) => onText(payload));
      connection.signal.addEventListener('abort', () => client.connection.stream.destroy());
      await client.connect();
      await client.query(`LISTEN ${NAME}`);
    },
  };
}
