import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { owningTenant, requireScoped } from '../../../platform/database/scope.js';
import { lockName, transaction } from '../../../platform/database/transaction.js';
import { Refusal, UserError } from '../../../platform/errors.js';
import {
  givenIn,
  integerFrom,
  invalidInput,
  optionalText,
  parseInput,
  requiredText,
} from '../../../platform/input.js';
import { valueAt } from '../../../platform/json.js';
import { modelsInGraph } from '../connectors/comfyui/graph.js';
import type {
  WorkflowCreateInput,
  WorkflowType,
  WorkflowUpdateInput,
} from '../resolver-types.generated.js';
import { checkDefinition } from './definition.js';
import { stepOfTemplate, withImpliedVariables } from './templates.js';
import { Workflow } from './workflow.entity.js';
import { workflowNamed } from './workflow.loaders.js';

const names = z.array(requiredText(255)).max(100, 'must be at most 100');

const details = z.object({
  label: requiredText().optional(),
  description: optionalText().optional(),
  outputMimeType: z
    .string()
    .toLowerCase()
    .regex(/^[\w.+-]{1,60}\/[\w.+*-]{1,60}$/, 'must be a type such as image/png')
    .nullish(),
  isDisplayed: z.boolean().optional(),
  displayOrder: z.int32().optional(),
  models: names.optional(),
  customNodes: names.optional(),
  price: integerFrom(0, 1_000_000).nullish(),
});

const workflowName = z.object({
  name: z
    .string()
    .regex(
      /^[a-z\d][a-z\d_-]{0,99}$/,
      'must be lower-case letters, digits, hyphens and underscores',
    ),
});

function readDetails(ctx: Context, input: Omit<WorkflowUpdateInput, 'id'>) {
  if (input.price !== undefined && ctx.principal.kind === 'member') {
    throw new Refusal('FORBIDDEN', 'Only the operator sets prices.');
  }
  return givenIn(parseInput(details, input));
}

function stepsIn(
  type: WorkflowType,
  { steps, template }: Pick<WorkflowUpdateInput, 'steps' | 'template'>,
) {
  if (steps && template != null) throw invalidInput(['template'], 'cannot be given with steps');
  return template == null ? steps : [stepOfTemplate(type, template)];
}

/** Saves a workflow for the caller's tenant or, for the operator, for all. */
export function createWorkflow(ctx: Context, input: WorkflowCreateInput): Promise<Workflow> {
  const tenantId = owningTenant(ctx);
  const { name } = parseInput(workflowName, input);
  const type = input.type ?? 'BASIC';
  const given = readDetails(ctx, input);
  const definition = checkDefinition(
    ctx,
    {
      steps: stepsIn(type, input) ?? [],
      variables: withImpliedVariables(type, input.variables ?? []),
    },
    { isPublished: tenantId === null },
  );

  return transaction(ctx, async (tx) => {
    await lockName(tx, `workflow ${tenantId} ${name}`);
    if (await workflowNamed(tx, tenantId, name)) {
      throw new UserError('NAME_TAKEN', `There is already a workflow named ${name}.`, {
        field: ['input', 'name'],
      });
    }
    return insertRow(tx, Workflow, {
      tenantId,
      name,
      type,
      label: name,
      description: '',
      outputMimeType: null,
      isDisplayed: true,
      displayOrder: 0,
      models: [],
      customNodes: [],
      price: null,
      version: 1,
      archivedAt: null,
      ...given,
      ...definition,
    });
  });
}

export function updateWorkflow(ctx: Context, input: WorkflowUpdateInput): Promise<Workflow> {
  const given = readDetails(ctx, input);
  return transaction(ctx, async (tx) => {
    const workflow = await requireScoped(tx, Workflow, input.id, { lock: true });
    const { type, tenantId, version } = workflow;
    if (workflow.archivedAt)
      throw new UserError('WORKFLOW_ARCHIVED', 'An archived workflow cannot be changed.');
    const definition = checkDefinition(
      tx,
      {
        steps: stepsIn(type, input) ?? workflow.steps,
        variables: withImpliedVariables<{ name: string }>(
          type,
          input.variables ?? workflow.variables,
        ),
      },
      { isPublished: tenantId === null },
    );
    return updateRow(tx, Workflow, workflow, { ...given, ...definition, version: version + 1 });
  });
}

export function archiveWorkflow(ctx: Context, id: string): Promise<Workflow> {
  return transaction(ctx, async (tx) => {
    const workflow = await requireScoped(tx, Workflow, id, { lock: true });
    return updateRow(tx, Workflow, workflow, { archivedAt: workflow.archivedAt ?? tx.clock.now() });
  });
}

/** The model files that a workflow needs: those listed, and those that its steps name outright. */
export function modelsOf({ models, steps }: Pick<Workflow, 'models' | 'steps'>): string[] {
  const named = steps.flatMap(({ connector, input }) =>
    connector === 'comfyui' ? modelsInGraph(valueAt(input, ['graph'])) : [],
  );
  return [...new Set([...models, ...named])].sort();
}
