import { fork } from 'node:child_process';
import { platformSettings } from '../platform/config.js';
import { OperatorError } from '../platform/errors.js';
import { createLogger, type Logger } from '../platform/log.js';
import { packagePath } from '../platform/package-root.js';
import { pause } from '../platform/repeat.js';
import type { Environment } from '../platform/settings.js';
import { SUBGRAPH_NAMES } from '../platform/subgraph.js';
import { telemetrySettings } from '../platform/telemetry/settings.js';
import { freePort } from './free-port.js';
import { ROLES, urlVariableOf, type Role } from './roles.js';
import type { Shutdown } from './shutdown.js';

const RESTART_DELAY_MS = 1000;

/** Runs each role as a child process, and starts again any that ends. */
export async function runSplit(environment: Environment, shutdown: Shutdown): Promise<void> {
  const log = createLogger('supervisor', platformSettings({ environment }).ATELIER_LOG_LEVEL);
  const { ATELIER_METRICS_PORT: metricsPort } = telemetrySettings({ environment });
  const start = (role: Role, own: Environment) => {
    const metrics = {
      ATELIER_METRICS_PORT: metricsPort ? String(metricsPort + ROLES.indexOf(role)) : '',
    };
    return supervise(role, { ...environment, ...metrics, ...own }, shutdown, log);
  };

  const internal = { ATELIER_HOST: '127.0.0.1', ATELIER_PORT: '', ATELIER_UNREADY_SECONDS: '' };
  const urls: Record<string, string> = {};
  const starting = [start('worker', internal)];
  for (const name of SUBGRAPH_NAMES) {
    const port = await freePort();
    urls[urlVariableOf(name)] = `http://127.0.0.1:${port}`;
    starting.push(start(name, { ...internal, ATELIER_PORT: String(port) }));
  }
  // Last, so that it is the first to drain, and so that /readyz speaks for all.
  await Promise.all(starting);
  await start('gateway', urls);
}

/** Resolves once the role is ready for the first time. */
function supervise(role: Role, env: Environment, shutdown: Shutdown, log: Logger): Promise<void> {
  let current = launch(role, env);
  shutdown.defer(async () => {
    if (current.child.connected) current.child.disconnect();
    await current.ended;
  });

  async function restartWhenEnded(): Promise<void> {
    for (;;) {
      const status = await current.ended;
      await pause(RESTART_DELAY_MS, shutdown.signal);
      if (shutdown.signal.aborted) return;
      log.warn({ status }, `the ${role} process ended, and is started again`);
      current = launch(role, env);
    }
  }

  return new Promise((resolve, reject) => {
    current.child.once('message', () => {
      resolve();
      void restartWhenEnded();
    });
    void current.ended.then(() => reject(new OperatorError(`The ${role} process did not start.`)));
  });
}

/** The child stops when its channel to us closes, so none outlives even a kill -9 of this process. */
function launch(role: Role, env: Environment) {
  // In a group of its own, so that on Ctrl-C it is we who decide the order of stopping.
  const child = fork(packagePath('bin/atelier.js'), ['serve', role], { env, detached: true });
  const ended = new Promise((resolve) =>
    child.once('exit', (code, signal) => resolve(code ?? signal)),
  );
  return { child, ended };
}
