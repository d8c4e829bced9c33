import type { Context } from '../context.js';
import { query, sql } from '../database/sql.js';

export interface TaskRun {
  /** Aborts when the worker is stopping and has waited long enough. */
  readonly signal: AbortSignal;
  /** From 1. */
  readonly attempt: number;
  readonly isLastAttempt: boolean;
}

/** A kind of queued work. It is apart from its handler so that enqueueing imports no handler. */
export interface TaskType<Payload> {
  /** Stored in the queue, so it never changes: `jobs.run-step`. */
  readonly name: string;
  /** A failed run is tried again after e^attempt seconds; 25 times by default. */
  readonly maxAttempts?: number;
  /** Never set; it ties the name to the type of its payload. */
  readonly payload?: Payload;
}

export interface Task {
  readonly name: string;
  /** A five-field cron pattern, in UTC. */
  readonly schedule?: string;
  run(ctx: Context, payload: unknown, run: TaskRun): Promise<void>;
}

export function defineTask<Payload extends object>(
  name: string,
  options: { maxAttempts?: number } = {},
): TaskType<Payload> {
  return { name, ...options };
}

/** A task runs at least once, as the system, so its handler must be safe to repeat. */
export function onTask<Payload>(
  { name }: TaskType<Payload>,
  run: (ctx: Context, payload: Payload, run: TaskRun) => Promise<void>,
): Task {
  return { name, run };
}

/** One worker runs it at each matching minute. */
export function onSchedule(
  name: string,
  schedule: string,
  run: (ctx: Context) => Promise<void>,
): Task {
  return { name, schedule, run };
}

interface EnqueueOptions {
  delaySeconds?: number;
  /** Lower runs sooner; 0 by default. */
  priority?: number;
  /** Replaces a waiting task that has the same key. */
  key?: string;
}

/** Inside a transaction, the task exists only if that commits. */
export async function enqueue<Payload>(
  ctx: Context,
  type: TaskType<Payload>,
  payload: NoInfer<Payload>,
  { delaySeconds = 0, priority = 0, key }: EnqueueOptions = {},
): Promise<void> {
  await query(
    ctx,
    sql`SELECT FROM graphile_worker.add_job(
          identifier => ${type.name},
          payload => ${JSON.stringify({ requestId: ctx.requestId, traceparent: ctx.traceparent, payload })},
          run_at => now() + make_interval(secs => ${delaySeconds}),
          max_attempts => ${type.maxAttempts ?? null},
          job_key => ${key ?? null},
          priority => ${priority})`,
  );
}
