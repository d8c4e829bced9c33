import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { operatorKey } from '../../platform/access/operator-key.js';
import { platformSettings } from '../../platform/config.js';
import { OperatorError } from '../../platform/errors.js';
import { Secrets } from '../../platform/secrets.js';
import type { Environment } from '../../platform/settings.js';
import { masterSecret } from '../data-directory.js';
import { dataDirOption, environmentWith, print, type Flags } from '../options.js';

async function readOperatorKey(environment: Environment): Promise<string> {
  const settings = platformSettings({ environment });
  if (settings.ATELIER_OPERATOR_KEY) return settings.ATELIER_OPERATOR_KEY;
  // Generating a secret in the wrong folder would print a key that opens nothing.
  if (!settings.ATELIER_SECRET && !existsSync(join(settings.ATELIER_DATA_DIR, 'secret'))) {
    throw new OperatorError(
      `Atelier has not run in ${settings.ATELIER_DATA_DIR}. Start it first, or name its folder with --data-dir.`,
    );
  }
  return operatorKey({ environment, secrets: new Secrets(await masterSecret(environment)) });
}

export function register(program: Command): void {
  program
    .command('operator-key')
    .description("print the operator's key")
    .addOption(dataDirOption())
    .action(async (flags: Flags) => print(await readOperatorKey(environmentWith(flags))));
}
