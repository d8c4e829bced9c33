import { createReadStream, createWriteStream } from 'node:fs';
import { access, constants, mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { z } from 'zod';
import { stringifyExactJson } from '../../../../platform/exact-json.js';
import { valueAt, type Json } from '../../../../platform/json.js';
import { defineSettings, setting } from '../../../../platform/settings.js';
import { extensionOf, mimeTypeOf } from '../../../../platform/storage/media-types.js';
import { requirement } from '../../workers/workers.js';
import {
  isFileReference,
  type Answer,
  type Connector,
  type ConnectorSource,
  type StepRun,
} from '../connector.js';
import { outOfMemory, StepFailure } from '../failures.js';
import { concurrencySetting, timeoutSetting } from '../hosted.js';
import { runProgram } from './run-program.js';

const EXPECTED =
  'expected JSON such as {"upscale": ["/usr/bin/python3", "/opt/upscale.py"]}, with absolute programs';

const commands = z.string().transform((text, { issues }) => {
  try {
    return z
      .record(z.string(), z.tuple([z.string().startsWith('/')], z.string()))
      .parse(JSON.parse(text));
  } catch {
    issues.push({ code: 'custom', input: text, message: EXPECTED });
    return z.NEVER;
  }
});

export const commandSettings = defineSettings({
  ATELIER_COMMANDS: commands.default({}),
  ATELIER_COMMAND_ENV: setting.list(z.string()).default([]),
  ATELIER_COMMAND_TIMEOUT_SECONDS: timeoutSetting(3600),
  ATELIER_COMMAND_CONCURRENCY: concurrencySetting(2),
});

const commandInput = z.strictObject({
  command: z.string(),
  args: z.array(z.custom<Json>()).max(200).default([]),
  /** Sent as JSON. */
  stdin: z.custom<Json>().optional(),
});

const MAX_OUTPUT_FILES = 100;
const TAIL_LINES = 50;

export function commandConnector(
  source: ConnectorSource,
): Connector<z.output<typeof commandInput>> {
  const settings = commandSettings(source);
  const programs = new Map(Object.entries(settings.ATELIER_COMMANDS));
  // Atelier's own secrets stay out of a program's environment.
  const passed = (names: string[]) =>
    Object.fromEntries(names.map((name) => [name, source.environment[name]]));
  const chosen = passed(settings.ATELIER_COMMAND_ENV);

  return {
    name: 'command',
    description: "Runs a program that the operator's settings name.",
    capabilities: ['image', 'video', 'text', 'progress', 'logs', 'cancel'],
    price: 1,
    isLocal: true,
    isOperatorsOnly: true,
    isConfigured: programs.size > 0,
    concurrency: settings.ATELIER_COMMAND_CONCURRENCY,
    timeoutSeconds: settings.ATELIER_COMMAND_TIMEOUT_SECONDS,
    input: commandInput,

    requires: (input) => [requirement('command', String(valueAt(input, ['command'])))],

    // A program that is missing is still offered, so that its jobs fail at once with the reason.
    async health() {
      const checks = [...programs].map(([name, [file]]) =>
        access(file, constants.X_OK).then(
          () => name,
          () => `${name} (cannot be run)`,
        ),
      );
      return {
        isHealthy: true,
        detail: `Commands: ${(await Promise.all(checks)).join(', ')}.`,
        provides: [...programs.keys()].map((name) => requirement('command', name)),
      };
    },

    async run(step, input) {
      const program = programs.get(input.command);
      if (!program)
        throw new StepFailure(
          'CONFIGURATION',
          'COMMAND_UNKNOWN',
          'This worker has no such command.',
        );
      for (const [name, value] of Object.entries(chosen))
        if (/key|token|secret|password/i.test(name)) step.hide(value ?? '');

      const folder = await mkdtemp(join(tmpdir(), 'atelier-command-'));
      try {
        const outputs = join(folder, 'output');
        await mkdir(outputs);
        const args = await Promise.all(
          input.args.map((value, index) => asArgument(step, value, join(folder, `input-${index}`))),
        );
        const answered = step.sent(input);
        const tail: string[] = [];
        const exitCode = await runProgram({
          argv: [...program, ...args],
          folder,
          env: {
            ...passed(['PATH', 'HOME', 'LANG']),
            ...chosen,
            PYTHONUNBUFFERED: '1',
            ATELIER_OUTPUT_DIR: outputs,
          },
          stdin: input.stdin === undefined ? '' : stringifyExactJson(input.stdin),
          signal: step.signal,
          onLine(line) {
            if (tail.push(line) > TAIL_LINES) tail.shift();
            step.log(line);
          },
        });
        step.exited(exitCode);
        answered({ exitCode, lastLines: tail });
        if (exitCode !== 0) throw failureOfExit(exitCode, tail);
        return await keepOutputs(step, outputs);
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  };
}

/** A file becomes the path of a copy. */
async function asArgument(step: StepRun, value: Json, stem: string): Promise<string> {
  if (!isFileReference(value)) return typeof value === 'string' ? value : stringifyExactJson(value);
  const { mimeType, content } = await step.open(value);
  const path = `${stem}.${extensionOf(mimeType)}`;
  await pipeline(content, createWriteStream(path));
  return path;
}

/** From sysexits.h: the program says that trying again may work. */
const TEMPORARY_FAILURE = 75;

function failureOfExit(code: number, tail: string[]): StepFailure {
  if (code === 126 || code === 127)
    return new StepFailure(
      'CONFIGURATION',
      'COMMAND_NOT_STARTED',
      'The program could not be started.',
    );
  if (tail.some((line) => /out ?of ?memory|MemoryError/i.test(line))) return outOfMemory();
  const mayPass = code === TEMPORARY_FAILURE || code > 128;
  return new StepFailure(
    mayPass ? 'SERVICE' : 'CONFIGURATION',
    'COMMAND_FAILED',
    `The program ended with exit code ${code}.`,
  );
}

async function keepOutputs(step: StepRun, folder: string): Promise<Answer> {
  const names = (await readdir(folder, { withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ name }) => name)
    .sort();
  if (names.length === 0 || names.length > MAX_OUTPUT_FILES) {
    throw new StepFailure(
      'CONFIGURATION',
      names.length ? 'RESULT_TOO_LARGE' : 'EMPTY_RESULT',
      `The program wrote ${names.length} files, not 1 to ${MAX_OUTPUT_FILES}.`,
    );
  }
  for (const name of names) await step.save(createReadStream(join(folder, name)), mimeTypeOf(name));
  const textFile = names.find((name) => mimeTypeOf(name) === 'text/plain');
  return {
    text:
      textFile &&
      (await buffer(createReadStream(join(folder, textFile), { end: 400_000 }))).toString(),
  };
}
