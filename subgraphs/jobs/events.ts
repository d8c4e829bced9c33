import { defineEvent } from '../../platform/events/events.js';
import type { StoredFile } from '../../platform/storage/storage.js';
import type { JobFailure } from './resolver-types.generated.js';

export const jobStarted = defineEvent<{ jobId: string }>('job.started');

/** It always has a file. */
export const jobCompleted = defineEvent<{
  jobId: string;
  userId: string | null;
  files: StoredFile[];
}>('job.completed');

export const jobFailed = defineEvent<{ jobId: string } & JobFailure>('job.failed');
export const jobCancelled = defineEvent<{ jobId: string }>('job.cancelled');

/** A handler may refuse the retry by throwing a `UserError`. */
export const jobRetried = defineEvent<{ jobId: string; attempt: number; price: number }>(
  'job.retried',
);

export const providerKeyChanged = defineEvent<{ name: string; isDeleted: boolean }>(
  'provider_key.changed',
);
