import { useId, useState, type ComponentProps, type ReactNode } from 'react';
import { words } from '../format.js';
import { useWork, type Work } from './action.js';
import { Problem } from './states.js';

export interface FormProps extends Work<[text: (name: string) => string, values: FormData]> {
  submit: string;
  children?: ReactNode;
}

export function Form({ submit, run, done, children }: FormProps) {
  const [error, setError] = useState<Error>();
  const { isBusy, start } = useWork({ run, done }, setError);

  function send(form: HTMLFormElement): void {
    const values = new FormData(form);
    setError(undefined);
    start((name) => (values.get(name) as string | null) ?? '', values);
  }
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        send(event.currentTarget);
      }}
    >
      {children}
      {error && <Problem error={error} />}
      <button className="primary" aria-busy={isBusy}>
        {submit}
      </button>
    </form>
  );
}

interface Labelled {
  label: string;
  hint?: string | null;
}

function Control({ label, hint, children }: Labelled & { children: (ties: object) => ReactNode }) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({ id, 'aria-describedby': hint ? `${id}-hint` : undefined })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function Field({ label, hint, ...input }: Labelled & ComponentProps<'input'>) {
  return <Control {...{ label, hint }}>{(ties) => <input {...ties} {...input} />}</Control>;
}

export type Choices = readonly (readonly [value: string, label: string])[];

export const choicesOf = (values: readonly string[]): Choices =>
  values.map((value) => [value, words(value)]);

export function Select({
  label,
  hint,
  choices,
  ...select
}: Labelled & { choices: Choices } & ComponentProps<'select'>) {
  return (
    <Control {...{ label, hint }}>
      {(ties) => (
        <select {...ties} {...select}>
          {choices.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Control>
  );
}
