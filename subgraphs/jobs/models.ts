// What resolvers pass around for each GraphQL type. Codegen reads this file.
export type { StoredFile as JobFile } from '../../platform/storage/storage.js';
export type { Exchange as ProviderExchange } from './connectors/connector.js';
export type { HistoryEntry as JobHistoryEntry, Job, JobAttempt } from './jobs/job.entity.js';
export type { LogLine as JobLogLine } from './logs/log-line.entity.js';
export type { StepResult, StepSummary as Step } from './steps/step.entity.js';
export type { Workflow } from './workflows/workflow.entity.js';
