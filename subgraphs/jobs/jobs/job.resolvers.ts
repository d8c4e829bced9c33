import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { Job } from './job.entity.js';
import { jobById, stepsOfJob } from './job.loaders.js';

export const jobResolvers: Resolvers = {
  Query: {
    job: (_, { id }, ctx) => jobById(ctx, id),
    jobs: (_, { status, ...page }, ctx) => {
      const jobs = scoped(ctx, Job);
      if (status) jobs.andWhere('row.status = ANY(:status)', { status });
      return paginate(jobs, page);
    },
  },
  Job: {
    owner: ({ userId }) => (userId ? { id: userId } : null),
    steps: ({ id }, _, ctx) => stepsOfJob(ctx, id),
  },
};
