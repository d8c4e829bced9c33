import { onSchedule } from '../../platform/queue/tasks.js';
import type { Subgraph } from '../../platform/subgraph.js';
import { connectorResolvers } from './connectors/connector.resolvers.js';
import { ProviderKey } from './connectors/provider-key.entity.js';
import { CONNECTOR_SETTINGS } from './connectors/registry.js';
import { failsafeRoutes } from './jobs/failsafe-routes.js';
import { Job } from './jobs/job.entity.js';
import { jobEntity } from './jobs/job.loaders.js';
import { jobResolvers } from './jobs/job.resolvers.js';
import { jobStreamRoute } from './jobs/stream-route.js';
import { LogLine } from './logs/log-line.entity.js';
import { logResolvers } from './logs/log.resolvers.js';
import { createJobTables } from './migrations/0001-jobs.js';
import { jobSettings } from './settings.js';
import { runReconciler } from './steps/reconciler.js';
import { cancelAtProvider } from './steps/run-step.js';
import { stepGauges } from './steps/step-telemetry.js';
import { Step } from './steps/step.entity.js';
import { jobFiles, jobTenantData } from './tenant-data.js';
import { runDispatcher } from './workers/dispatcher.js';
import { forgetDeadWorkers } from './workers/workers.js';
import { seedBuiltInWorkflows } from './workflows/built-in-workflows.js';
import { Workflow } from './workflows/workflow.entity.js';
import { workflowResolvers } from './workflows/workflow.resolvers.js';

export const jobs: Subgraph = {
  name: 'jobs',
  tables: [Workflow, ProviderKey, Job, Step, LogLine],
  migrations: [createJobTables],
  resolvers: [workflowResolvers, connectorResolvers, jobResolvers, logResolvers],
  entities: { Job: jobEntity },
  routes: [jobStreamRoute, ...failsafeRoutes],
  tasks: [
    cancelAtProvider,
    onSchedule('jobs.forget-dead-workers', '*/10 * * * *', forgetDeadWorkers),
  ],
  gauges: stepGauges,
  background: [runDispatcher, runReconciler],
  settings: [jobSettings, ...CONNECTOR_SETTINGS],
  seed: seedBuiltInWorkflows,
  files: jobFiles,
  tenantData: jobTenantData,
};
