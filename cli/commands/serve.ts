import { Argument, type Command } from 'commander';
import { dataDirOption, environmentWith, hostOption, portOption, type Flags } from '../options.js';
import { ROLES, type Role } from '../roles.js';
import { runUntilStopped } from '../shutdown.js';

export function register(program: Command): void {
  program
    .command('serve')
    .description('run one part of Atelier')
    .addArgument(new Argument('<role>', 'the part to run').choices(ROLES))
    .addOption(portOption())
    .addOption(hostOption())
    .addOption(dataDirOption())
    .action((role: Role, flags: Flags) =>
      runUntilStopped(async (shutdown) => {
        const { runRole } = await import('../run-role.js');
        await runRole(role, environmentWith(flags), shutdown);
        // Under `start --split`, the parent waits to hear this, unless it has already gone.
        if (process.connected) process.send?.('ready');
        else if (process.send) shutdown.request();
      }),
    );
}
