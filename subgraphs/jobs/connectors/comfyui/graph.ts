import { z } from 'zod';
import { UserError } from '../../../../platform/errors.js';
import { digitsOf } from '../../../../platform/exact-json.js';
import { jsonObject } from '../../../../platform/input.js';
import { isRecord, valueAt, type Json, type JsonObject } from '../../../../platform/json.js';
import type { VariableType, WorkflowVariableInput } from '../../resolver-types.generated.js';
import { placeholdersIn } from '../../workflows/placeholders.js';

const node = z.looseObject({ class_type: z.string(), inputs: jsonObject });

export const apiGraph = z
  .record(z.string(), node, 'must be a ComfyUI graph in API format')
  .refine((graph) => Object.keys(graph).length > 0, 'must have a node');
export type Graph = z.output<typeof apiGraph>;

const HOW_TO_EXPORT =
  'In ComfyUI, choose Workflow > Export (API); in older versions, turn on dev mode and choose "Save (API Format)".';

/** Takes a graph, or a saved request that wraps one in `prompt`. */
export function requireApiGraph(json: Json): JsonObject {
  if (Array.isArray(valueAt(json, ['nodes']))) {
    throw new UserError(
      'INVALID_INPUT',
      `This graph is in ComfyUI's UI format, which its server cannot run. ${HOW_TO_EXPORT}`,
    );
  }
  const graph = apiGraph.safeParse(json).data ?? apiGraph.safeParse(valueAt(json, ['prompt'])).data;
  if (graph) return graph as JsonObject;
  throw new UserError(
    'INVALID_INPUT',
    `This is not a ComfyUI graph: each node needs a class_type and inputs. ${HOW_TO_EXPORT}`,
  );
}

function nodesIn(graph: unknown): z.output<typeof node>[] {
  return Object.values(isRecord(graph) ? graph : {}).flatMap(
    (value) => node.safeParse(value).data ?? [],
  );
}

export function isModelFile(value: unknown): value is string {
  return (
    typeof value === 'string' &&
    /^[^\n{]{1,255}\.(safetensors|sft|ckpt|pth?|bin|gguf|onnx)$/i.test(value)
  );
}

/** Loaders name their files in inputs such as `ckpt_name`; a prompt that ends in ".bin" is none. */
export function modelsInGraph(graph: unknown): string[] {
  const named = nodesIn(graph)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([name]) => /name|model|lora|ckpt|file$/i.test(name));
  return [...new Set(named.map(([, value]) => value).filter(isModelFile))].sort();
}

export function nodeClassesIn(graph: unknown): string[] {
  return nodesIn(graph).map((found) => found.class_type);
}

/**
 * The variables of an imported graph: the placeholders that were typed into it, each image that it
 * loads, and its seeds and prompts, which keep their values as defaults.
 */
export function withVariables(given: JsonObject): {
  graph: JsonObject;
  variables: WorkflowVariableInput[];
} {
  const graph = apiGraph.parse(structuredClone(given));
  const variables = new Map<string, WorkflowVariableInput>();
  const expose = (
    inputs: JsonObject | undefined,
    key: string,
    stem: string,
    type: VariableType,
  ) => {
    const value = inputs?.[key];
    if (!inputs || value === undefined || Array.isArray(value) || placeholdersIn(value).length > 0)
      return;
    let name = stem;
    for (let copy = 2; variables.has(name); copy++) name = `${stem}${copy}`;
    variables.set(name, {
      name,
      type,
      defaultValue: type === 'FILE' ? undefined : (digitsOf(value) ?? value),
    });
    inputs[key] = `{{${name}}}`;
  };

  for (const { class_type: kind, inputs } of Object.values(graph)) {
    for (const [key, value] of Object.entries(inputs)) {
      const type =
        kind === 'LoadImage' && key === 'image' ? 'FILE' : /seed$/.test(key) ? 'INTEGER' : 'TEXT';
      for (const [name = ''] of placeholdersIn(value)) variables.set(name, { name, type });
    }
  }
  for (const { class_type: kind, inputs } of Object.values(graph)) {
    if (kind === 'LoadImage') expose(inputs, 'image', 'image', 'FILE');
    for (const key of ['seed', 'noise_seed']) expose(inputs, key, 'seed', 'INTEGER');
    for (const [link, stem] of [
      ['positive', 'prompt'],
      ['negative', 'negativePrompt'],
    ] as const) {
      const encoder = graph[String(valueAt(inputs, [link, 0]))]?.inputs;
      for (const key of ['text', 'prompt']) expose(encoder, key, stem, 'TEXT');
    }
  }
  return { graph: graph as JsonObject, variables: [...variables.values()] };
}
