import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../platform/package-root.js';

export const REPOSITORY = `${packagePath()}/`;
export const BIN = `${REPOSITORY}bin/atelier.js`;

/** The developer's own settings must not reach a server under test. */
export function cleanEnvironment(env = {}) {
  const { PATH, HOME, TMPDIR } = process.env;
  return { PATH, HOME, TMPDIR, ...env };
}

/** Starts a program. `output` grows with what it prints, and `ended` gives its exit status. */
export function launch(program, args, { env, ...options } = {}) {
  const child = spawn(program, args, { env: cleanEnvironment(env), ...options });
  const running = { child, stdout: '', stderr: '', output: '', ended: undefined };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      running[stream] += text;
      running.output += text;
    });
  }
  running.ended = once(child, 'close').then(([code, signal]) => code ?? signal);
  return running;
}

export function launchAtelier(args, options) {
  return launch(process.execPath, [BIN, ...args], options);
}

/** Runs `atelier` to its end. */
export async function atelier(args, options) {
  const running = launchAtelier(args, options);
  const status = await running.ended;
  return { status, stdout: running.stdout, stderr: running.stderr };
}
