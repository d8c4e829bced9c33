import { valueAt, type Json, type JsonObject } from '../../../platform/json.js';
import type { StoredFile } from '../../../platform/storage/storage.js';
import { StepFailure } from '../connectors/failures.js';
import type { Job } from '../jobs/job.entity.js';
import { fillIn, type Placeholder } from '../workflows/placeholders.js';
import type { Step } from './step.entity.js';

type Earlier = Pick<Step, 'name' | 'result'>[];

/** The files that a step may read, by the names that placeholders give them. */
export function filesFor(job: Pick<Job, 'files'>, earlier: Earlier): Record<string, StoredFile> {
  const made = earlier.flatMap(({ name, result }) =>
    (result?.files ?? []).map((file, index) => [`steps.${name}.${index}`, file] as const),
  );
  return { ...job.files, ...Object.fromEntries(made) };
}

export function variableAt(variables: JsonObject, placeholder: Placeholder): Json {
  return (valueAt(variables, placeholder) ?? null) as Json;
}

/** A step's template, filled from the job's variables and the results of the steps before it. */
export function inputFor(job: Job, step: Step, earlier: Earlier): Json {
  return fillIn(step.input, (placeholder) => {
    const [root, name, part, ...path] = placeholder;
    if (root !== 'steps') return variableAt(job.variables, placeholder);

    const result = earlier.find((other) => other.name === name)?.result;
    const index = Number(path[0] ?? 0);
    const value =
      part === 'file' || part === 'files'
        ? result?.files[index] && { $file: `steps.${name}.${index}` }
        : valueAt(result, placeholder.slice(2));
    if (value != null) return value as Json;
    throw new StepFailure(
      'CONFIGURATION',
      'RESULT_MISSING',
      `An earlier step gave no {{${placeholder.join('.')}}}.`,
    );
  });
}
