import { endedJob, startStyleJob } from '../../../support/images.js';

const completedJob = async (owner) => (await endedJob(owner, await startStyleJob(owner))).id;
const byId = async (owner) => ({ args: { id: await completedJob(owner) } });

export const fields = {
  job: byId,
  jobUpdated: byId,
  jobs: async (owner) => void (await completedJob(owner)),
};

export const entities = { Job: completedJob };
