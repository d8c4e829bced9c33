// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { Job } from './jobs/job.entity.js';
export type { Step } from './steps/step.entity.js';
