import type { Context } from '../../../platform/context.js';
import { UserError } from '../../../platform/errors.js';
import { stringifyExactJson } from '../../../platform/exact-json.js';
import { invalidInput, refuseIfAny } from '../../../platform/input.js';
import { canonicalJson, valueAt, type Json, type JsonObject } from '../../../platform/json.js';
import { readValue, workflowNamed } from '../../jobs/contract.js';
import type { Collection } from './collection.entity.js';

/** The workflow's variable that gets the output being developed. */
export const SOURCE_VARIABLE = 'source';

type Recipe = Pick<Collection, 'tenantId' | 'workflow' | 'variables' | 'parameters' | 'inputType'>;

/** Says how a collection, or a style, fails to fit its workflow. */
export async function misfitsOf(
  ctx: Context,
  recipe: Recipe,
  inputVariable = SOURCE_VARIABLE,
): Promise<string[]> {
  const workflow = await workflowNamed(ctx, recipe.tenantId, recipe.workflow);
  if (!workflow) return [`There is no workflow named ${recipe.workflow}.`];

  const filled: { name: string; values: Json[] }[] = [
    ...recipe.variables.map(({ mapping, options, defaultValue }) => ({
      name: mapping,
      values: [...options, defaultValue],
    })),
    ...Object.entries(recipe.parameters).map(([name, value]) => ({ name, values: [value] })),
  ];
  const misfits: string[] = [];
  if (recipe.inputType) {
    const type = recipe.inputType === 'TEXT' ? 'TEXT' : 'FILE';
    if (workflow.variables.some((it) => it.name === inputVariable && it.type === type))
      filled.push({ name: inputVariable, values: [] });
    else misfits.push(`The workflow needs a ${type} variable named ${inputVariable}.`);
  }
  for (const [index, { name, values }] of filled.entries()) {
    const variable = workflow.variables.find((it) => it.name === name);
    const problem =
      variable &&
      values.map((value) => value !== null && readValue(variable, value).problem).find(Boolean);
    if (!variable) misfits.push(`The workflow has no variable ${name}.`);
    else if (problem) misfits.push(`The workflow's variable ${name} ${problem}.`);
    else if (filled.findIndex((it) => it.name === name) < index)
      misfits.push(`The workflow's variable ${name} is filled twice.`);
  }
  const unfilled = workflow.variables.filter(
    ({ name, isRequired, defaultValue }) =>
      isRequired && defaultValue == null && !filled.some((it) => it.name === name),
  );
  return [
    ...misfits,
    ...unfilled.map(({ name }) => `Nothing fills the workflow's variable ${name}.`),
  ];
}

export async function requireIntact(ctx: Context, collection: Collection): Promise<void> {
  refuseIfAny(
    (await misfitsOf(ctx, collection)).map(
      (misfit) => new UserError('COLLECTION_CORRUPTED', misfit),
    ),
  );
}

/** Checks a client's choices. Gives them as traits, and as the values of the workflow's variables. */
export function choose(
  { variables, parameters }: Collection,
  given: JsonObject,
  field = 'variables',
) {
  const problems = Object.keys(given)
    .filter((name) => !variables.some((variable) => variable.name === name))
    .map((name) => invalidInput([field, name], 'is not a variable of this collection'));

  const chosen = variables.map(({ name, mapping, kind, options, defaultValue }) => {
    const value = (valueAt(given, [name]) ?? defaultValue) as Json;
    if (
      kind === 'SELECTABLE' &&
      !options.some((option) => canonicalJson(option) === canonicalJson(value))
    ) {
      problems.push(
        invalidInput([field, name], `must be one of ${options.map(stringifyExactJson).join(', ')}`),
      );
    }
    return { name, mapping, value };
  });
  refuseIfAny(problems);
  return {
    traits: chosen.map(({ name, value }) => ({ name, value })),
    variables: {
      ...parameters,
      ...Object.fromEntries(chosen.map(({ mapping, value }) => [mapping, value])),
    },
  };
}
