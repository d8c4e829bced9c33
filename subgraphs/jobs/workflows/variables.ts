import { digitsOf, exactInteger, stringifyExactJson } from '../../../platform/exact-json.js';
import { invalidInput, refuseIfAny } from '../../../platform/input.js';
import { canonicalJson, valueAt, type Json, type JsonObject } from '../../../platform/json.js';
import type { VariableType } from '../resolver-types.generated.js';

export interface Variable {
  name: string;
  type: VariableType;
  isRequired: boolean;
  description?: string | null;
  defaultValue?: Json;
  options?: Json[] | null;
  minimum?: number | null;
  maximum?: number | null;
}

const EXPECTED: Record<VariableType, string> = {
  TEXT: 'text',
  INTEGER: 'a whole number of up to 64 bits; send a large one as a string',
  NUMBER: 'a number',
  BOOLEAN: 'true or false',
  JSON: 'JSON',
  FILE: 'the id of an image, an output or a file',
};

/** A large integer becomes its digits, which no client's JSON parser rounds. */
function asInteger(value: Json): Json | undefined {
  const digits = Number.isSafeInteger(value) ? JSON.stringify(value) : (digitsOf(value) ?? value);
  if (typeof digits !== 'string' || !/^-?\d{1,20}$/.test(digits)) return undefined;
  const integer = BigInt(digits);
  if (integer < -(2n ** 63n) || integer >= 2n ** 64n) return undefined;
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : String(integer);
}

function asType(type: VariableType, value: Json): Json | undefined {
  if (type === 'JSON') return value;
  if (type === 'INTEGER') return asInteger(value);
  const expected = { TEXT: 'string', FILE: 'string', NUMBER: 'number', BOOLEAN: 'boolean' }[type];
  return typeof value === expected ? value : undefined;
}

/** The value in its one spelling, or what is wrong with it. */
export function readValue(variable: Variable, given: Json): { value: Json; problem?: string } {
  const { type, options, minimum, maximum } = variable;
  const value = asType(type, given);
  if (value === undefined) return { value: null, problem: `must be ${EXPECTED[type]}` };
  if (
    options &&
    !options.some((option) => canonicalJson(asType(type, option)) === canonicalJson(value))
  ) {
    return { value, problem: `must be one of ${options.map(stringifyExactJson).join(', ')}` };
  }
  if (type !== 'INTEGER' && type !== 'NUMBER') return { value };
  if (Number(value) < (minimum ?? -Infinity))
    return { value, problem: `must be at least ${minimum}` };
  if (Number(value) > (maximum ?? Infinity))
    return { value, problem: `must be at most ${maximum}` };
  return { value };
}

/** Gives a value for every variable, or names each one that is missing, mistyped or unknown. */
export function checkVariables(variables: readonly Variable[], given: JsonObject): JsonObject {
  const problems = Object.keys(given)
    .filter((name) => !variables.some((variable) => variable.name === name))
    .map((name) => invalidInput(['variables', name], 'is not a variable of this workflow'));

  const values = variables.map((variable): [string, Json] => {
    const { name, defaultValue, isRequired } = variable;
    const chosen = (valueAt(given, [name]) ?? defaultValue ?? null) as Json;
    const { value, problem } =
      chosen === null
        ? { value: null, problem: isRequired && 'is required' }
        : readValue(variable, chosen);
    if (problem) problems.push(invalidInput(['variables', name], problem));
    return [name, value];
  });
  refuseIfAny(problems);
  return Object.fromEntries(values);
}

/** Checked values as placeholders see them: large integers as numbers, and files by their names. */
export function placeholderValues(variables: readonly Variable[], values: JsonObject): JsonObject {
  return Object.fromEntries(
    variables.map(({ name, type }) => {
      const value = values[name] ?? null;
      if (value !== null && type === 'FILE') return [name, { $file: name }];
      return [name, type === 'INTEGER' && typeof value === 'string' ? exactInteger(value) : value];
    }),
  );
}
