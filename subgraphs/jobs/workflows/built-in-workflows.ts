import { IsNull } from 'typeorm';
import type { Transaction } from '../../../platform/context.js';
import { FILTERS } from '../connectors/image/filters.js';
import type { WorkflowCreateInput, WorkflowVariableInput } from '../resolver-types.generated.js';
import { Workflow } from './workflow.entity.js';
import { createWorkflow } from './workflows.js';

function imageWorkflow(
  operation: string,
  label: string,
  price: number,
  variables: WorkflowVariableInput[],
): WorkflowCreateInput {
  const all = [{ name: 'image', type: 'FILE' } as const, ...variables];
  const input = { operation, ...Object.fromEntries(all.map(({ name }) => [name, `{{${name}}}`])) };
  return {
    name: `image-${operation}`,
    label,
    price,
    type: 'DIRECT_JOB',
    outputMimeType: 'image/*',
    variables: all,
    template: { connector: 'image', input },
  };
}

const BUILT_IN = [
  imageWorkflow('style', 'Style an image', 1, [{ name: 'filter', options: Object.keys(FILTERS) }]),
  imageWorkflow('resize', 'Resize an image', 1, [
    { name: 'width', type: 'INTEGER', isRequired: false },
    { name: 'height', type: 'INTEGER', isRequired: false },
  ]),
  imageWorkflow('upscale', 'Upscale an image', 2, [
    { name: 'factor', type: 'INTEGER', defaultValue: 2, minimum: 2, maximum: 4 },
  ]),
];

/** Adds those that have never existed, and leaves alone any that the operator has changed or archived. */
export async function seedBuiltInWorkflows(tx: Transaction): Promise<void> {
  for (const workflow of BUILT_IN) {
    if (!(await tx.db.existsBy(Workflow, { tenantId: IsNull(), name: workflow.name })))
      await createWorkflow(tx, workflow);
  }
}
