import type { Transaction } from '../../../platform/context.js';
import { defineTask, enqueue } from '../../../platform/queue/tasks.js';
import type { Step } from './step.entity.js';

export interface StepAddress {
  jobId: string;
  stepId: string;
}

export const runStepTask = defineTask<StepAddress>('jobs.run-step');

export function queueStep(tx: Transaction, { id, jobId }: Step): Promise<void> {
  return enqueue(tx, runStepTask, { jobId, stepId: id });
}
