import type { JobStatus } from '../resolver-types.generated.js';

const NEXT: Record<JobStatus, readonly JobStatus[]> = {
  // The operator's failsafe may complete a job that no worker has taken.
  PENDING: ['PROCESSING', 'COMPLETED', 'FAILED', 'CANCELLED'],
  PROCESSING: ['COMPLETED', 'FAILED', 'CANCELLED'],
  COMPLETED: [],
  FAILED: ['PENDING'],
  CANCELLED: ['PENDING'],
};

export function canBecome(from: JobStatus, to: JobStatus): boolean {
  return NEXT[from].includes(to);
}

export function hasEnded({ status }: { status: JobStatus }): boolean {
  return status !== 'PENDING' && status !== 'PROCESSING';
}
