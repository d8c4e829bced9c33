import { readdirSync } from 'node:fs';
import { Command } from 'commander';
import { ALL_SETTINGS, SUBGRAPHS } from '../../cli/assembly.js';
import { AtelierClient } from '../../client/client.js';
import * as client from '../../client/index.js';
import { eventNames } from '../../platform/events/events.js';
import { createPlatformTables } from '../../platform/migrations/0001-platform.js';
import { sha256 } from '../../platform/secrets.js';
import { REPOSITORY } from '../support/command.js';

async function commandsAndFlags() {
  const program = new Command('atelier');
  for (const file of readdirSync(`${REPOSITORY}cli/commands`))
    (await import(`../../cli/commands/${file}`)).register(program);
  const describe = (command, path) => [
    path,
    ...command.options.map(({ long }) => `${path} ${long}`),
    ...command.commands.flatMap((child) => describe(child, `${path} ${child.name()}`)),
  ];
  return describe(program, 'atelier');
}

/** Besides the schema, every name that a program or stored data may depend on. */
export async function surfaceOfThisBuild() {
  const named = (kind, names) => names.map((name) => `${kind} ${name}`);
  return [
    ...named('command', await commandsAndFlags()),
    ...named(
      'setting',
      ALL_SETTINGS.flatMap(({ names }) => names),
    ),
    ...named(
      'route',
      SUBGRAPHS.flatMap(({ routes = [] }) =>
        routes.flatMap(({ method, path }) => [method].flat().map((verb) => `${verb} ${path}`)),
      ),
    ),
    ...named('event', eventNames()),
    ...named(
      'task',
      SUBGRAPHS.flatMap(({ tasks = [] }) => tasks.map(({ name }) => name)),
    ),
    ...named('export', Object.keys(client)),
    ...named('method', Object.getOwnPropertyNames(AtelierClient.prototype)),
    ...named('migration', await Promise.all(MIGRATIONS.map(fingerprintOf))),
  ].sort();
}

export const MIGRATIONS = [
  createPlatformTables,
  ...SUBGRAPHS.flatMap(({ migrations }) => migrations),
];

async function fingerprintOf(Migration) {
  const migration = new Migration();
  let statements = '';
  await migration.up({ query: (text) => (statements += text) });
  return `${migration.name} ${sha256(statements)}`;
}
