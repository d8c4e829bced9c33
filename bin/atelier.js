#!/usr/bin/env node
import { existsSync } from 'node:fs';

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Atelier needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// A checkout builds itself; an installed package comes built, without scripts/.
const ready = new URL('../scripts/ready.js', import.meta.url);
if (existsSync(ready) && !process.send) await import(ready);

process.setSourceMapsEnabled(true);
await import('../dist/cli/main.js');
