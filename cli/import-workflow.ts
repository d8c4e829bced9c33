import { basename, extname } from 'node:path';
import { errorMessage, OperatorError } from '../platform/errors.js';
import { parseExactJson } from '../platform/exact-json.js';
import { assertStorableText } from '../platform/input.js';
import type { Json, JsonObject } from '../platform/json.js';
import {
  modelsInGraph,
  requireApiGraph,
  withVariables,
} from '../subgraphs/jobs/connectors/comfyui/graph.js';
import { workflowNamed } from '../subgraphs/jobs/workflows/workflow.loaders.js';
import { createWorkflow, updateWorkflow } from '../subgraphs/jobs/workflows/workflows.js';
import { withAtelier } from './assembly.js';
import { environmentWith, print, type Flags } from './options.js';
import { readTextFile } from './read-text-file.js';

export interface ImportFlags extends Flags {
  name?: string;
  price?: string;
  dryRun: boolean;
}

async function readGraph(path: string): Promise<JsonObject> {
  const text = await readTextFile(path);
  let json: Json;
  try {
    json = parseExactJson(text);
  } catch (error) {
    throw new OperatorError(`${path} is not JSON. ${errorMessage(error)}`);
  }
  assertStorableText(json);
  return requireApiGraph(json);
}

/** Importing under a name that exists saves a new version of that workflow. */
export async function importWorkflow(path: string, flags: ImportFlags): Promise<void> {
  const { graph: template, variables } = withVariables(await readGraph(path));
  const name =
    flags.name ??
    basename(path, extname(path))
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '');
  const given = {
    template,
    variables,
    price: flags.price === undefined ? undefined : Number(flags.price),
  };

  if (!flags.dryRun) {
    const { version } = await withAtelier(environmentWith(flags), async (ctx) => {
      const existing = await workflowNamed(ctx, null, name);
      return existing
        ? updateWorkflow(ctx, { id: existing.id, ...given })
        : createWorkflow(ctx, { name, type: 'COMFY_WORKFLOW', ...given });
    });
    print(`Published ${name}, version ${version}.`);
  }
  const list = (items: string[]) => items.map((item) => `\n  ${item}`).join('') || ' none';
  print(`Models:${list(modelsInGraph(template))}`);
  print(
    `Variables:${list(variables.map((variable) => `${variable.name} (${variable.type?.toLowerCase()})`))}`,
  );
}
