import { resolve } from 'node:path';
import { InvalidArgumentError, Option } from 'commander';
import type { Environment } from '../platform/settings.js';

export interface Flags {
  port?: string;
  host?: string;
  dataDir?: string;
}

export const dataDirOption = () =>
  new Option('--data-dir <dir>', 'where the database, files and secrets live (default: .atelier)');

export const hostOption = () =>
  new Option('--host <address>', 'the address to listen on (default: 127.0.0.1)');

export const portOption = (description = 'the port to listen on (default: 4000)') =>
  new Option('--port <number>', description).argParser((text) => {
    if (/^\d+$/.test(text) && Number(text) <= 65535) return text;
    throw new InvalidArgumentError('Expected a whole number from 0 to 65535.');
  });

/** Flags are another way to set variables, and win over them. */
export function environmentWith({ port, host, dataDir }: Flags): Environment {
  const { env } = process;
  return {
    ...env,
    ATELIER_PORT: port ?? env.ATELIER_PORT,
    ATELIER_HOST: host ?? env.ATELIER_HOST,
    ATELIER_DATA_DIR: resolve(dataDir || env.ATELIER_DATA_DIR || '.atelier'),
  };
}

/** For what a command has to say to a person, as opposed to the log. */
export function print(text: string): void {
  process.stdout.write(`${text}\n`);
}
