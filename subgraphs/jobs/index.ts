import { onTask } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { Job } from './jobs/job.entity.js';
import { jobById } from './jobs/job.loaders.js';
import { jobResolvers } from './jobs/job.resolvers.js';
import { createJobTables } from './migrations/0001-jobs.js';
import { runReaper } from './steps/reaper.js';
import { runStep } from './steps/run-step.js';
import { runStepTask } from './steps/step-queue.js';
import { Step } from './steps/step.entity.js';

export const jobs: Subgraph = {
  name: 'jobs',
  tables: [Job, Step],
  migrations: [createJobTables],
  resolvers: [jobResolvers],
  entities: { Job: jobById },
  tasks: [onTask(runStepTask, runStep)],
  background: [runReaper],
};
