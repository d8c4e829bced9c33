import { isRecord } from '../../platform/json.js';

/** The part of Apollo's query plans that we run ourselves. */
export type PlanNode =
  | { kind: 'Sequence' | 'Parallel'; nodes: PlanNode[] }
  | { kind: 'Flatten'; path: string[]; node: Fetch }
  | Fetch;

export interface Fetch {
  kind: 'Fetch';
  serviceName: string;
  operation: string;
  operationName?: string;
  variableUsages?: string[];
}

/** Whether every step of a plan is one of those, and finds its entities by `id` alone. */
export function isPlainPlan(node: unknown): node is PlanNode {
  if (!isRecord(node)) return false;
  if (node.kind === 'Sequence' || node.kind === 'Parallel')
    return (node.nodes as unknown[]).every(isPlainPlan);
  if (node.kind !== 'Flatten') return isPlainFetch(node) && !node.requires;
  return isRecord(node.node) && isPlainFetch(node.node) && isKeyedById(node.node.requires);
}

function isPlainFetch({
  kind,
  inputRewrites,
  outputRewrites,
  contextRewrites,
}: Record<string, unknown>): boolean {
  const rewrites = [inputRewrites, outputRewrites, contextRewrites] as (unknown[] | undefined)[];
  return kind === 'Fetch' && rewrites.every((list) => !list?.length);
}

function isKeyedById(requires: unknown): boolean {
  const [type, other] = (requires ?? []) as { selections?: { name?: string; alias?: string }[] }[];
  const keys = type?.selections?.map(({ name, alias }) => alias ?? name);
  return !other && keys?.sort().join() === '__typename,id';
}
