import { execFileSync } from 'node:child_process';
import {
  chownSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { errorMessage, OperatorError } from '../../platform/errors.js';
import { readRunning } from '../processes.js';
import type { Binaries } from './binaries.js';

// The files of the embedded database, inside the data directory.
export const CLUSTER = 'postgres';
export const PASSWORD_FILE = 'postgres.password';
export const PROCESS_FILE = 'postgres.pid';
export const LOG_FILE = 'postgres.log';

const MAJOR_VERSION = '17';

export function databaseUrl(password: string, port: number): string {
  return `postgres://atelier:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
}

export function runningDatabaseUrl(dataDirectory: string): string {
  const server = readRunning<{ port: number }>(join(dataDirectory, PROCESS_FILE));
  if (!server) {
    throw new OperatorError(
      `No database is running in ${dataDirectory}. Run "atelier start" first, or set DATABASE_URL.`,
    );
  }
  return databaseUrl(readFileSync(join(dataDirectory, PASSWORD_FILE), 'utf8').trim(), server.port);
}

/**
 * How to start one of PostgreSQL's programs on a folder. Its user may be unable to enter the
 * folders above, so it starts inside, and names the folder by a path that does not pass through them.
 */
export function inside(folder: string, { user }: Binaries) {
  const path = user && existsSync('/proc/self/cwd') ? '/proc/self/cwd' : folder;
  return { path, options: { ...user, cwd: folder, env: { LC_ALL: 'C', TZ: 'UTC' } } };
}

/** Creates the cluster if it is missing, under another name until it is whole. */
export function prepareCluster(
  dataDirectory: string,
  binaries: Binaries,
  password: string,
): string {
  const cluster = join(dataDirectory, CLUSTER);
  if (!existsSync(cluster)) initialise(cluster, binaries, password);

  const version = readFileSync(join(cluster, 'PG_VERSION'), 'utf8').trim();
  if (version !== MAJOR_VERSION) {
    throw new OperatorError(`${cluster} is for PostgreSQL ${version}, not ${MAJOR_VERSION}.`);
  }
  // A directory that was copied or restored belongs to whoever did that.
  const { user } = binaries;
  if (user && statSync(cluster).uid !== user.uid) {
    execFileSync('chown', ['-R', `${user.uid}:${user.gid}`, cluster]);
  }
  return cluster;
}

function initialise(cluster: string, binaries: Binaries, password: string): void {
  const draft = `${cluster}.partial`;
  rmSync(draft, { recursive: true, force: true, maxRetries: 5 });
  mkdirSync(draft, { mode: 0o700 });
  const { user, bin } = binaries;
  if (user) chownSync(draft, user.uid, user.gid);

  const { path, options } = inside(draft, binaries);
  const run = (program: string, args: string[], input?: string) =>
    execFileSync(join(bin, program), args, { ...options, input, stdio: 'pipe' });
  try {
    const locale = ['--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'];
    run('initdb', ['-D', path, '-U', 'atelier', '--encoding=UTF8', '--auth=reject', ...locale]);
    // Through standard input, so that the password is in no file or argument that others can read.
    const setPassword = `ALTER ROLE atelier PASSWORD '${password}'\n`;
    run('postgres', ['--single', '-D', path, '-c', 'exit_on_error=on', 'postgres'], setPassword);
    writeFileSync(join(draft, 'pg_hba.conf'), 'host all atelier 127.0.0.1/32 scram-sha-256\n');
  } catch (error) {
    throw new OperatorError(`Cannot create the embedded database: ${errorMessage(error)}`);
  }
  renameSync(draft, cluster);
}
