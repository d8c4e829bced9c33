import type { Command } from 'commander';
import { dataDirOption, environmentWith, hostOption, portOption, type Flags } from '../options.js';
import { runUntilStopped } from '../shutdown.js';

/** Not the gateway's, so that both can run on one machine. */
const DEFAULT_PORT = '4100';

export function register(program: Command): void {
  const port = portOption();
  port.description = `the port of /cloud-sync (default: ${DEFAULT_PORT})`;
  program
    .command('archive')
    .description("upload a folder's files to S3 as they appear")
    .argument('<dir>', 'the folder to watch')
    .addOption(port)
    .addOption(hostOption())
    .addOption(dataDirOption())
    .action((directory: string, flags: Flags) =>
      runUntilStopped(async (shutdown) => {
        const { runArchive } = await import('../archive/run-archive.js');
        await runArchive(directory, environmentWith({ port: DEFAULT_PORT, ...flags }), shutdown);
      }),
    );
}
