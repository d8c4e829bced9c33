import { z } from 'zod';
import type { Context } from '../../../platform/context.js';
import type { UserError } from '../../../platform/errors.js';
import {
  integerFrom,
  invalidInput,
  optionalText,
  parseInput,
  refuseIfAny,
} from '../../../platform/input.js';
import { valueAt, type Json } from '../../../platform/json.js';
import { connectorNamed, connectorsOf } from '../connectors/registry.js';
import { placeholdersIn } from './placeholders.js';
import { readValue, type Variable } from './variables.js';
import type { StepDefinition, Workflow } from './workflow.entity.js';

const identifier = z
  .string()
  .regex(
    /^(?!__proto__$|steps$)[A-Za-z_]\w{0,63}$/,
    'must be letters, digits and underscores, and not "steps"',
  );
const json = z.custom<Json>((value) => value !== undefined, 'is required');

const variableInput = z
  .object({
    name: identifier,
    type: z.enum(['TEXT', 'INTEGER', 'NUMBER', 'BOOLEAN', 'JSON', 'FILE']).nullish(),
    description: optionalText().nullish(),
    isRequired: z.boolean().nullish(),
    defaultValue: json.optional(),
    options: z.array(json).min(1, 'must not be empty').max(500).nullish(),
    minimum: z.number().nullish(),
    maximum: z.number().nullish(),
  })
  .transform((given): Variable => ({
    ...given,
    type: given.type ?? 'TEXT',
    isRequired: given.isRequired ?? given.defaultValue == null,
  }));

const stepInput = z.object({
  name: identifier,
  connector: z.string(),
  input: json,
  needs: z.array(z.string()).nullish(),
  isOutput: z.boolean().nullish(),
  timeoutSeconds: integerFrom(1, 86_400).nullish(),
});

const definitionInput = z.object({
  variables: z.array(variableInput).max(100, 'must be at most 100'),
  steps: z.array(stepInput).min(1, 'must not be empty').max(50, 'must be at most 50'),
});

type Draft = z.output<typeof definitionInput>;
type Definition = Pick<Workflow, 'variables' | 'steps' | 'needsProviderKeys'>;

/** Refuses what could never run: cycles, and unknown connectors, variables and steps. */
export function checkDefinition(
  ctx: Context,
  given: { variables: unknown; steps: unknown },
  { isPublished }: { isPublished: boolean },
): Definition {
  const draft = parseInput(definitionInput, given);
  refuseIfAny([
    ...repeatedNames(draft),
    ...badValues(draft.variables),
    ...draft.steps.flatMap((step, index) =>
      problemsOf(ctx, step, draft, isPublished).map(([field, problem]) =>
        invalidInput(['steps', String(index), field], problem),
      ),
    ),
  ]);

  const linked = draft.steps.map((step) => {
    const named = placeholdersIn(step.input).flatMap(
      ([root, name]) => (root === 'steps' && name) || [],
    );
    return { ...step, needs: [...new Set([...(step.needs ?? []), ...named])] };
  });
  const hasChosenOutputs = linked.some(({ isOutput }) => isOutput);
  const steps = linked.map((step) => ({
    ...step,
    timeoutSeconds: step.timeoutSeconds ?? null,
    isOutput: hasChosenOutputs
      ? step.isOutput === true
      : !linked.some(({ needs }) => needs.includes(step.name)),
  }));
  const needsProviderKeys = steps.some(
    ({ connector }) => connectorNamed(ctx, connector).needsProviderKey,
  );
  return { variables: draft.variables, steps: inRunningOrder(steps), needsProviderKeys };
}

function repeatedNames(draft: Draft): UserError[] {
  return (['variables', 'steps'] as const).flatMap((list) =>
    draft[list].flatMap(({ name }, index, all) =>
      all.findIndex((other) => other.name === name) < index
        ? invalidInput([list, String(index), 'name'], `"${name}" is used twice`)
        : [],
    ),
  );
}

function badValues(variables: Variable[]): UserError[] {
  return variables.flatMap((variable, index) =>
    [variable.defaultValue, ...(variable.options ?? [])].flatMap((value) => {
      const problem = value == null ? undefined : readValue(variable, value).problem;
      return problem
        ? invalidInput(['variables', String(index)], `its default and options ${problem}`)
        : [];
    }),
  );
}

function problemsOf(
  ctx: Context,
  step: Draft['steps'][number],
  draft: Draft,
  isPublished: boolean,
): [field: string, problem: string][] {
  const problems: [string, string][] = [];
  const isStep = (name?: string) => draft.steps.some((other) => other.name === name);
  const connector = connectorsOf(ctx).find(({ name }) => name === step.connector);
  if (!connector) {
    const names = connectorsOf(ctx)
      .map(({ name }) => name)
      .join(', ');
    problems.push(['connector', `"${step.connector}" is not one of ${names}`]);
  } else if (connector.isOperatorsOnly && !isPublished) {
    problems.push(['connector', `only the operator's workflows may use ${connector.name}`]);
  }
  if (
    step.connector === 'command' &&
    !z
      .string()
      .regex(/^[\w.-]+$/)
      .safeParse(valueAt(step.input, ['command'])).success
  ) {
    problems.push(['input', 'must name its command outright, so that no job can choose it']);
  }
  for (const name of step.needs ?? [])
    if (!isStep(name)) problems.push(['needs', `there is no step "${name}"`]);
  for (const placeholder of placeholdersIn(step.input)) {
    const [root, name, ...path] = placeholder;
    const isKnown =
      root === 'steps'
        ? isStep(name) && /^(text|file|files\.\d+|data(\..+)?)$/.test(path.join('.'))
        : draft.variables.some(
            (variable) =>
              variable.name === root && (name === undefined || variable.type === 'JSON'),
          );
    if (!isKnown)
      problems.push([
        'input',
        `{{${placeholder.join('.')}}} names no variable and no step's result`,
      ]);
  }
  return problems;
}

function inRunningOrder(steps: StepDefinition[]): StepDefinition[] {
  const ordered = new Map<string, StepDefinition>();
  while (ordered.size < steps.length) {
    const left = steps.filter(({ name }) => !ordered.has(name));
    const next = left.find(({ needs }) => needs.every((name) => ordered.has(name)));
    if (!next)
      throw invalidInput(
        ['steps'],
        `these wait on a cycle: ${left.map(({ name }) => name).join(', ')}`,
      );
    ordered.set(next.name, next);
  }
  return [...ordered.values()];
}
