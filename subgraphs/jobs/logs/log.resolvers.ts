import { encodeCursor, paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import { hasEnded } from '../jobs/job-status.js';
import { jobById } from '../jobs/job.loaders.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { LogLine } from './log-line.entity.js';

export const logResolvers: Resolvers = {
  Query: {
    async jobLogs(_, { jobId, ...page }, ctx) {
      // The job first: if it had ended by then, the lines read after it are all that there are.
      const job = await jobById(ctx, jobId);
      if (!job) return null;
      const lines = scoped(ctx, LogLine).andWhere(
        'row.tenantId = :tenantId AND row.jobId = :jobId',
        { tenantId: job.tenantId, jobId },
      );
      return {
        ...(await paginate(lines, page, { by: 'sequence', direction: 'ASC' })),
        isFinal: hasEnded(job),
      };
    },
  },
  JobLogLine: {
    cursor: ({ sequence, id }) => encodeCursor([sequence, id]),
  },
};
