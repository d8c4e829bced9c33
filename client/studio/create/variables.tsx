import type { VariableType } from '../../operations.generated.js';
import { atelier } from '../atelier.js';
import { useQuery } from '../data.js';
import { words } from '../format.js';
import { WorkflowTypesDocument, type OfferingFragment } from '../operations.generated.js';
import { Field, Select } from '../ui/form.js';

export interface Variable {
  readonly name: string;
  readonly type?: VariableType;
  readonly description?: string | null;
  readonly isRequired?: boolean;
  readonly defaultValue?: unknown;
  readonly options?: readonly unknown[] | null;
  readonly minimum?: number | null;
  readonly maximum?: number | null;
}

const asText = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
const optionsOf = ({ type, options }: Variable) =>
  type === 'BOOLEAN' ? [true, false] : (options ?? []);

export function VariableField({ variable }: { variable: Variable }) {
  const { name, type, description, isRequired, defaultValue, minimum, maximum } = variable;
  const shared = {
    name,
    label: words(name),
    hint: description,
    required: isRequired && defaultValue == null,
  };
  const options = optionsOf(variable);
  if (options.length > 0) {
    const choices = options.map((option) => [JSON.stringify(option), asText(option)] as const);
    const unset = shared.required || defaultValue != null ? [] : [['', 'Default'] as const];
    return (
      <Select
        {...shared}
        choices={[...unset, ...choices]}
        defaultValue={JSON.stringify(defaultValue ?? undefined)}
      />
    );
  }
  if (type === 'FILE') return <Field {...shared} type="file" accept="image/*,.heic,.heif" />;
  const given =
    defaultValue == null
      ? ''
      : type === 'JSON'
        ? JSON.stringify(defaultValue)
        : asText(defaultValue);
  if (type !== 'INTEGER' && type !== 'NUMBER') return <Field {...shared} defaultValue={given} />;
  const range = { min: minimum ?? undefined, max: maximum ?? undefined };
  return (
    <Field
      {...shared}
      {...range}
      type="number"
      step={type === 'NUMBER' ? 'any' : 1}
      defaultValue={given}
    />
  );
}

async function readVariable(variable: Variable, value: FormDataEntryValue): Promise<unknown> {
  if (value instanceof File) return value.size > 0 ? (await atelier.upload(value)).id : undefined;
  if (value === '') return undefined;
  if (variable.type === 'NUMBER') return Number(value);
  // An integer stays text, which keeps all 64 bits of a seed.
  if (variable.type !== 'JSON' && optionsOf(variable).length === 0) return value;
  try {
    return JSON.parse(value);
  } catch {
    throw new Error(`${words(variable.name)} must be JSON.`);
  }
}

/** The values of a form of `VariableField`s. Files are uploaded, and become their ids. */
export async function readVariables(
  variables: readonly Variable[],
  values: FormData,
): Promise<object> {
  const read = async (variable: Variable) =>
    [variable.name, await readVariable(variable, values.get(variable.name) ?? '')] as const;
  return Object.fromEntries(await Promise.all(variables.map(read)));
}

/** A collection says which choices there are, and its workflow says of what type each is. */
export function useCollectionVariables({ workflowName, variables }: OfferingFragment): Variable[] {
  const typed = useQuery(WorkflowTypesDocument, { name: workflowName }).data?.workflow?.variables;
  return variables.map((own) => ({ ...typed?.find(({ name }) => name === own.mapping), ...own }));
}
