import { scopedListLoader, scopedLoader } from '../../../platform/database/loaders.js';
import { Step } from '../steps/step.entity.js';
import { Job } from './job.entity.js';

export const jobById = scopedLoader(Job);
export const stepsOfJob = scopedListLoader(Step, 'jobId');
