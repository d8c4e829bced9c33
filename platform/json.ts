export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** JSON with its keys in order, so that equal values have equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, member: unknown) =>
    isRecord(member)
      ? Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)))
      : member,
  );
}

/** Stops at the limit, so that a hostile value cannot overflow the stack. */
export function isNestedDeeperThan(value: unknown, limit: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return limit === 0 || Object.values(value).some((child) => isNestedDeeperThan(child, limit - 1));
}

/** The same value with each string replaced. Keys stay. */
export function mapStrings(
  value: Json,
  replace: (text: string, path: string[]) => Json,
  path: string[] = [],
): Json {
  if (typeof value === 'string') return replace(value, path);
  if (typeof value !== 'object' || value === null) return value;
  const visit = (member: Json, key: string | number) =>
    mapStrings(member, replace, [...path, String(key)]);
  if (Array.isArray(value)) return value.map(visit);
  return Object.fromEntries(
    Object.entries(value).map(([key, member]) => [key, visit(member, key)]),
  );
}

/** What lies at a path of own keys, if anything does. */
export function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>(
    (parent, key) =>
      typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
        ? Reflect.get(parent, key)
        : undefined,
    value,
  );
}
