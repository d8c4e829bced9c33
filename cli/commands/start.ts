import type { Command } from 'commander';
import { dataDirOption, environmentWith, hostOption, portOption, type Flags } from '../options.js';
import { runUntilStopped } from '../shutdown.js';

export function register(program: Command): void {
  program
    .command('start')
    .description('run the gateway, the four subgraphs, a worker and the database')
    .addOption(portOption())
    .addOption(hostOption())
    .addOption(dataDirOption())
    .option('--split', 'run each as a process of its own', false)
    .action((flags: Flags & { split: boolean }) =>
      runUntilStopped(async (shutdown) => {
        const { start } = await import('../start.js');
        await start(environmentWith(flags), flags.split, shutdown);
      }),
    );
}
