import { endedJob, startStyleJob, uploadPhoto } from '../../../support/images.js';
import { saveUnservedWorkflow, saveWorkflow, submit } from '../../../support/workflows.js';

const completedJob = async (owner) => (await endedJob(owner, await startStyleJob(owner))).id;
const byId = async (owner) => ({ args: { id: await completedJob(owner) } });
const workflowId = async (owner) => ({
  args: { input: { id: (await saveUnservedWorkflow(owner)).id } },
});
const storeKey = (owner) =>
  owner.succeed('providerKeySet', { name: 'mine', secret: 'a secret key' });

async function cancelledJob(owner) {
  const id = await submit(owner, await saveUnservedWorkflow(owner));
  await owner.succeed('jobCancel', { id });
  return { args: { input: { id } } };
}

async function loggedJob(owner) {
  const jobId = await completedJob(owner);
  await owner.server.sql(
    `INSERT INTO jobs.log_lines (id, tenant_id, job_id, step_name, attempt, text, created_at)
     VALUES (gen_random_uuid(), $1, $2, 'main', 1, $3, now())`,
    [owner.tenantId, jobId, owner.name],
  );
  return { args: { jobId } };
}

async function listsOf(owner) {
  await saveWorkflow(owner, {
    type: 'FETCH_API',
    template: {},
    models: [owner.name],
    customNodes: [owner.name],
  });
}

export const fields = {
  job: byId,
  jobUpdated: byId,
  jobs: async (owner) => void (await completedJob(owner)),
  jobAdded: (owner) => ({ trigger: () => completedJob(owner) }),
  jobSubmit: async (owner) => ({
    args: {
      input: {
        workflow: 'image-resize',
        variables: { image: (await uploadPhoto(owner)).id, width: 8 },
      },
    },
  }),
  jobCancel: cancelledJob,
  jobRetry: cancelledJob,
  jobLogs: loggedJob,
  jobLogAdded: loggedJob,

  workflow: async (owner) => ({ args: { name: (await saveUnservedWorkflow(owner)).name } }),
  workflows: listsOf,
  models: listsOf,
  customNodes: listsOf,
  workflowCreate: () => ({ args: { input: { name: 'mine', type: 'FETCH_API', template: {} } } }),
  workflowUpdate: workflowId,
  workflowArchive: workflowId,

  connectors: () => ({}),
  connectorUpdate: () => ({ args: { input: { name: 'http', price: 1 } } }),
  workers: () => ({}),
  providerKeys: async (owner) => void (await storeKey(owner)),
  providerKeySet: async (owner) => (
    await storeKey(owner),
    { args: { input: { name: 'mine', secret: 'another key' } } }
  ),
  providerKeyDelete: async (owner) => (
    await storeKey(owner),
    { args: { input: { name: 'mine' } } }
  ),
};

export const entities = { Job: completedJob };
