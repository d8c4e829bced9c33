import type { AccessRule } from '../../platform/access/access-rule.js';
import { directiveArguments, ruleOfField } from '../../platform/access/field-rules.js';
import type { Principal } from '../../platform/access/principal.js';
import { objectFields, readSchemaFile } from '../../platform/graphql/type-defs.js';

/** How to relay a subscription field, as its directives in the supergraph say. */
export interface RelayRule {
  /** The directive's name. shared.graphql says what each does. */
  kind: 'live' | 'each' | 'tail';
  topic: string;
  query: string;
  finalField?: string;
  finalValues?: string[];
  access: AccessRule;
}

export function readRelayRules(): Map<string, RelayRule> {
  const rules = new Map<string, RelayRule>();
  for (const { typeName, field } of objectFields(readSchemaFile('supergraph.graphql'))) {
    for (const kind of ['live', 'each', 'tail'] as const) {
      const given = directiveArguments(field, kind);
      const access = ruleOfField(typeName, field);
      if (given) rules.set(field.name.value, { ...given, kind, access } as RelayRule);
    }
  }
  return rules;
}

/** Fills `{name}` from the field's arguments, and `{tenantId}` and `{userId}` from the caller. */
export function topicOf(rule: RelayRule, args: Record<string, unknown>, caller: Principal): string {
  const values: Record<string, unknown> = { ...args };
  if (caller.kind === 'member') {
    Object.assign(values, { tenantId: caller.tenantId, userId: caller.userId });
  }
  return rule.topic.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name]));
}
