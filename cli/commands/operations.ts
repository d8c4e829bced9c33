import { resolve } from 'node:path';
import type { Command } from 'commander';
import { dataDirOption, environmentWith, print, type Flags } from '../options.js';

export function register(program: Command): void {
  const command = (name: string, description: string) =>
    program.command(name).description(description).addOption(dataDirOption());

  command('migrate', 'bring the database up to date').action(async (flags: Flags) => {
    const { withAtelier } = await import('../assembly.js');
    await withAtelier(environmentWith(flags), () =>
      Promise.resolve(print('The database is up to date.')),
    );
  });
  command('doctor', 'check the settings, database, storage and providers').action(
    async (flags: Flags) => (await import('../doctor.js')).doctor(environmentWith(flags)),
  );
  command('audit', 'check that jobs, outputs and credits agree').action(async (flags: Flags) =>
    (await import('../audit/audit.js')).printAudit(environmentWith(flags)),
  );
  command('backup <folder>', 'copy the embedded database, files and keys to a new folder').action(
    async (folder: string, flags: Flags) =>
      (await import('../backup/backup.js')).backUp(environmentWith(flags), resolve(folder)),
  );
  command('restore <folder>', 'make a new data directory from a backup').action(
    async (folder: string, flags: Flags) =>
      (await import('../backup/backup.js')).restore(environmentWith(flags), resolve(folder)),
  );
}
