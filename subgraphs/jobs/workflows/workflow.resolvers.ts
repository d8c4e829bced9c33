import { hasRole } from '../../../platform/access/principal.js';
import type { Context } from '../../../platform/context.js';
import { paginate } from '../../../platform/database/paging.js';
import { owningTenant, scopedOrShared } from '../../../platform/database/scope.js';
import type { Resolvers, WorkerResource } from '../resolver-types.generated.js';
import { listWorkers, requirement } from '../workers/workers.js';
import { quote } from './prices.js';
import { Workflow } from './workflow.entity.js';
import { workflowNamed } from './workflow.loaders.js';
import { archiveWorkflow, createWorkflow, modelsOf, updateWorkflow } from './workflows.js';

function workflowsOnOffer(ctx: Context) {
  return scopedOrShared(ctx, Workflow).andWhere('row.archivedAt IS NULL');
}

async function resources(ctx: Context, kind: 'models' | 'customNodes'): Promise<WorkerResource[]> {
  const workflows = await workflowsOnOffer(ctx).getMany();
  const needs = workflows.map((workflow) => ({
    workflow,
    names: kind === 'models' ? modelsOf(workflow) : workflow.customNodes,
  }));
  const workers = (await listWorkers(ctx)).filter(({ isAlive }) => isAlive);
  const all = new Set([
    ...workers.flatMap((worker) => worker[kind]),
    ...needs.flatMap(({ names }) => names),
  ]);
  const provided = new Set(workers.flatMap(({ provides }) => provides));
  return [...all].sort().map((name) => ({
    name,
    isAvailable: provided.has(requirement(kind === 'models' ? 'model' : 'node', name)),
    workflowNames: needs
      .filter(({ names }) => names.includes(name))
      .map(({ workflow }) => workflow.name),
  }));
}

export const workflowResolvers: Resolvers = {
  Query: {
    workflow: (_, { name }, ctx) => workflowNamed(ctx, owningTenant(ctx), name),
    workflows: (_, { type, needsProviderKeys, includeHidden, ...page }, ctx) => {
      const rows = workflowsOnOffer(ctx);
      if (type) rows.andWhere('row.type = :type', { type });
      if (needsProviderKeys != null)
        rows.andWhere('row.needsProviderKeys = :needsProviderKeys', { needsProviderKeys });
      if (!includeHidden) rows.andWhere('row.isDisplayed');
      return paginate(rows, page, { by: 'displayOrder', direction: 'ASC' });
    },
    models: (_, __, ctx) => resources(ctx, 'models'),
    customNodes: (_, __, ctx) => resources(ctx, 'customNodes'),
  },
  Mutation: {
    workflowCreate: async (_, { input }, ctx) => ({ workflow: await createWorkflow(ctx, input) }),
    workflowUpdate: async (_, { input }, ctx) => ({ workflow: await updateWorkflow(ctx, input) }),
    workflowArchive: async (_, { input }, ctx) => ({
      workflow: await archiveWorkflow(ctx, input.id),
    }),
  },
  Workflow: {
    isPublished: ({ tenantId }) => tenantId === null,
    models: modelsOf,
    price: async (workflow, _, ctx) => (await quote(ctx, workflow)).price,
    steps: ({ tenantId, steps }, _, { principal }) => {
      const mayChange =
        principal.kind !== 'member' || (tenantId !== null && hasRole(principal, 'ADMIN'));
      return mayChange ? steps : null;
    },
  },
};
