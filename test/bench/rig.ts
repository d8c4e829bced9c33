import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { openAtelier } from '../../cli/assembly.js';
import { startEmbeddedPostgres } from '../../cli/embedded-postgres/server.js';
import { freePort } from '../../cli/free-port.js';
import { urlVariableOf } from '../../cli/roles.js';
import { systemContext } from '../../platform/context.js';
import { SUBGRAPH_NAMES } from '../../platform/subgraph.js';
import { BIN, cleanEnvironment } from '../support/command.js';
import { createDatabase, temporaryFolder } from '../support/database.js';
import { OPERATOR_KEY, SECRET } from '../support/server.js';

export const besideThis = (file) => fileURLToPath(new URL(file, import.meta.url));

/** A PostgreSQL with its default durability, and the processes that a measure starts on it. */
export async function withRig(work) {
  const folder = mkdtempSync(join(tmpdir(), 'atelier-bench-'));
  const postgres = await startEmbeddedPostgres(folder, { max_connections: '400' });
  Object.assign(process.env, { TEST_FOLDER: folder, TEST_DATABASE_URL: postgres.url });
  const rig = new Rig();
  const cleanUp = async () => {
    await rig.stopAll();
    await postgres.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  process.once('SIGINT', () => void cleanUp().then(() => process.exit(1)));
  await work(rig).finally(cleanUp);
}

export async function subgraphUrls() {
  const urls = {};
  for (const name of SUBGRAPH_NAMES)
    urls[urlVariableOf(name)] = `http://127.0.0.1:${await freePort()}`;
  return urls;
}

class Rig {
  #stops = [];

  defer(stop) {
    this.#stops.push(stop);
  }

  async stopAll() {
    for (const stop of this.#stops.splice(0).reverse()) await stop();
  }

  /** The settings of a new installation. */
  async installation(more = {}) {
    return {
      DATABASE_URL: await createDatabase(),
      ATELIER_DATA_DIR: temporaryFolder(),
      ATELIER_SECRET: SECRET,
      ATELIER_OPERATOR_KEY: OPERATOR_KEY,
      ATELIER_PUBLIC_URL: 'http://127.0.0.1:4000',
      ATELIER_RATE_LIMITS: 'off',
      ATELIER_LOG_LEVEL: 'error',
      ATELIER_FILE_URL_SECONDS: '604800',
      ATELIER_OUTBOUND_ALLOW: '127.0.0.1',
      APOLLO_TELEMETRY_DISABLED: 'true',
      NODE_ENV: 'production',
      ...more,
    };
  }

  /** Atelier inside the benchmark's own process. */
  async open(env, options = {}) {
    const opened = await openAtelier(env, 'bench', options);
    this.defer(opened.close);
    return { ...opened, ctx: systemContext(opened.platform) };
  }

  /** Starts a server on a free port, and waits until it is ready. */
  async start(program, args, env, port = undefined) {
    port ??= await freePort();
    const execArgv = [
      '--expose-gc',
      '--import',
      besideThis('memory-probe.js'),
      ...(process.env.BENCH_NODE_FLAGS?.split(' ') ?? []),
    ];
    const stdio = ['ignore', 'ignore', 'inherit', 'ipc'];
    const child = fork(program, args, {
      env: cleanEnvironment({ ...env, ATELIER_PORT: `${port}` }),
      execArgv,
      stdio,
    });
    const ended = once(child, 'exit');
    const stop = () => (child.kill(), ended);
    this.defer(stop);

    const url = `http://127.0.0.1:${port}`;
    while (!(await fetch(`${url}/readyz`).catch(() => null))?.ok) {
      if (child.exitCode !== null) throw new Error(`${program} ${args} did not start.`);
      await sleep(100);
    }
    async function memory() {
      child.send('memory');
      for (;;) {
        const [answer] = await once(child, 'message');
        if (answer.rss) return answer;
      }
    }
    return { url, stop, memory };
  }

  single(env) {
    return this.start(BIN, ['start'], { ...env, ATELIER_DATA_DIR: temporaryFolder() });
  }

  /** The four subgraphs, at the URLs that `env` gives if it does, and a gateway. */
  async split(given) {
    const env = { ...(await subgraphUrls()), ...given };
    const subgraphs = SUBGRAPH_NAMES.map((name) =>
      this.start(BIN, ['serve', name], env, new URL(env[urlVariableOf(name)]).port),
    );
    return (await Promise.all([this.start(BIN, ['serve', 'gateway'], env), ...subgraphs]))[0];
  }
}
