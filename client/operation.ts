import { IDEMPOTENT_INPUTS } from './operations.generated.js';

/**
 * An operation's text, with its types. GraphQL Code Generator's `TypedDocumentString` fits, and so
 * does a plain string, whose result is then unknown.
 */
export interface Operation<Data = unknown, Variables = Record<string, unknown>> {
  readonly __apiType?: (variables: Variables) => Data;
  toString(): string;
}

/** The variables may be left out when none is required. */
export type VariablesArgument<Variables> =
  Record<string, never> extends Variables
    ? [variables?: NoInfer<Variables>]
    : [variables: NoInfer<Variables>];

/** Keys need only differ among one user's calls, so React Native's lack of `crypto` is no bar. */
function newKey(): string {
  return [Date.now(), Math.random(), Math.random()].map((part) => part.toString(36)).join('');
}

/** Gives a key to each input variable that takes one and has none. Null if none takes one. */
export function withIdempotencyKeys(mutation: string, variables: object = {}): object | null {
  const keyed: Record<string, unknown> = { ...variables };
  let takesKey = false;
  for (const [, name = '', type = ''] of mutation.matchAll(/\$(\w+)\s*:\s*(\w+)/g)) {
    if (name === 'idempotencyKey') keyed[name] ??= newKey();
    else if (IDEMPOTENT_INPUTS.includes(type) && keyed[name]) {
      const input = keyed[name] as { idempotencyKey?: string | null };
      keyed[name] = { ...input, idempotencyKey: input.idempotencyKey ?? newKey() };
    } else continue;
    takesKey = true;
  }
  return takesKey ? keyed : null;
}
