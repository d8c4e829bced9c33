import { paginate } from '../../../platform/database/paging.js';
import { scopedOrShared } from '../../../platform/database/scope.js';
import type { Resolvers } from '../resolver-types.generated.js';
import { userById } from '../users/user.loaders.js';
import {
  assignTasks,
  createTask,
  recordTaskProgress,
  requireOwnTask,
  taskById,
  tasksOfEvent,
  updateTask,
} from './event-tasks.js';
import { TaskTemplate } from './task.entities.js';

export const taskResolvers: Resolvers = {
  Query: {
    tasks: (_, { category, ...page }, ctx) => {
      const rows = scopedOrShared(ctx, TaskTemplate);
      if (category) rows.andWhere('row.category = :category', { category });
      return paginate(rows, page, { direction: 'ASC' });
    },
  },
  Mutation: {
    taskCreate: async (_, { input }, ctx) => ({ task: await createTask(ctx, input) }),
    taskUpdate: async (_, { input }, ctx) => ({ task: await updateTask(ctx, input) }),
    async taskDelete(_, { input }, ctx) {
      const { id } = await requireOwnTask(ctx, input.id);
      await ctx.db.delete(TaskTemplate, id);
      return { deletedId: id };
    },
    eventTasksAssign: async (_, { input }, ctx) => ({ event: await assignTasks(ctx, input) }),
    eventTaskUpdate: async (_, { input }, ctx) => ({
      eventTask: await recordTaskProgress(ctx, input),
    }),
  },
  Event: {
    tasks: async ({ id }, _, ctx) =>
      (await tasksOfEvent(ctx, id)).toSorted((a, b) => a.position - b.position),
    async taskProgress({ id }, _, ctx) {
      const tasks = await tasksOfEvent(ctx, id);
      return Math.floor(
        tasks.reduce((sum, { progress }) => sum + progress, 0) / (tasks.length || 1),
      );
    },
  },
  Task: { isGlobal: ({ tenantId }) => tenantId === null },
  EventTask: {
    task: ({ taskId }, _, ctx) => taskById(ctx, taskId),
    assignee: ({ assigneeId }, _, ctx) => (assigneeId ? userById(ctx, assigneeId) : null),
  },
};
