import { SUBGRAPH_NAMES } from '../platform/subgraph.js';

/** The parts of Atelier that can each run as a process. */
export const ROLES = ['gateway', ...SUBGRAPH_NAMES, 'worker'] as const;
export type Role = (typeof ROLES)[number];

export function urlVariableOf<Name extends string>(subgraph: Name) {
  return `ATELIER_${subgraph.toUpperCase() as Uppercase<Name>}_URL` as const;
}
