import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { OperatorError } from '../../platform/errors.js';
import { storedSecret } from '../data-directory.js';
import { freePort } from '../free-port.js';
import { isRunning, readRunning, recordOf, type ProcessRecord } from '../processes.js';
import { findBinaries } from './binaries.js';
import {
  databaseUrl,
  inside,
  LOG_FILE,
  PASSWORD_FILE,
  prepareCluster,
  PROCESS_FILE,
} from './cluster.js';

export interface EmbeddedPostgres {
  url: string;
  /** Settles when the server ends, whether or not it was asked to. */
  ended: Promise<unknown>;
  stop: () => Promise<void>;
}

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  max_connections: '200',
  // Compiling costs more than it saves on short statements.
  jit: 'off',
  // Statements and the details of errors hold users' data.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
};

/** Runs PostgreSQL on a data directory that the caller has locked. */
export async function startEmbeddedPostgres(
  dataDirectory: string,
  overrides: Record<string, string> = {},
): Promise<EmbeddedPostgres> {
  const processFile = join(dataDirectory, PROCESS_FILE);
  const orphan = readRunning(processFile);
  if (orphan) await stopServer(orphan);

  const binaries = findBinaries();
  const password = await storedSecret(dataDirectory, PASSWORD_FILE);
  const cluster = prepareCluster(dataDirectory, binaries, password);
  const port = Number(overrides.port ?? (await freePort()));
  const settings = Object.entries({ ...SETTINGS, ...overrides, port });

  const logFile = join(dataDirectory, LOG_FILE);
  const log = openSync(logFile, 'w', 0o600);
  const { path, options } = inside(cluster, binaries);
  clearStaleLock(cluster);
  const child = spawn(
    join(binaries.bin, 'postgres'),
    ['-D', path, ...settings.flatMap(([name, value]) => ['-c', `${name}=${value}`])],
    // In a group of its own, so that Ctrl-C does not stop it before the requests have drained.
    { ...options, detached: true, stdio: ['ignore', log, log] },
  );
  closeSync(log);
  const ended = new Promise((resolve) => child.once('exit', resolve).once('error', resolve));
  const server = recordOf(child.pid ?? 0);
  writeFileSync(processFile, JSON.stringify({ ...server, port }));

  for (;;) {
    const { pid, status } = readLock(cluster);
    if (pid === server.pid && status === 'ready') break;
    if (!isRunning(server)) {
      const reason = readFileSync(logFile, 'utf8').trim();
      throw new OperatorError(`The embedded database did not start:\n${reason}`);
    }
    await sleep(20);
  }
  return {
    url: databaseUrl(password, port),
    ended,
    async stop() {
      await stopServer(server);
      rmSync(processFile, { force: true });
    },
  };
}

function readLock(cluster: string): { pid?: number; status?: string } {
  try {
    const lines = readFileSync(join(cluster, 'postmaster.pid'), 'utf8').split('\n');
    return { pid: Number(lines[0]), status: lines[7]?.trim() };
  } catch {
    return {};
  }
}

/** PostgreSQL would take a dead server that nobody has reaped for a live one. Any other lock stays. */
function clearStaleLock(cluster: string): void {
  const { pid = 0 } = readLock(cluster);
  if (!isRunning(recordOf(pid))) rmSync(join(cluster, 'postmaster.pid'), { force: true });
}

/** PostgreSQL's "fast" shutdown: it rolls back what is open and writes a checkpoint. */
async function stopServer(server: ProcessRecord): Promise<void> {
  if (isRunning(server)) process.kill(server.pid, 'SIGINT');
  while (isRunning(server)) await sleep(20);
}
