import { defineEvent } from '../../platform/events/events.js';
import type { StoredFile } from '../../platform/storage/storage.js';

export const jobStarted = defineEvent<{ jobId: string }>('job.started');
export const jobCompleted = defineEvent<{
  jobId: string;
  userId: string | null;
  files: StoredFile[];
}>('job.completed');
export const jobFailed = defineEvent<{ jobId: string; reason: string; message: string }>(
  'job.failed',
);
