import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PROCESS_FILE } from '../../cli/embedded-postgres/cluster.js';
import { startEmbeddedPostgres } from '../../cli/embedded-postgres/server.js';
import { readRunning } from '../../cli/processes.js';
import { unusedPort } from '../support/cluster.js';
import { temporaryFolder } from '../support/database.js';

const OUTAGE_MS = 2000;

/** Files live behind a link, which can be pointed at nothing in one step. */
export function breakableStorage(dataDirectory) {
  const pointAt = (target) => {
    symlinkSync(target, join(dataDirectory, 'next'));
    renameSync(join(dataDirectory, 'next'), join(dataDirectory, 'files'));
  };
  const real = temporaryFolder();
  pointAt(real);
  return { stop: async () => pointAt('/dev/null'), start: async () => pointAt(real) };
}

/** A PostgreSQL of its own, which `stop` ends as a crash would. */
export function useCrashingPostgres() {
  let folder, port, server;
  const postgres = {
    url: '',
    async start() {
      [folder, port] = [folder ?? temporaryFolder(), port ?? (await unusedPort())];
      server = await startEmbeddedPostgres(folder, { port: `${port}`, fsync: 'off' });
      postgres.url = server.url;
    },
    async stop() {
      process.kill(readRunning(join(folder, PROCESS_FILE)).pid, 'SIGQUIT');
      await server.ended;
    },
  };
  afterAll(() => server?.stop());
  return postgres;
}

/** Everything that can go wrong, by name. Each resolves once the harm is undone. `pick` chooses a victim. */
export function troublesOf({ workers, subgraphs, gateways, outages }, pick) {
  const troubles = {};
  for (const [kind, nodes] of Object.entries({
    worker: workers,
    subgraph: subgraphs,
    gateway: gateways,
  })) {
    troubles[`kill a ${kind}`] = (node = pick(nodes)) =>
      node.stop('SIGKILL').then(() => node.start());
    troubles[`pause a ${kind}`] = async ({ running: { child } } = pick(nodes)) => {
      child.kill('SIGSTOP');
      // A worker stays away until its leases have gone to another.
      await sleep(kind === 'worker' ? 15_000 : OUTAGE_MS);
      child.kill('SIGCONT');
    };
  }
  for (const [name, { stop, start }] of Object.entries(outages)) {
    troubles[`lose ${name}`] = () =>
      stop()
        .then(() => sleep(OUTAGE_MS))
        .then(start);
  }
  return troubles;
}
