import { spawn } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startOf } from '../../cli/processes.js';
import { Client } from './client.js';
import { BIN, cleanEnvironment } from './command.js';
import { createDatabase, runPooledSql, temporaryFolder } from './database.js';
import { createCountedDatabase } from './statements.js';

export const OPERATOR_KEY = 'the-operator-key-of-every-test-server';
export const SECRET = 'the-master-secret-of-every-test-server';

/** A real `atelier start`, in the shape of the jest project that runs the test. */
export class Server {
  url = '';
  pid = 0;
  shape = globalThis.SHAPE ?? 'single';
  /** What it runs with. Pass it to `atelier(…, { env })` to run a command on the same data. */
  env = {};

  async start(env = {}) {
    this.env = {
      ATELIER_PORT: this.url ? new URL(this.url).port : '0',
      ATELIER_RATE_LIMITS: 'off',
      ATELIER_OPERATOR_KEY: OPERATOR_KEY,
      ATELIER_SECRET: SECRET,
      // Where the fakes of outside services listen.
      ATELIER_OUTBOUND_ALLOW: '127.0.0.1',
      ATELIER_DATA_DIR: this.env.ATELIER_DATA_DIR ?? temporaryFolder('server-'),
      DATABASE_URL: env.DATABASE_URL ?? this.env.DATABASE_URL ?? (await createDatabase()),
      ...env,
    };
    const log = openSync(join(this.dataDir, 'server.log'), 'w');
    const args = [BIN, 'start', ...(this.shape === 'split' ? ['--split'] : [])];
    const stdio = ['ignore', log, log];
    const child = spawn(process.execPath, args, { env: cleanEnvironment(this.env), stdio });
    closeSync(log);
    child.unref();
    this.pid = child.pid;

    for (;;) {
      const url = /GraphQL +(\S+)\/graphql/.exec(this.output())?.[1];
      if (url) return Object.assign(this, { url });
      if (child.exitCode !== null) throw new Error(`The server did not start:\n${this.output()}`);
      await sleep(50);
    }
  }

  async stop(signal = 'SIGTERM') {
    if (this.pid && startOf(this.pid)) process.kill(this.pid, signal);
    while (this.pid && startOf(this.pid)) await sleep(25);
  }

  get dataDir() {
    return this.env.ATELIER_DATA_DIR;
  }

  get anonymous() {
    return new Client(this);
  }

  get operator() {
    return new Client(this, OPERATOR_KEY);
  }

  output() {
    return readFileSync(join(this.dataDir, 'server.log'), 'utf8');
  }

  logs() {
    const lines = this.output().match(/^\{.*\}$/gm) ?? [];
    return lines.map((line) => JSON.parse(line));
  }

  /** The `pid` and `port` of the process that now plays a role. */
  processOf(role) {
    if (this.shape === 'single') return { pid: this.pid };
    return this.logs().findLast((line) => line.role === role && line.msg === 'ready');
  }

  sql(text, values) {
    return runPooledSql(this.env.DATABASE_URL, text, values);
  }
}

/**
 * The server that a jest worker's test files share, since starting one takes seconds. Each test
 * makes its own tenants, and changes nothing that is global.
 */
export function useSharedServer() {
  const server = new Server();
  beforeAll(async () => {
    const name = `shared-${server.shape}-${process.env.JEST_WORKER_ID}.json`;
    const record = join(process.env.TEST_FOLDER, name);
    if (existsSync(record)) Object.assign(server, JSON.parse(readFileSync(record, 'utf8')));
    else {
      await server.start({ DATABASE_URL: await createCountedDatabase() });
      writeFileSync(record, JSON.stringify(server));
    }
  });
  return server;
}

/** A server for this file alone: for other settings, or to break it. `env` may be an async function. */
export function useOwnServer(env = {}) {
  const server = new Server();
  beforeAll(async () => void (await server.start(typeof env === 'function' ? await env() : env)));
  afterAll(() => server.stop());
  return server;
}
