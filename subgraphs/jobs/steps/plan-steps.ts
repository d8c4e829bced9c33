import type { Context, Transaction } from '../../../platform/context.js';
import { invalidInput, refuseIfAny } from '../../../platform/input.js';
import { valueAt, type Json, type JsonObject } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import type { Connector } from '../connectors/connector.js';
import { connectorNamed } from '../connectors/registry.js';
import { requirement } from '../workers/workers.js';
import { fillIn } from '../workflows/placeholders.js';
import type { StepDefinition, Workflow } from '../workflows/workflow.entity.js';
import { variableAt } from './step-input.js';
import type { Step } from './step.entity.js';

interface JobInput {
  tenantId: string;
  variables: JsonObject;
  files: Record<string, StoredFile>;
  ownKeys: string[];
}

export type PlannedStep = StepDefinition & Pick<Step, 'requires' | 'usesTenantKey'>;

/** Stands in for an earlier step's result. No input can hold it, since none may hold a NUL. */
const LATER = '\0';

/** Checks each step's input as far as it is known, and works out what a worker needs to take it. */
export async function planSteps(
  tx: Transaction,
  workflow: Workflow,
  job: JobInput,
): Promise<PlannedStep[]> {
  const listed = [
    ...workflow.models.map((name) => requirement('model', name)),
    ...workflow.customNodes.map((name) => requirement('node', name)),
  ];
  const planned: PlannedStep[] = [];
  for (const step of workflow.steps) {
    const connector = connectorNamed(tx, step.connector);
    const input = fillIn(step.input, (placeholder) =>
      placeholder[0] === 'steps' ? LATER : variableAt(job.variables, placeholder),
    );
    const { data, error } = connector.input.safeParse(input);
    refuseIfAny(
      (error?.issues ?? [])
        .filter(({ path }) => !waitsForResult(input, path))
        .map(({ path, message }) =>
          invalidInput(
            path.map(String),
            workflow.steps.length > 1 ? `${message} (step ${step.name})` : message,
          ),
        ),
    );
    if (!error) await admitInput(tx, job.tenantId, connector, data, job.files);

    const requires = [
      requirement('connector', connector.name),
      ...(connector.isLocal ? listed : []),
      ...(connector.requires?.(input) ?? []),
    ];
    planned.push({
      ...step,
      requires: [...new Set(requires)].filter((it) => !it.includes(LATER)),
      usesTenantKey: job.ownKeys.includes(connector.name),
    });
  }
  return planned;
}

function waitsForResult(input: Json, path: readonly PropertyKey[]): boolean {
  return [[], ...path.map((_, index) => path.slice(0, index + 1))].some((start) => {
    const value = valueAt(input, start);
    return (
      typeof value === 'string' &&
      (value.includes(LATER) || value.includes(encodeURIComponent(LATER)))
    );
  });
}

/** The connector's own checks. They run at submission where they can, and again before the step. */
export async function admitInput(
  ctx: Context,
  tenantId: string,
  connector: Connector,
  input: unknown,
  files: Record<string, StoredFile>,
): Promise<void> {
  connector.check?.(input, files);
  const feature = connector.feature?.(input);
  if (feature) await ctx.entitlements.requireFeature(ctx, tenantId, feature);
}
