import type { Context } from '../../../platform/context.js';
import type { JsonObject } from '../../../platform/json.js';

export interface Workflow {
  name: string;
  label: string;
  /** In credits. */
  price: number;
  connector: string;
  /** Laid over the job's variables to make its step's input. */
  input: JsonObject;
}

const imageWorkflow = (operation: string, label: string, price: number): Workflow => ({
  name: `image-${operation}`,
  label,
  price,
  connector: 'image',
  input: { operation },
});

const BUILT_IN = [
  imageWorkflow('style', 'Style an image', 1),
  imageWorkflow('resize', 'Resize an image', 1),
  imageWorkflow('upscale', 'Upscale an image', 2),
];

export function findWorkflow(name: string): Workflow | undefined {
  return BUILT_IN.find((workflow) => workflow.name === name);
}

/** Null if the caller has no such workflow. */
export function priceOfWorkflow(_ctx: Context, name: string): Promise<number | null> {
  return Promise.resolve(findWorkflow(name)?.price ?? null);
}
