import { In, Not } from 'typeorm';
import { z } from 'zod';
import { requireOwnerOrAdmin } from '../../../platform/access/principal.js';
import type { Context, Transaction } from '../../../platform/context.js';
import { scopedListLoader, sharedLoader } from '../../../platform/database/loaders.js';
import { insertRow, updateRow } from '../../../platform/database/rows.js';
import { findScoped, owningTenant, requireScoped } from '../../../platform/database/scope.js';
import { transaction } from '../../../platform/database/transaction.js';
import { notFound, UserError } from '../../../platform/errors.js';
import { isId } from '../../../platform/ids.js';
import {
  givenIn,
  hexColor,
  integerFrom,
  invalidInput,
  optionalText,
  parseInput,
  requiredText,
} from '../../../platform/input.js';
import type { PhotoEvent } from '../photo-events/event.entities.js';
import { lockEvent } from '../photo-events/event.loaders.js';
import type {
  EventTasksAssignInput,
  EventTaskUpdateInput,
  TaskCategory,
  TaskCreateInput,
  TaskUpdateInput,
} from '../resolver-types.generated.js';
import { Membership, Tenant } from '../tenants/tenant.entities.js';
import { tenantById } from '../tenants/tenant.loaders.js';
import { EventTask, TaskTemplate } from './task.entities.js';

const COLORS: Record<TaskCategory, string> = {
  SETUP: '#4f46e5',
  PHOTO: '#db2777',
  EVENT: '#d97706',
  CLEANUP: '#059669',
};

const details = z.object({
  title: requiredText().optional(),
  description: optionalText().optional(),
  category: z.enum(['SETUP', 'PHOTO', 'EVENT', 'CLEANUP']).optional(),
  color: hexColor.optional(),
});

export const taskById = sharedLoader(TaskTemplate);
export const tasksOfEvent = scopedListLoader(EventTask, 'eventId');

export function createTask(ctx: Context, input: TaskCreateInput): Promise<TaskTemplate> {
  const { title, category } = input;
  return insertRow(ctx, TaskTemplate, {
    tenantId: owningTenant(ctx),
    title,
    category,
    description: '',
    color: COLORS[category],
    ...givenIn(parseInput(details, input)),
  });
}

export async function requireOwnTask(ctx: Context, id: string): Promise<TaskTemplate> {
  const task = await findScoped(ctx, TaskTemplate, id);
  if (!task) throw notFound('task', 'id');
  return task;
}

export async function updateTask(ctx: Context, input: TaskUpdateInput): Promise<TaskTemplate> {
  return updateRow(
    ctx,
    TaskTemplate,
    await requireOwnTask(ctx, input.id),
    parseInput(details, input),
  );
}

export function assignTasks(
  ctx: Context,
  { eventId, tasks }: EventTasksAssignInput,
): Promise<PhotoEvent> {
  const taskIds = tasks.map(({ taskId }) => taskId);
  if (tasks.length > 100 || new Set(taskIds).size < tasks.length)
    throw invalidInput(['tasks'], 'must be up to 100 different tasks');
  return transaction(ctx, async (tx) => {
    const event = await lockEvent(tx, eventId);
    const { tenantId } = event;
    if (!(await tenantById(tx, tenantId))?.tasksEnabled)
      throw new UserError('TASKS_DISABLED', "Tasks are switched off in the tenant's settings.");

    const before = await tasksOfEvent(tx, eventId);
    for (const [index, { taskId, assigneeId }] of tasks.entries()) {
      const task = await taskById(tx, taskId);
      if (!task || (task.tenantId ?? tenantId) !== tenantId) throw notFound('task', 'tasks');
      const isMember =
        assigneeId == null ||
        (isId(assigneeId) &&
          (await tx.db.existsBy(Membership, { tenantId, userId: assigneeId, role: Not('GUEST') })));
      if (!isMember) throw notFound('member', 'tasks');

      const kept = before.find((it) => it.taskId === taskId);
      const position = index + 1;
      if (kept) await updateRow(tx, EventTask, kept, { position, assigneeId });
      else
        await insertRow(tx, EventTask, {
          tenantId,
          eventId,
          taskId,
          position,
          assigneeId: assigneeId ?? null,
          progress: 0,
          completedAt: null,
        });
    }
    await tx.db.delete(EventTask, { tenantId, eventId, taskId: Not(In(taskIds)) });
    return event;
  });
}

export async function recordTaskProgress(
  ctx: Context,
  input: EventTaskUpdateInput,
): Promise<EventTask> {
  const { progress } = parseInput(z.object({ progress: integerFrom(0, 100) }), input);
  const task = await requireScoped(ctx, EventTask, input.id);
  requireOwnerOrAdmin(ctx, task.assigneeId);
  return updateRow(ctx, EventTask, task, {
    progress,
    completedAt: progress === 100 ? (task.completedAt ?? ctx.clock.now()) : null,
  });
}

/** A few to start from, on a new installation only. */
export async function seedTasks(tx: Transaction): Promise<void> {
  if ((await tx.db.exists(TaskTemplate)) || (await tx.db.exists(Tenant))) return;
  await createTask(tx, { category: 'SETUP', title: 'Invite the guests' });
  await createTask(tx, { category: 'PHOTO', title: 'Take a group photo' });
  await createTask(tx, { category: 'EVENT', title: 'Approve photos as they come' });
  await createTask(tx, { category: 'CLEANUP', title: 'Feature the best photos' });
}
