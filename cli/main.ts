import { readdirSync, readFileSync } from 'node:fs';
import { Command } from 'commander';
import { OperatorError, UserError } from '../platform/errors.js';
import { packagePath } from '../platform/package-root.js';

const manifest = readFileSync(packagePath('package.json'), 'utf8');
const { version, description } = JSON.parse(manifest) as { version: string; description: string };
const program = new Command('atelier').description(description).version(version);

// Each file in commands/ adds its own, and imports the server only once its action runs.
const folder = new URL('commands/', import.meta.url);
for (const file of readdirSync(folder).filter((name) => name.endsWith('.js'))) {
  const command = (await import(new URL(file, folder).href)) as { register(to: Command): void };
  command.register(program);
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof OperatorError || error instanceof UserError)) throw error;
  process.stderr.write(`${error.message}\n`, () => process.exit(1));
}
