// All that another subgraph may import from jobs.
export { jobCompleted, jobFailed, jobStarted } from './events.js';
export { submitJob, type Submission } from './jobs/submit.js';
export { priceOfWorkflow } from './workflows/workflows.js';
