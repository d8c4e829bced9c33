import { z } from 'zod';
import { OperatorError } from './errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** A group of environment variables. Calling it gives their checked values. */
export interface Settings<Values = unknown> {
  (source: { environment: Environment }): Values;
  readonly names: readonly string[];
}

export function defineSettings<Shape extends z.ZodRawShape>(
  shape: Shape,
): Settings<z.output<z.ZodObject<Shape>>> {
  const schema = z.object(shape);
  const names = Object.keys(shape);
  const parsed = new WeakMap<Environment, z.output<typeof schema>>();

  const read = ({ environment }: { environment: Environment }) => {
    const known = parsed.get(environment);
    if (known) return known;
    // An empty variable counts as unset, which is what compose files and CI systems mean by it.
    const given = names.map((name) => [name, environment[name]?.trim() || undefined]);
    const result = schema.safeParse(Object.fromEntries(given));
    if (!result.success) {
      // The value stays out of the message: it may be a secret.
      const problems = result.error.issues.map(({ path, message }) => {
        return `${String(path[0])} is not valid: ${message}.`;
      });
      throw new OperatorError(problems.join('\n'));
    }
    parsed.set(environment, result.data);
    return result.data;
  };
  return Object.assign(read, { names });
}

/** The kinds of value that a variable holds. */
export const setting = {
  integer(min: number, max: number) {
    const error = `expected a whole number from ${min} to ${max}`;
    return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
  },
  switch: () => z.stringbool({ error: 'expected on or off' }),
  oneOf<const Choices extends readonly [string, ...string[]]>(...choices: Choices) {
    const error = `expected one of ${choices.join(', ')}`;
    return z.string().toLowerCase().pipe(z.enum(choices, { error }));
  },
  /** Without its trailing slash, so that a path can be appended. */
  httpUrl: () =>
    z
      .url({ protocol: /^https?$/, error: 'expected an http:// or https:// URL' })
      .transform((url) => url.replace(/\/+$/, '')),
  secret: () => z.string().min(32, 'expected at least 32 characters'),
  list: <Item extends z.ZodType<unknown, string>>(item: Item) =>
    z
      .string()
      .transform((text) => text.split(/[\s,]+/).filter(Boolean))
      .pipe(z.array(item)),
};

/** Makes something once for each set of settings, such as a provider's client. */
export function perEnvironment<Source extends { environment: Environment }, Value>(
  make: (source: Source) => Value,
): (source: Source) => Value {
  const made = new WeakMap<Environment, Value>();
  return (source) => {
    if (!made.has(source.environment)) made.set(source.environment, make(source));
    return made.get(source.environment) as Value;
  };
}
