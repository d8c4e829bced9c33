import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { scoped } from '../../../platform/database/scope.js';
import { digitsOf } from '../../../platform/exact-json.js';
import { selectedFields } from '../../../platform/graphql/selected-fields.js';
import type { JsonObject } from '../../../platform/json.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { noWorkerFailure } from '../steps/reconciler.js';
import { filesFor } from '../steps/step-input.js';
import { cancelJob } from './cancel.js';
import { hasEnded } from './job-status.js';
import { Job } from './job.entity.js';
import { exchangesOfStep, jobEntity, queuePlaceOf, stepsOfJob } from './job.loaders.js';
import { retryJob } from './retry.js';
import { submitAsMember } from './submit.js';

/** As the client gave them: files by their ids, and large integers as strings. */
function givenVariables({ variables, files }: Job): JsonObject {
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      name,
      files[name]?.id ?? digitsOf(value) ?? value,
    ]),
  );
}

async function waitingFor(ctx: Context, job: Job): Promise<string | null> {
  if (hasEnded(job)) return null;
  const waiting = (await stepsOfJob(ctx, job.id)).filter(({ readyAt }) => readyAt !== null);
  const unserved = waiting.find(({ unservedSince }) => unservedSince !== null);
  if (unserved) return (await noWorkerFailure(ctx, unserved)).message;
  const failure = waiting.find((step) => step.failure)?.failure;
  return failure ? `${failure.message} It will be tried again.` : null;
}

async function forensicsOf(ctx: Context, job: Job) {
  const steps = await stepsOfJob(ctx, job.id);
  const isAuthor = !job.isPublished || ctx.principal.kind !== 'member';
  return Promise.all(
    steps.map(async (step) => ({
      stepName: step.name,
      providerId: step.providerWork?.id,
      exchanges: ((await exchangesOfStep(ctx, step.id))?.exchanges ?? []).map((exchange) =>
        isAuthor ? exchange : { ...exchange, request: null },
      ),
      inputFiles: Object.values(
        filesFor(
          job,
          steps.filter(({ name }) => step.needs.includes(name)),
        ),
      ),
      outputFiles: step.result?.files ?? [],
    })),
  );
}

export const jobResolvers: Resolvers = {
  Query: {
    job: (_, { id }, ctx, info) => jobEntity(ctx, id, selectedFields(info)),
    jobs: (_, { status, type, createdAfter, createdBefore, ...page }, ctx) => {
      const jobs = scoped(ctx, Job);
      if (status) jobs.andWhere('row.status = ANY(:status)', { status });
      if (type) jobs.andWhere('row.type = :type', { type });
      if (createdAfter) jobs.andWhere('row.createdAt >= :createdAfter', { createdAfter });
      if (createdBefore) jobs.andWhere('row.createdAt < :createdBefore', { createdBefore });
      return paginate(jobs, page);
    },
  },
  Mutation: {
    jobSubmit: async (_, { input }, ctx) => ({ job: await submitAsMember(ctx, input) }),
    jobCancel: async (_, { input }, ctx) => ({ job: await cancelJob(ctx, input.id) }),
    jobRetry: async (_, { input }, ctx) => ({ job: await retryJob(ctx, input) }),
  },
  Job: {
    owner: ({ userId }) => (userId ? { id: userId } : null),
    steps: ({ id }, _, ctx) => stepsOfJob(ctx, id),
    variables: givenVariables,
    queuePosition: async ({ id, status }, _, ctx) =>
      status === 'PENDING' ? ((await queuePlaceOf(ctx, id))?.position ?? null) : null,
    waitingFor: (job, _, ctx) => waitingFor(ctx, job),
    forensics: (job, _, ctx) => forensicsOf(ctx, job),
  },
  JobFile: {
    url: ({ key }, _, { storage }) => storage.downloadUrl(key),
  },
};
