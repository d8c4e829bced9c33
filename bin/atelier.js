#!/usr/bin/env node
import { existsSync } from 'node:fs';
import module from 'node:module';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Atelier needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// A checkout builds itself; an installed package comes built, without scripts/.
const ready = new URL('../scripts/ready.js', import.meta.url);
if (existsSync(ready) && !process.send) await import(ready);

// From Node 22 on, this makes every start but the first faster.
module.enableCompileCache?.();
await import('../dist/cli/main.js');
