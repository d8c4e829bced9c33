import { valueFromASTUntyped, type FieldDefinitionNode } from 'graphql';
import type { AccessRule } from './access-rule.js';

/** The arguments of a directive on a field, or undefined if the field does not have it. */
export function directiveArguments(
  field: FieldDefinitionNode | null | undefined,
  name: string,
): Record<string, unknown> | undefined {
  const directive = field?.directives?.find((candidate) => candidate.name.value === name);
  if (!directive) return undefined;
  return Object.fromEntries(
    (directive.arguments ?? []).map(({ name, value }) => [name.value, valueFromASTUntyped(value)]),
  );
}

/** The rule that a field's directives state. Composition has checked their arguments' types. */
export function ruleOfField(typeName: string, field: FieldDefinitionNode): AccessRule {
  const auth = directiveArguments(field, 'auth') as AccessRule | undefined;
  const impliedScope = typeName === 'Mutation' ? 'tenant:write' : 'tenant:read';
  return {
    role: auth && (auth.role ?? 'MEMBER'),
    scopes: auth && (auth.scopes ?? [impliedScope]),
    feature: directiveArguments(field, 'entitled')?.feature as string | undefined,
    quota: directiveArguments(field, 'quota')?.key as string | undefined,
    rateLimit: directiveArguments(field, 'rateLimit')?.key as string | undefined,
  };
}
