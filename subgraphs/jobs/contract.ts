// All that another subgraph may import from jobs.
export { jobCancelled, jobCompleted, jobFailed, jobRetried, jobStarted } from './events.js';
export { cancelIfUnfinished } from './jobs/cancel.js';
export { submitJob, type Submission } from './jobs/submit.js';
export { priceOfWorkflow } from './workflows/prices.js';
export { readValue } from './workflows/variables.js';
export { workflowNamed } from './workflows/workflow.loaders.js';
export { createWorkflow } from './workflows/workflows.js';
