// Installs and builds what is missing or stale. It needs nothing but Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { built, installed, root } from './fingerprint.js';

function run(message, command, ...args) {
  console.error(message);
  // Standard output belongs to the command that the user asked for.
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (error) console.error(`Cannot run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

if (installed.isStale()) {
  const flags = ['--include=dev', '--no-audit', '--no-fund', '--ignore-scripts'];
  const command = existsSync(join(root, 'node_modules')) ? ['install', '--no-save'] : ['ci'];
  run('Installing dependencies…', 'npm', ...command, ...flags);
  installed.save();
}
if (built.isStale()) run('Building…', process.execPath, 'scripts/build.js');
