/** A step that could start now. */
export interface Candidate {
  id: string;
  jobId: string;
  tenantId: string;
  connector: string;
  /** Whether its job is already running, and so has one of its tenant's places. */
  isStarted: boolean;
}

export interface Room {
  slots: number;
  /** How many more steps each connector may run. */
  connectors: Map<string, number>;
  /** How many more jobs each tenant may start. */
  tenants: Map<string, number>;
}

/**
 * Deals the free slots to tenants in turn, one step each, so that a long queue delays a short one by
 * a step at most. Candidates come in the order of their tenants' turns, and then best first.
 */
export function shareFairly(candidates: readonly Candidate[], room: Room): Candidate[] {
  const queues = new Map<string, Candidate[]>();
  for (const step of candidates)
    queues.set(step.tenantId, [...(queues.get(step.tenantId) ?? []), step]);

  const chosen: Candidate[] = [];
  const startsJob = (step: Candidate) =>
    !step.isStarted && !chosen.some(({ jobId }) => jobId === step.jobId);
  const fits = (step: Candidate) =>
    !chosen.includes(step) &&
    (room.connectors.get(step.connector) ?? 0) > 0 &&
    (!startsJob(step) || (room.tenants.get(step.tenantId) ?? 0) > 0);
  const useOne = (counts: Map<string, number>, key: string) =>
    counts.set(key, (counts.get(key) ?? 0) - 1);

  while (queues.size > 0) {
    for (const [tenantId, queue] of queues) {
      if (chosen.length === room.slots) return chosen;
      const step = queue.find(fits);
      if (!step) {
        queues.delete(tenantId);
        continue;
      }
      if (startsJob(step)) useOne(room.tenants, tenantId);
      useOne(room.connectors, step.connector);
      chosen.push(step);
    }
  }
  return chosen;
}
