import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { constants } from 'node:os';
import { basename, join } from 'node:path';
import { errorCode } from '../../../../platform/errors.js';
import { atMost } from '../../../../platform/repeat.js';
import type { Environment } from '../../../../platform/settings.js';
import { Interrupted } from '../failures.js';
import { LineSplitter } from './line-splitter.js';

export interface Program {
  argv: readonly [string, ...string[]];
  /** A private folder, which it runs in. */
  folder: string;
  env: Environment;
  stdin: string;
  signal: AbortSignal;
  onLine: (line: string) => void;
}

const STOPPING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const KILL_AFTER_MS = 5000;

/** Both of a program's streams get the same end of one socket, so their order is the true one. */
async function socketPair(folder: string): Promise<[reader: Socket, writer: Socket]> {
  const path = join(folder, '.output');
  const server = createServer().listen(path);
  await once(server, 'listening');
  const writer = connect(path);
  const [[reader]] = await Promise.all([
    once(server, 'connection') as Promise<[Socket]>,
    once(writer, 'connect'),
  ]);
  server.close();
  return [reader, writer];
}

/** It leads a group of its own, so a signal reaches whatever it started as well. */
function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    if (pid) process.kill(-pid, signal);
  } catch {
    // They have all ended.
  }
}

const running = new Set<(signal: NodeJS.Signals) => void>();
const forwardToAll = (signal: NodeJS.Signals) => running.forEach((forward) => forward(signal));

/** Runs a program with no shell. Gives its exit code, as a shell would report it. */
export async function runProgram({
  argv: [file, ...args],
  folder,
  env,
  stdin,
  signal,
  onLine,
}: Program): Promise<number> {
  const [reader, writer] = await socketPair(folder);
  const lines = new LineSplitter(onLine);
  reader.setEncoding('utf8').on('data', (text: string) => lines.write(text));
  const drained = once(reader, 'close').catch(() => undefined);

  let wasForwarded = false;
  let killer: NodeJS.Timeout | undefined;
  let child: ChildProcess | undefined;
  const stop = (how: NodeJS.Signals) => {
    if (!child) return;
    signalGroup(child, how);
    killer ??= setTimeout(signalGroup, KILL_AFTER_MS, child, 'SIGKILL');
  };
  const forward = (how: NodeJS.Signals) => {
    wasForwarded = true;
    stop(how);
  };
  const abort = () => stop('SIGTERM');
  signal.addEventListener('abort', abort);
  if (running.add(forward).size === 1)
    for (const name of STOPPING_SIGNALS) process.on(name, forwardToAll);

  let code: number;
  try {
    signal.throwIfAborted();
    child = spawn(file, args, {
      cwd: folder,
      env,
      stdio: ['pipe', writer, writer],
      detached: true,
    });
    child.stdin?.on('error', () => undefined).end(stdin);
    const [status, endedBy] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    code = status ?? 128 + constants.signals[endedBy];
  } catch (error) {
    code = errorCode(error) === 'ENOENT' ? 127 : 126;
    onLine(
      `Failed to start ${basename(file)}: ${code === 127 ? 'not found' : `cannot be run (${errorCode(error)})`}. Exit code ${code}.`,
    );
  } finally {
    running.delete(forward);
    if (running.size === 0) for (const name of STOPPING_SIGNALS) process.off(name, forwardToAll);
    signal.removeEventListener('abort', abort);
    clearTimeout(killer);
    if (child) signalGroup(child, 'SIGKILL');
    writer.destroy();
    await atMost(KILL_AFTER_MS, drained);
    reader.destroy();
    lines.end();
  }

  signal.throwIfAborted();
  // Even with code 0: a program that was asked to stop may have left half a result.
  if (wasForwarded) throw new Interrupted('draining');
  return code;
}
