import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { isRunning, readRunning } from '../../dist/cli/processes.js';

/** Stops the shared servers, and any that a failed test left running. */
export default async function tearDown() {
  const folder = process.env.TEST_FOLDER;
  const servers = readdirSync(folder).flatMap(
    (name) => readRunning(join(folder, name, 'atelier.pid')) ?? [],
  );
  for (const { pid } of servers) process.kill(pid, 'SIGTERM');
  while (servers.some(isRunning)) await sleep(50);
  await globalThis.postgres.stop();
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
